import { forEachChosen } from "../matching/graph";
import type { KeyPair, Proof } from "../plan/result";
import { byCodeUnit } from "../plan/words";
import type { Outcome } from "./outcome";

export const byKeys = (a: KeyPair, b: KeyPair): number => byCodeUnit(a.worker, b.worker) || byCodeUnit(a.job, b.job);

/** The cut round everything that a worker with room can reach. The outcome must be a maximum. */
export function proofOf({ graph, workers, jobs, left, crowded }: Outcome): Proof {
  const pairs: KeyPair[] = [];
  forEachChosen(graph, left.chosen, (u, v) => {
    if (crowded.near[u] !== -1 && crowded.far[v] === -1) pairs.push({ worker: workers[u].key, job: jobs[v].key });
  });
  return {
    workers: workers.flatMap(({ key }, u) => (crowded.near[u] === -1 ? [key] : [])).sort(),
    jobs: jobs.flatMap(({ key }, v) => (crowded.far[v] !== -1 ? [key] : [])).sort(),
    groups: [],
    pairs: pairs.sort(byKeys),
  };
}
