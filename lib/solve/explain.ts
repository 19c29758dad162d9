import { forEachChosen } from "../matching/graph";
import { qualifies } from "../plan/eligibility";
import { NO_RANK } from "../plan/plan";
import type { Assignment, Result, Unassigned, Unfilled } from "../plan/result";
import { byCodeUnit } from "../plan/words";
import { bottlenecksOf } from "./bottlenecks";
import { fixesOf } from "./fixes";
import type { Outcome } from "./outcome";
import { byKeys, proofOf } from "./proof";
import { plainJobReason, plainWorkerReason } from "./reasons";

/** Tells an outcome as a result. Only one that meets `upperBound` has a proof, bottlenecks and fixes. */
export function explain(outcome: Outcome, upperBound: number): Result {
  const { graph, workers, jobs, left, right, rank } = outcome;
  const assignments: Assignment[] = [];
  forEachChosen(graph, left.chosen, (u, v, edge) => {
    assignments.push({ worker: workers[u].key, job: jobs[v].key, rank: rank[edge] === NO_RANK ? null : rank[edge] });
  });
  const isMaximum = assignments.length === upperBound;
  const bottlenecks = isMaximum ? bottlenecksOf(outcome) : null;
  const fixes = isMaximum ? fixesOf(outcome) : null;

  const unassigned = workers.flatMap(({ key }, u): Unassigned[] => {
    if (left.load[u] > 0) return [];
    const plain = plainWorkerReason(outcome, u);
    const reason = plain ?? bottlenecks?.workerReason.get(u) ?? "Has no place in the imported assignment.";
    const fix = fixes?.ofWorker.get(u);
    // Whoever is eligible for a job with places can take over one of them, and the total stays the same.
    return [{ worker: key, reason, placeable: plain === null, ...(fix && { fix }) }];
  });
  const anyoneCanDo = qualifies({ skills: workers.flatMap(({ skills }) => skills) });
  const isHeld = (skill: string): boolean => anyoneCanDo({ skills: [skill] });
  const unfilled = jobs.flatMap(({ key, capacity }, v): Unfilled[] => {
    if (right.load[v] === capacity) return [];
    const reason =
      plainJobReason(outcome, v, isHeld) ?? bottlenecks?.jobReason.get(v) ?? "Left open in the imported assignment.";
    return [{ job: key, open: capacity - right.load[v], reason }];
  });

  return {
    assigned: assignments.length,
    upperBound,
    optimal: isMaximum,
    assignments: assignments.sort(byKeys),
    unassigned: unassigned.sort((a, b) => byCodeUnit(a.worker, b.worker)),
    unfilled: unfilled.sort((a, b) => byCodeUnit(a.job, b.job)),
    proof: isMaximum ? proofOf(outcome) : null,
    bottlenecks: bottlenecks?.list ?? [],
    fixes: fixes?.list ?? [],
    warnings: [],
  };
}
