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

/** Each thread makes its own copy of the problem. That bounds their number, and on a large plan they start at once. */
const CREW_PAIRS = { inAll: 2_500_000, early: 100_000 };

/** All that another thread needs to make the same problem. */
export interface Brief {
  plan: Plan;
  goals: Goals;
}

export function problemFor({ plan, goals }: Brief, network: Network = buildNetwork(plan)): Problem {
  return problemOf(network, compileRules({ ...plan, workers: network.workers, jobs: network.jobs }), goals);
}

export function findRota(plan: Plan, network: Network, preferences: Preferences, options: RotaOptions): Found {
  const { threads, isMaximumEnough } = options;
  const { edgeCount } = network.graph;
  const brief = { plan, goals: { ...plan.aims, ...preferences, hasPenalty: hasPenalty(plan), isMaximumEnough } };
  const count = Math.min(threads?.count ?? 0, Math.floor(CREW_PAIRS.inAll / edgeCount));
  const crew = new Crew(threads && { ...threads, count }, brief);
  try {
    if (edgeCount > CREW_PAIRS.early && plan.rules.length > 0) crew.muster();
    return searchWith(crew, brief, network, options);
  } finally {
    crew.dismiss();
  }
}

function searchWith(crew: Crew, brief: Brief, network: Network, options: RotaOptions): Found {
  const { began, upperBound = Infinity, optimiser, watcher } = options;
  const { plan, goals } = brief;
  const { seed, timeLimit } = plan.aims;
  const { graph, pins, held, jobs } = network;
  const problem = problemFor(brief, network);
  const earlier = edgesOf(network, goals.near ?? goals.previous ?? []);
  const { best, most, isComplete, lostTo } = searchRota(problem, {
    ...{ crew, optimiser, watcher, seed },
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
    lostTo: goals.hasPenalty || jobs.some(hasMinimum) ? undefined : lostTo,
  };
}
