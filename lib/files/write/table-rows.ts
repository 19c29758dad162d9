/** A result as rows of text, whatever file they go into. */
import { indexByKey, NO_RANK } from "../../model/plan/plan";
import { groupListRows } from "../../model/result/by-group";
import type { Report } from "../../model/result/report";
import { sessionRows } from "../../model/result/session-rows";
import { viewOf } from "../../model/result/view";
import { worderFor } from "../../wording/shared-facts";
import { withMembersColumns } from "./kept-rows";
import type { Layout } from "./layouts";
import type { Listing, Rows } from "./listing";
import { matrixOf } from "./pair-matrix";
import { weekTables } from "./rota-grid";

/** A row for each assignment, and one with no job for each worker left out, in order of worker. */
export function resultRows({ workers, jobs, result, kind }: Report, compare: (a: string, b: string) => number): Rows {
  const tell = worderFor(kind);
  const workerName = new Map(workers.map(({ key, name }) => [key, name]));
  const jobName = new Map(jobs.map(({ key, name }) => [key, name]));
  const rows = [
    ...result.assignments.map(({ worker, job, rank }) => [
      worker,
      job,
      String(rank ?? ""),
      workerName.get(worker) ?? "",
      jobName.get(job) ?? "",
      "",
    ]),
    ...result.unassigned.map(({ worker, reason }) => [worker, "", "", workerName.get(worker) ?? "", "", tell(reason)]),
  ];
  const header = ["worker", "job", "rank", "worker_name", "job_name", "reason"];
  return withMembersColumns([header, ...rows.sort((a, b) => compare(a[0], b[0]))], workers, { isMarked: true });
}

export function resultMatrix({ workers, jobs, result: { assignments } }: Report): Listing {
  const rowOf = indexByKey(workers);
  const columnOf = indexByKey(jobs);
  const pairs = {
    worker: Int32Array.from(assignments, ({ worker }) => rowOf.get(worker) ?? 0),
    job: Int32Array.from(assignments, ({ job }) => columnOf.get(job) ?? 0),
    rank: Int32Array.from(assignments, ({ rank }) => rank ?? NO_RANK),
  };
  return matrixOf("result", workers, jobs, pairs, "x");
}

/** A result as the one table of a CSV file. In a grid, each week has its own header. */
export function resultTable(
  report: Report,
  layout: Layout | undefined,
  compare: (a: string, b: string) => number,
): Listing {
  if (layout === "grid") return weekTables(report).flatMap(([, rows]) => rows.map((cells) => cells.map(String)));
  if (layout === "groups") return groupListRows(viewOf(report));
  if (layout === "timetables" || layout === "registers") return sessionRows(report, layout);
  return layout === "matrix" ? resultMatrix(report) : resultRows(report, compare);
}
