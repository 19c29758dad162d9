import { bipartiteGraph, startsOf, type BipartiteGraph } from "../../matching/graph";
import { NO_GROUP, type GroupedLimits } from "../../matching/layers";
import { eligiblePairs } from "../../model/plan/eligibility";
import { PairFinder } from "../../model/plan/pair-finder";
import {
  allocatePairs,
  firstPairs,
  indexByKey,
  jobLimitIn,
  roomIn,
  type Group,
  type Job,
  type KeyPair,
  type Plan,
  type Worker,
} from "../../model/plan/plan";
import { standingsOf } from "../../model/plan/standings";
import { groupLoadsOf, type GroupLoads } from "./group-loads";
import { lotteryOrder } from "./lottery";

export interface Pin {
  u: number;
  v: number;
  rank: number;
}

/**
 * A plan as a graph: workers on the left, jobs on the right, each list indexed by vertex.
 * Pins are no edges, and the limits are what the pins leave. A job's limit includes its extras.
 */
export interface Network {
  graph: BipartiteGraph;
  limits: GroupedLimits;
  workers: Worker[];
  jobs: Job[];
  /** Those with a limit. */
  groups: Group[];
  /** Those and every other whose load counts. */
  groupLoads: GroupLoads;
  /** An entry an edge. */
  rank: Int32Array;
  /** The same for the job's rank of the worker, under the goal `mutual`. */
  jobRank?: Int32Array;
  pins: Pin[];
  /** How many pins each vertex has. */
  held: Record<"left" | "right" | "groups", Int32Array>;
  /** How many pairs the plan lists for each worker, eligible or not. */
  listedCount: Int32Array;
}

/** Vertices stand in lottery order, and a worker's edges best rank first, so row order leaves no trace. */
export function buildNetwork(plan: Plan): Network {
  const { seed } = plan.aims;
  const eligible = eligiblePairs(plan);
  const workerOrder = lotteryOrder(plan.workers, seed);
  const jobOrder = lotteryOrder(plan.jobs, seed);
  const jobCount = jobOrder.length;
  const vertexOfJob = new Int32Array(jobCount);
  jobOrder.forEach((job, vertex) => (vertexOfJob[job] = vertex));

  const space = allocatePairs(eligible.job.length);
  const pins: Pin[] = [];
  // Rank and vertex packed into one number sort without a comparator.
  const packed = new Float64Array(jobCount);
  let edge = 0;
  workerOrder.forEach((worker, u) => {
    let degree = 0;
    for (let pair = eligible.start[worker]; pair < eligible.start[worker + 1]; pair++) {
      const v = vertexOfJob[eligible.job[pair]];
      if (eligible.pinned[pair]) pins.push({ u, v, rank: eligible.rank[pair] });
      else packed[degree++] = eligible.rank[pair] * jobCount + v;
    }
    packed.subarray(0, degree).sort();
    for (let at = 0; at < degree; at++) {
      const rank = Math.floor(packed[at] / jobCount);
      space.worker[edge] = u;
      space.job[edge] = packed[at] - rank * jobCount;
      space.rank[edge++] = rank;
    }
  });
  const edges = firstPairs(space, edge);

  const listed = startsOf(plan.workers.length, plan.listed.worker);
  const limited = plan.groups.filter(({ capacity }) => capacity !== null);
  const members = {
    workers: workerOrder.map((worker) => plan.workers[worker]),
    jobs: jobOrder.map((job) => plan.jobs[job]),
    groups: lotteryOrder(limited, seed).map((group) => limited[group]),
  };
  const { limits, held } = limitsAfter(pins, members);
  const graph = bipartiteGraph(workerOrder.length, jobCount, edges.worker, edges.job);
  const room = limits.right.map((limit, v) => Math.min(limit, graph.right.start[v + 1] - graph.right.start[v]));
  const standingOf = plan.aims.goal === "mutual" && standingsOf({ ...members, rankings: plan.rankings });
  return {
    ...members,
    limits,
    held,
    graph,
    groupLoads: groupLoadsOf(plan, members, room, held.right),
    rank: edges.rank,
    ...(standingOf && { jobRank: edges.worker.map((u, at) => standingOf(u, edges.job[at])) }),
    pins,
    listedCount: Int32Array.from(workerOrder, (worker) => listed[worker + 1] - listed[worker]),
  };
}

function limitsAfter(
  pins: Pin[],
  { workers, jobs, groups }: Pick<Network, "workers" | "jobs" | "groups">,
): Pick<Network, "limits" | "held"> {
  const jobLimit = jobLimitIn({ jobs });
  const groupAt: Map<string | null, number> = indexByKey(groups);
  const groupOf = Int32Array.from(jobs, ({ group }) => groupAt.get(group) ?? NO_GROUP);
  const [left, right, grouped] = [workers, jobs, groups].map(({ length }) => new Int32Array(length));
  for (const { u, v } of pins) {
    left[u]++;
    right[v]++;
    if (groupOf[v] !== NO_GROUP) grouped[groupOf[v]]++;
  }
  return {
    held: { left, right, groups: grouped },
    limits: {
      left: left.map((held, u) => jobLimit(workers[u]) - held),
      right: right.map((held, v) => roomIn(jobs[v]) - held),
      groups: grouped.map((held, group) => (groups[group].capacity ?? 0) - held),
      groupOf,
    },
  };
}

/** Flags the edges of these pairs. A pair that is pinned or not eligible has none. */
export function edgesOf(network: Network, pairs: readonly KeyPair[]): Uint8Array {
  const { start, neighbours } = network.graph.left;
  const chosen = new Uint8Array(network.graph.edgeCount);
  if (pairs.length === 0) return chosen;
  for (const edge of new PairFinder(network, { start, job: neighbours }).find(pairs)) if (edge !== -1) chosen[edge] = 1;
  return chosen;
}

/** How many more workers than its pins each job needs if it runs. */
export const shortfallsOf = ({ jobs, held }: Network): Int32Array =>
  held.right.map((pinned, v) => {
    const minimum = jobs[v].minimum ?? 0;
    return minimum > 1 ? Math.max(0, minimum - pinned) : 0;
  });
