import type { EligiblePairs } from "./eligibility";
import { indexByKey, pairsByWorker, type KeyPair, type Plan } from "./plan";

/** Turns keys into positions in a plan and its eligible pairs. */
export class PairFinder {
  readonly workerIndex: Map<string, number>;
  readonly jobIndex: Map<string, number>;

  constructor(
    private readonly plan: Pick<Plan, "workers" | "jobs">,
    private readonly eligible: Pick<EligiblePairs, "start" | "job">,
  ) {
    this.workerIndex = indexByKey(plan.workers);
    this.jobIndex = indexByKey(plan.jobs);
  }

  /** Each pair's position among the eligible ones, or -1. Linear in the plan and the list together. */
  find(pairs: readonly KeyPair[]): Int32Array {
    const { start, job } = this.eligible;
    const unknown = this.plan.workers.length;
    const asked = pairsByWorker(
      unknown + 1,
      Int32Array.from(pairs, ({ worker }) => this.workerIndex.get(worker) ?? unknown),
    );
    const found = new Int32Array(pairs.length).fill(-1);
    const latestPairOfJob = new Int32Array(this.plan.jobs.length).fill(-1);
    for (let worker = 0; worker < unknown; worker++) {
      for (let pair = start[worker]; pair < start[worker + 1]; pair++) latestPairOfJob[job[pair]] = pair;
      for (let at = asked.start[worker]; at < asked.start[worker + 1]; at++) {
        const wanted = this.jobIndex.get(pairs[asked.order[at]].job);
        if (wanted !== undefined && latestPairOfJob[wanted] >= start[worker])
          found[asked.order[at]] = latestPairOfJob[wanted];
      }
    }
    return found;
  }
}
