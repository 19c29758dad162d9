/**
 * A flow can tell what ruled a worker out only for one choice of the jobs that run. This asks HiGHS the same over
 * every choice, so that a tie between two sets of jobs goes to the lottery too, and is called one.
 */
import { mostServed } from "../../matching/rank-costs";
import type { Closures } from "./closures";
import { valueOf } from "./flow-aims";
import { IntegerModel, type Optimiser } from "./integer-model";
import type { Attempt } from "./problem";

const USED = 1e-4;

/** `best` must be proven. It is returned as it is if time runs out. */
export function settleTies(closures: Closures, best: Attempt, optimiser: Optimiser, deadline: number): Attempt {
  const { aims, layers, network } = closures.problem;
  const entrants = [...network.workers.keys()].filter(
    (u) => network.held.left[u] === 0 && layers.feeds[u] < layers.feeds[u + 1],
  );
  const isPlaced = (flow: ArrayLike<number>, u: number): boolean =>
    flow[layers.feeds[u]] > USED || flow[layers.feeds[u + 1] - 1] > USED;
  let hopeful = entrants.filter((u) => !isPlaced(best.flow, u));
  if (hopeful.length === 0 || closures.choices.length === 0) return { ...best, isExact: true };

  const lostTo = [...best.lostTo];
  const rivals = [best];
  const model = new IntegerModel(optimiser, closures);
  try {
    for (const [at, aim] of aims.entries()) {
      const { cause } = aim;
      model.holdAt(aim, valueOf(aim, best.flow));
      if (aims[at + 1]?.cause === cause) continue;
      // Those who reached the lottery with these jobs running have passed every aim.
      let unseen = hopeful.filter((u) => best.lostTo[u] !== undefined);
      while (unseen.length > 0) {
        const seconds = (deadline - performance.now()) / 1000;
        const { flow, runs, bound } =
          seconds > 0 ? model.minimise({ cost: mostServed(layers, unseen) }, best.flow, seconds) : NO_ANSWER;
        const rest = unseen.filter((u) => !flow || !isPlaced(flow, u));
        if (rest.length === unseen.length && bound < 0) return best;
        if (rest.length === unseen.length) break;
        const rival = at === aims.length - 1 && runs && closures.running((_, choice) => runs[choice]);
        if (rival) rivals.push(rival);
        unseen = rest;
      }
      const out = new Set(unseen);
      hopeful = hopeful.filter((u) => !out.has(u));
      for (const u of unseen) lostTo[u] = cause;
    }
  } finally {
    model.dispose();
  }

  const drawn = rivals.reduce((winner, rival) => {
    const decider = entrants.find((u) => isPlaced(winner.flow, u) !== isPlaced(rival.flow, u));
    return decider !== undefined && isPlaced(rival.flow, decider) && closures.better(rival, winner) === rival
      ? rival
      : winner;
  });
  for (const u of [...hopeful, ...entrants.filter((entrant) => isPlaced(best.flow, entrant))]) lostTo[u] = undefined;
  return { ...drawn, lostTo, isExact: true };
}

const NO_ANSWER = { flow: null, runs: null, bound: -Infinity };
