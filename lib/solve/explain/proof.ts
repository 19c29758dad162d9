import { byCodeUnit } from "../../base/order";
import { forEachChosen } from "../../matching/graph";
import { NO_GROUP } from "../../matching/layers";
import type { KeyPair } from "../../model/plan/plan";
import type { Proof } from "../../model/result/result";
import type { Outcome } from "./outcome";

export const byKeys = (a: KeyPair, b: KeyPair): number => byCodeUnit(a.worker, b.worker) || byCodeUnit(a.job, b.job);

/** The cut round everything that a worker with room can reach. Null if limits alone would allow more. */
export function proofOf({ graph, workers, jobs, groupKeys, groupOf, left, cut }: Outcome): Proof | null {
  // A proof counts capacities, which extras pass.
  if (!cut || jobs.some(({ extra }) => extra)) return null;
  const pairs: KeyPair[] = [];
  forEachChosen(graph, left.chosen, (u, v) => {
    if (cut.left[u] !== -1 && cut.right[v] === -1) pairs.push({ worker: workers[u].key, job: jobs[v].key });
  });
  const isCovered = (v: number): boolean => groupOf[v] !== NO_GROUP && cut.groups[groupOf[v]] !== -1;
  return {
    workers: workers.flatMap(({ key }, u) => (cut.left[u] === -1 ? [key] : [])).sort(),
    jobs: jobs.flatMap(({ key }, v) => (cut.right[v] !== -1 && !isCovered(v) ? [key] : [])).sort(),
    groups: groupKeys.filter((_, group) => cut.groups[group] !== -1).sort(),
    pairs: pairs.sort(byKeys),
  };
}
