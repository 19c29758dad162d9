/** From a plan with times or a penalty to its best rota. */
import { selectionOf } from "../../matching/selection";
import { hasMinimum, type Plan } from "../../model/plan/plan";
import type { Watcher } from "../../model/result/progress";
import { compileRules, hasPenalty } from "../../rules/compile";
import { unreachableMinimum, type Found } from "../allocation/find-best";
import type { Optimiser } from "../allocation/integer-model";
import { buildNetwork, edgesOf, type Network } from "../allocation/network";
import type { Preferences } from "../allocation/problem";
import { PENALTY } from "./problem/charge";
import type { Goals } from "./problem/aims";
import { problemOf, type Problem } from "./problem/problem";
import { Crew, type Threads } from "./search/crew";
import { searchRota } from "./rota-search";

interface RotaOptions {
  optimiser?: Optimiser;
  watcher?: Watcher;
  threads?: Threads;
  /** When the time limit began, by `performance.now()`. */
  began: number;
  /** Where it is known already that no rota has more pairs. */
  upperBound?: number;
  /** Leaves out every aim after the most places, or after the penalty. */
  isMaximumEnough?: boolean;
}

/** Explaining and checking a rota come out of the time limit too. */
const AFTER_MS_A_PAIR = 0.012;

/** Beyond this, other threads take so long to make their own copy of the problem that they start at once. */
const EARLY_CREW_PAIRS = 100_000;

/** All that another thread needs to make the same problem. */
export interface Brief {
  plan: Plan;
  goals: Goals;
}

export function problemFor({ plan, goals }: Brief, network: Network = buildNetwork(plan)): Problem {
  return problemOf(network, compileRules({ ...plan, workers: network.workers, jobs: network.jobs }), goals);
}

export function findRota(plan: Plan, network: Network, preferences: Preferences, options: RotaOptions): Found {
  const { began, upperBound = Infinity, isMaximumEnough, threads, ...engines } = options;
  const { seed, timeLimit } = plan.aims;
  const { graph, pins, held, jobs } = network;
  const goals = { ...plan.aims, ...preferences, hasPenalty: hasPenalty(plan), isMaximumEnough };
  const crew = new Crew(threads, { plan, goals } satisfies Brief);
  if (graph.edgeCount > EARLY_CREW_PAIRS) crew.muster();
  const problem = problemFor({ plan, goals }, network);
  const earlier = edgesOf(network, preferences.near ?? preferences.previous ?? []);
  const { best, most, isComplete, lostTo } = searchRota(problem, {
    ...engines,
    crew,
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
