/**
 * Jobs that run with at least their minimum or not at all, which is NP-hard. Flow without the minimums gives a
 * bound and two quick guesses. HiGHS then takes each aim that the bound does not settle, within the time limit.
 */
import { costOfFlow } from "../../matching/rank-costs";
import { selectionOf } from "../../matching/selection";
import type { Closures } from "./closures";
import { IntegerModel, type Optimiser } from "./integer-model";
import type { Attempt } from "./problem";
import { settleTies } from "./ties";

export interface Bounded extends Attempt {
  /** No assignment has more pairs than this, pins apart. */
  bound: number;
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
  if (closures.shortIn(relaxed).length === 0) return settled(closures, relaxed, relaxed.flow[layers.back]);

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
  return { ...(closures.running(({ arc }) => found.flow[arc] > 0) ?? found), bound };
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
  let bound = relaxed.flow[layers.back];
  let isProven = true;
  let matchesRelaxed = relaxed.isComplete;
  let model: IntegerModel | undefined;
  let held = 0;
  try {
    for (const [at, { cost, cause }] of aims.entries()) {
      const value = (): number => costOfFlow(cost, best.flow);
      // Ranks never cost less than nothing.
      let least = matchesRelaxed ? costOfFlow(cost, relaxed.flow) : cause === "ranks" ? 0 : -Infinity;
      const seconds = ((deadline - performance.now()) / 1000) * (at === aims.length - 1 ? 1 : SHARE);
      if (value() > least && (!optimiser || seconds <= 0)) return { ...best, bound, isComplete: false };
      if (value() > least && optimiser) {
        model ??= new IntegerModel(optimiser, closures);
        for (; held < at; held++) model.holdAt(aims[held].cost, costOfFlow(aims[held].cost, best.flow));
        const { runs, bound: proven } = model.minimise(cost, best.flow, seconds);
        best = closures.better(best, runs && closures.running((_, choice) => runs[choice]));
        least = Math.max(least, proven);
      }
      if (at === 0) bound = Math.max(best.flow[layers.back], Math.min(bound, -least));
      isProven &&= value() <= least;
      matchesRelaxed &&= value() === costOfFlow(cost, relaxed.flow);
    }
  } finally {
    model?.dispose();
  }
  return { ...best, bound, isComplete: isProven && best.isComplete };
}
