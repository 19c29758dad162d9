/** A plan's tables and a result as rows of text, whatever file they go into. */
import { cellsOf, GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../plan/fields";
import { InputError } from "../../plan/input-error";
import { LIMITS } from "../../plan/limits";
import { hasTimes, indexByKey, NO_RANK, type Labelled, type Plan } from "../../plan/plan";
import type { Report } from "../../plan/report";
import { formatNumber, type PlanKind } from "../../plan/words";
import { COLUMNS, usualColumns, type TableName } from "../headers";
import { weekTables } from "./rota-grid";

export type Rows = string[][];

export const LAYOUTS = ["list", "matrix", "grid"] as const;
export type Layout = (typeof LAYOUTS)[number];

export function tableRows(plan: Plan, kind: PlanKind, table: TableName): Rows {
  const { workers, jobs, groups, listed, overrides, timeOff, aims } = plan;
  const { zone, rest, perDay } = plan.shiftRules;
  const body: Record<TableName, () => Rows> = {
    workers: () => workers.map((worker) => cellsOf(WORKER_TABLE, worker)),
    jobs: () => jobs.map((job) => cellsOf(JOB_TABLE, job)),
    groups: () => groups.map((group) => cellsOf(GROUP_TABLE, group)),
    "time-off": () => timeOff.map(({ worker, start, end }) => [worker, start, end]),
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
      ...(zone === null ? [] : [["zone", zone]]),
      ...(rest > 0 || hasTimes(plan) ? [["rest", String(rest)]] : []),
      ...(perDay !== null || hasTimes(plan) ? [["per_day", String(perDay ?? "")]] : []),
    ],
  };
  const rows = [COLUMNS[table], ...body[table]()];
  const isPlain = table === "jobs" && jobs.every(({ description }) => !description);
  return isPlain ? rows.map((cells) => cells.slice(0, usualColumns(table).length)) : rows;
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

/** Workers down the side and jobs along the top. The corner says which way the ranks run. */
function emptyMatrix(corner: string, workers: Labelled[], jobs: Labelled[]): Rows {
  if (workers.length * jobs.length > LIMITS.cells)
    throw new InputError(
      `A matrix of this plan would have more than ${formatNumber(LIMITS.cells)} cells. Export it as a list.`,
    );
  return [
    [`${corner} (1 = best)`, ...jobs.map(({ key }) => key)],
    ...workers.map(({ key }) => [key, ...jobs.map(() => "")]),
  ];
}

export function eligibilityMatrix({ workers, jobs, listed }: Plan): Rows {
  const rows = emptyMatrix("worker", workers, jobs);
  // Among ranks, a tick would be read as rank 1.
  const noRank = listed.rank.some((rank) => rank !== NO_RANK) ? "unranked" : "x";
  listed.rank.forEach((rank, pair) => (rows[listed.worker[pair] + 1][listed.job[pair] + 1] = String(rank || noRank)));
  return rows;
}

export function resultMatrix({ workers, jobs, result }: Report): Rows {
  const rows = emptyMatrix("result", workers, jobs);
  const [rowOf, columnOf] = [indexByKey(workers), indexByKey(jobs)];
  for (const { worker, job, rank } of result.assignments)
    rows[(rowOf.get(worker) ?? 0) + 1][(columnOf.get(job) ?? 0) + 1] = String(rank ?? "x");
  return rows;
}

/** A result as the one table of a CSV file. In a grid, each week has its own header. */
export function resultTable(
  report: Report,
  layout: Layout | undefined,
  compare: (a: string, b: string) => number,
): Rows {
  if (layout === "grid") return weekTables(report).flatMap(([, rows]) => rows.map((cells) => cells.map(String)));
  return layout === "matrix" ? resultMatrix(report) : resultRows(report, compare);
}
