/**
 * Jobs that run with at least their minimum or not at all, which is NP-hard. Flow without the minimums gives a
 * bound and two quick guesses. HiGHS then takes each aim that the bound does not settle, within the time limit.
 */
import { selectionOf } from "../../matching/selection";
import type { Closures } from "./closures";
import { valueOf } from "./flow-aims";
import { IntegerModel, type Optimiser } from "./integer-model";
import { mostPairs, type Attempt } from "./problem";
import { settleTies } from "./ties";

export interface Bounded extends Attempt {
  /** No assignment has more pairs than this, pins apart. */
  bound: number;
  /** In a plan with a penalty: the most by which one with so few needs unmet may have a smaller one. */
  penaltyGap: number;
}

/** An aim may use this much of the time that is left, so that the later ones get some. */
const SHARE = 0.7;
/** A larger model takes HiGHS longer to set up than it can be stopped in. */
const MOST_ARCS = 150_000;
/** HiGHS looks at the clock only between steps, which lengthen with the model, so it is told to stop this much early. */
const OVERRUN_MS_AN_ARC = 0.06;

/** Looking for ties may take as long as the search did, or this long. */
const LEAST_TIE_MS = 5000;

export function keepMinimums(closures: Closures, available: Optimiser | undefined): Bounded {
  const { layers, limitMs } = closures.problem;
  const began = performance.now();
  const optimiser = layers.tail.length <= MOST_ARCS ? available : undefined;
  const deadline = began + limitMs - OVERRUN_MS_AN_ARC * layers.tail.length;
  const found = search(closures, optimiser, deadline);
  if (!found.isComplete || !optimiser) return found;
  const now = performance.now();
  return {
    ...found,
    ...settleTies(closures, found, optimiser, Math.min(deadline, now + Math.max(LEAST_TIE_MS, now - began))),
  };
}

function search(closures: Closures, optimiser: Optimiser | undefined, deadline: number): Bounded {
  const { layers, limitMs, previous } = closures.problem;
  const began = performance.now();
  const relaxed = closures.relaxed();
  if (closures.shortIn(relaxed).length === 0)
    return settled(closures, relaxed, mostPairs(closures.problem, closures.arcs, relaxed));

  const guessUntil = began + limitMs / 2;
  const earlier = previous && selectionOf(layers.graph, previous).rightLoad;
  const [first, ...others] = [
    closures.byFilling(relaxed, guessUntil),
    closures.byClosing(relaxed, guessUntil),
    earlier ? closures.running(({ v, least }) => earlier[v] >= least) : null,
  ].filter((guess) => guess !== null);
  const guess = others.reduce((best, other) => closures.better(best, other), first);
  return improve(closures, guess, relaxed, optimiser, deadline);
}

/** A pass in which short jobs were allowed cannot say who lost to what, so the jobs that run are fixed for another. */
function settled(closures: Closures, found: Attempt, bound: number): Bounded {
  return { ...(closures.running(({ arc }) => found.flow[arc] > 0) ?? found), bound, penaltyGap: 0 };
}

function improve(
  closures: Closures,
  guess: Attempt,
  relaxed: Attempt,
  optimiser: Optimiser | undefined,
  deadline: number,
): Bounded {
  const { aims, layers } = closures.problem;
  let best = guess;
  let bound = mostPairs(closures.problem, closures.arcs, relaxed);
  let leastPenalty = -Infinity;
  let isProven = true;
  let matchesRelaxed = relaxed.isComplete;
  let model: IntegerModel | undefined;
  let held = 0;
  const ended = (isComplete: boolean): Bounded => {
    const aim = aims.find(({ penaltyUnit }) => penaltyUnit);
    const penaltyGap = aim?.penaltyUnit ? aim.penaltyUnit * Math.max(0, valueOf(aim, best.flow) - leastPenalty) : 0;
    return { ...best, bound, penaltyGap, isComplete };
  };
  try {
    for (const [at, aim] of aims.entries()) {
      const value = (): number => valueOf(aim, best.flow);
      let least = matchesRelaxed ? valueOf(aim, relaxed.flow) : (aim.floor ?? -Infinity);
      const seconds = ((deadline - performance.now()) / 1000) * (at === aims.length - 1 ? 1 : SHARE);
      const canSearch = optimiser !== undefined && seconds > 0;
      if (value() > least && canSearch) {
        model ??= new IntegerModel(optimiser, closures);
        for (; held < at; held++) model.holdAt(aims[held], valueOf(aims[held], best.flow));
        const { runs, bound: proven } = model.minimise(aim, best.flow, seconds);
        best = closures.better(best, runs && closures.running((_, choice) => runs[choice]));
        least = Math.max(least, proven);
      }
      if (at === 0 && aim.cause === "minimum") bound = Math.max(best.flow[layers.back], Math.min(bound, -least));
      if (aim.penaltyUnit) leastPenalty = least;
      if (value() > least && !canSearch) return ended(false);
      isProven &&= value() <= least;
      matchesRelaxed &&= value() === valueOf(aim, relaxed.flow);
    }
  } finally {
    model?.dispose();
  }
  return ended(isProven && best.isComplete);
}
