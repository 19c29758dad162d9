import { bipartiteGraph, startsOf, type BipartiteGraph } from "../matching/graph";
import type { Limits } from "../matching/phase-search";
import { eligiblePairs } from "../plan/eligibility";
import { PairFinder } from "../plan/pair-finder";
import { allocatePairs, jobLimit, type Job, type Plan, type Worker } from "../plan/plan";
import type { KeyPair } from "../plan/result";
import { lotteryOrder } from "./lottery";

/** A plan as a graph: workers on the left, jobs on the right, each list indexed by vertex. */
export interface Network {
  graph: BipartiteGraph;
  limits: Limits;
  workers: Worker[];
  jobs: Job[];
  /** An entry an edge. */
  rank: Int32Array;
  /** How many pairs the plan lists for each worker, eligible or not. */
  listedCount: Int32Array;
}

/** Vertices stand in lottery order, and a worker's edges best rank first, so row order leaves no trace. */
export function buildNetwork(plan: Plan, seed: number): Network {
  const eligible = eligiblePairs(plan);
  const workerOrder = lotteryOrder(plan.workers, seed);
  const jobOrder = lotteryOrder(plan.jobs, seed);
  const jobCount = jobOrder.length;
  const vertexOfJob = new Int32Array(jobCount);
  jobOrder.forEach((job, vertex) => (vertexOfJob[job] = vertex));

  const edges = allocatePairs(eligible.job.length);
  // Rank and vertex packed into one number sort without a comparator.
  const packed = new Float64Array(jobCount);
  let edge = 0;
  workerOrder.forEach((worker, vertex) => {
    let degree = 0;
    for (let pair = eligible.start[worker]; pair < eligible.start[worker + 1]; pair++) {
      packed[degree++] = eligible.rank[pair] * jobCount + vertexOfJob[eligible.job[pair]];
    }
    for (const value of packed.subarray(0, degree).sort()) {
      edges.worker[edge] = vertex;
      edges.job[edge] = value % jobCount;
      edges.rank[edge++] = Math.floor(value / jobCount);
    }
  });

  const listed = startsOf(plan.workers.length, plan.listed.worker);
  const workers = workerOrder.map((worker) => plan.workers[worker]);
  const jobs = jobOrder.map((job) => plan.jobs[job]);
  return {
    graph: bipartiteGraph(workers.length, jobs.length, edges.worker, edges.job),
    limits: { left: Int32Array.from(workers, jobLimit), right: Int32Array.from(jobs, ({ capacity }) => capacity) },
    workers,
    jobs,
    rank: edges.rank,
    listedCount: Int32Array.from(workerOrder, (worker) => listed[worker + 1] - listed[worker]),
  };
}

/** Flags the edges of these pairs, which must be eligible. */
export function edgesOf(network: Network, pairs: readonly KeyPair[]): Uint8Array {
  const { start, neighbours } = network.graph.left;
  const chosen = new Uint8Array(network.graph.edgeCount);
  for (const edge of new PairFinder(network, { start, job: neighbours }).find(pairs)) {
    if (edge === -1) throw new Error("A pair to start from is not eligible.");
    chosen[edge] = 1;
  }
  return chosen;
}
