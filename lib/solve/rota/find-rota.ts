/** From a plan with times or a penalty to its best rota. */
import { selectionOf } from "../../matching/selection";
import { hasMinimum, type Plan } from "../../model/plan/plan";
import type { Watcher } from "../../model/result/progress";
import { compileRules, hasPenalty } from "../../rules/compile";
import { unreachableMinimum, type Found } from "../allocation/find-best";
import type { Optimiser } from "../allocation/integer-model";
import { edgesOf, type Network } from "../allocation/network";
import type { Preferences } from "../allocation/problem";
import { PENALTY } from "./problem/charge";
import { problemOf } from "./problem/problem";
import { searchRota } from "./rota-search";

interface RotaOptions {
  optimiser?: Optimiser;
  watcher?: Watcher;
  /** When the time limit began, by `performance.now()`. */
  began: number;
  /** Where it is known already that no rota has more pairs. */
  upperBound?: number;
  /** Leaves out every aim after the most places, or after the penalty. */
  isMaximumEnough?: boolean;
}

/** Explaining and checking a rota come out of the time limit too. */
const AFTER_MS_A_PAIR = 0.012;

export function findRota(plan: Plan, network: Network, preferences: Preferences, options: RotaOptions): Found {
  const { began, upperBound = Infinity, isMaximumEnough, ...engines } = options;
  const { seed, timeLimit } = plan.aims;
  const { graph, pins, held, workers, jobs } = network;
  const goals = { ...plan.aims, ...preferences, hasPenalty: hasPenalty(plan), isMaximumEnough };
  const problem = problemOf(network, compileRules({ ...plan, workers, jobs }), goals);
  const earlier = edgesOf(network, preferences.near ?? preferences.previous ?? []);
  const { best, most, isComplete, lostTo } = searchRota(problem, {
    ...engines,
    seed,
    seconds: timeLimit,
    deadline: began + 1000 * timeLimit - AFTER_MS_A_PAIR * problem.size,
    start: [...problem.edge.keys()].filter((pair) => earlier[problem.edge[pair]]),
    most: upperBound - pins.length,
  });

  const chosen = new Uint8Array(graph.edgeCount);
  for (const picks of best.rota) for (const pair of picks) if (pair !== -1) chosen[problem.edge[pair]] = 1;
  const selection = selectionOf(graph, chosen);
  const short = jobs.filter(
    (job, v) => held.right[v] > 0 && held.right[v] + selection.rightLoad[v] < (job.minimum ?? 0),
  );
  if (short.length > 0) throw unreachableMinimum(plan, short);
  return {
    selection,
    upperBound: most + pins.length,
    ...(goals.hasPenalty && { lowerBound: Math.max(0, best.boundOf(PENALTY)) }),
    isComplete,
    lostTo: jobs.some(hasMinimum) ? undefined : lostTo,
  };
}
