import { identityOf } from "../plan/identity";
import { isKept } from "../plan/kept-columns";
import type { Worker } from "../plan/plan";
import type { Report } from "./report";

/** The report with each worker's kept values. No result stores them, so a column that is kept later is in its lists too. */
export function withKeptValues(
  report: Report,
  workers: readonly Pick<Worker, "key" | "identity" | "skills">[],
): Report {
  const labels = new Map(workers.map((worker) => [identityOf(worker), worker.skills.filter(isKept)]));
  return {
    ...report,
    workers: report.workers.map((member) => {
      const kept = labels.get(identityOf(member));
      return kept?.length ? { ...member, kept } : member;
    }),
  };
}
