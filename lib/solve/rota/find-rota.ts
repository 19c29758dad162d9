/** From a plan with times or a penalty to its best rota. */
import { selectionOf } from "../../matching/selection";
import { hasMinimum, type Plan } from "../../model/plan/plan";
import { USUAL_WEIGHT } from "../../model/plan/rule-rows";
import type { Watcher } from "../../model/result/progress";
import { compileRules, hasPenalty } from "../../rules/compile";
import { unreachableMinimum, type Found } from "../allocation/find-best";
import type { Optimiser } from "../allocation/integer-model";
import { buildNetwork, edgesOf, type Network } from "../allocation/network";
import type { Preferences } from "../allocation/problem";
import { PENALTY, TINY } from "./problem/charge";
import type { Goals } from "./problem/aims";
import { problemOf, type Problem } from "./problem/problem";
import { Crew, type Threads } from "./search/crew";
import type { Incumbent } from "./search/incumbent";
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

export interface FoundRota extends Found {
  /** Under the goal `total`, where a bound is known: by how much the sum of ranks might still fall. */
  rankGap?: number;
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

export function findRota(plan: Plan, network: Network, preferences: Preferences, options: RotaOptions): FoundRota {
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

function searchWith(crew: Crew, brief: Brief, network: Network, options: RotaOptions): FoundRota {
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
    upperBound: Math.min(most, mostByPenalty(brief, best)) + pins.length,
    ...(goals.hasPenalty && { lowerBound: Math.max(0, best.boundOf(PENALTY)) }),
    rankGap: goals.goal === "total" ? rankGapOf(best) : undefined,
    isComplete,
    lostTo: goals.hasPenalty || jobs.some(hasMinimum) ? undefined : lostTo,
  };
}

/** Where open places are all that costs and nothing is needed, the bound on the penalty is one on pairs too. */
function mostByPenalty({ plan: { rules, wishes, jobs }, goals }: Brief, best: Incumbent): number {
  const countsPlaces =
    goals.hasPenalty &&
    !goals.previous &&
    wishes.length === 0 &&
    !best.problem.hasNeeds &&
    rules.every(({ weight }) => weight === null) &&
    jobs.every(({ weight, extra }) => weight === null && !extra);
  if (!countsPlaces) return Infinity;
  return best.size + Math.floor((best.levels[PENALTY] - best.boundOf(PENALTY)) / USUAL_WEIGHT.place + TINY);
}

function rankGapOf(best: Incumbent): number | undefined {
  const level = best.problem.aims.findIndex(({ stage }) => stage === "ranks");
  const isKnown = level !== -1 && (best.bounds[level] > best.problem.floors[level] || best.isProven(level));
  return isKnown ? best.levels[level] - best.boundOf(level) : undefined;
}
