import Papa from "papaparse";
import { cellsOf, GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../plan/fields";
import { NO_RANK, type Plan } from "../plan/plan";
import type { Report } from "../plan/report";
import type { PlanKind } from "../plan/words";
import { guardCell } from "./formula-guard";
import { COLUMNS, type TableName } from "./headers";

export type Rows = string[][];

/** Formula-safe CSV, as a terminal and other programs like it. */
export function plainCsv(rows: Rows, newline: string = "\n"): string {
  // Excel in some countries splits at semicolons, and could find a formula after one that is not quoted.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return (
    Papa.unparse(
      rows.map((cells) => cells.map(guardCell)),
      { newline, quotes },
    ) + newline
  );
}

/** Excel reads UTF-8 only after a byte-order mark. */
export const spreadsheetCsv = (rows: Rows): string => `\ufeff${plainCsv(rows, "\r\n")}`;

export function tableRows(plan: Plan, kind: PlanKind, table: TableName): Rows {
  const { workers, jobs, groups, listed, overrides, aims } = plan;
  const body: Record<TableName, () => Rows> = {
    workers: () => workers.map((worker) => cellsOf(WORKER_TABLE, worker)),
    jobs: () => jobs.map((job) => cellsOf(JOB_TABLE, job)),
    groups: () => groups.map((group) => cellsOf(GROUP_TABLE, group)),
    overrides: () => overrides.map(({ worker, job, rule }) => [worker, job, rule]),
    eligibility: () =>
      Array.from(listed.rank, (rank, pair) => [
        workers[listed.worker[pair]].key,
        jobs[listed.job[pair]].key,
        rank === NO_RANK ? "" : String(rank),
      ]),
    settings: () => [
      ["unlisted", plan.unlisted],
      ["kind", kind],
      ["goal", aims.goal],
      ["balance", aims.balance ? "yes" : "no"],
      ["seed", String(aims.seed)],
      ["time_limit", String(aims.timeLimit)],
    ],
  };
  return [COLUMNS[table], ...body[table]()];
}

/** A row for each assignment, and one with no job for each worker left out, in order of worker. */
export function resultRows({ workers, jobs, result }: Report, compare: (a: string, b: string) => number): Rows {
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
    ...result.unassigned.map(({ worker, reason }) => [worker, "", "", workerName.get(worker) ?? "", "", reason]),
  ];
  return [["worker", "job", "rank", "worker_name", "job_name", "reason"], ...rows.sort((a, b) => compare(a[0], b[0]))];
}
