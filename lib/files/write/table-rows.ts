/** A plan's tables and a result as rows of text, whatever file they go into. */
import { InputError } from "../../base/errors";
import { cellsOf, GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import { LIMITS } from "../../model/plan/limits";
import {
  hasTimes,
  indexByKey,
  NO_RANK,
  pairsByWorker,
  type Labelled,
  type Pairs,
  type Plan,
} from "../../model/plan/plan";
import type { Report } from "../../model/result/report";
import { formatNumber, type PlanKind } from "../../wording/words";
import { COLUMNS, timeOffCells, usualColumns, type TableName } from "../common/table-columns";
import { lazily, type Listing, type Rows } from "./listing";
import { weekTables } from "./rota-grid";

export const LAYOUTS = ["list", "matrix", "grid"] as const;
export type Layout = (typeof LAYOUTS)[number];

export function tableRows(plan: Plan, kind: PlanKind, table: TableName): Listing {
  const { workers, jobs, groups, listed, overrides, timeOff, aims } = plan;
  const { zone, rest, perDay } = plan.shiftRules;
  if (table === "eligibility") {
    return lazily(COLUMNS[table], listed.rank.length, (pair) => [
      workers[listed.worker[pair]].key,
      jobs[listed.job[pair]].key,
      listed.rank[pair] === NO_RANK ? "" : String(listed.rank[pair]),
    ]);
  }
  const body: Record<typeof table, () => Rows> = {
    workers: () => workers.map((worker) => cellsOf(WORKER_TABLE, worker)),
    jobs: () => jobs.map((job) => cellsOf(JOB_TABLE, job)),
    groups: () => groups.map((group) => cellsOf(GROUP_TABLE, group)),
    "time-off": () => timeOff.map(timeOffCells),
    overrides: () => overrides.map(({ worker, job, rule }) => [worker, job, rule]),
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
  const rows = body[table]();
  const usual = usualColumns(table);
  const isPlain = rows.every((cells) => !cells.slice(usual.length).some(Boolean));
  return isPlain ? [usual, ...rows.map((cells) => cells.slice(0, usual.length))] : [COLUMNS[table], ...rows];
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
function matrixOf(corner: string, workers: Labelled[], jobs: Labelled[], pairs: Pairs, noRank: string): Listing {
  if (workers.length * jobs.length > LIMITS.cells)
    throw new InputError(
      `A matrix of this plan would have more than ${formatNumber(LIMITS.cells)} cells. Export it as a list.`,
    );
  const { start, order } = pairsByWorker(workers.length, pairs.worker);
  return lazily([`${corner} (1 = best)`, ...jobs.map(({ key }) => key)], workers.length, (at) => {
    const cells = new Array<string>(jobs.length + 1).fill("").fill(workers[at].key, 0, 1);
    for (const pair of order.subarray(start[at], start[at + 1]))
      cells[pairs.job[pair] + 1] = String(pairs.rank[pair] || noRank);
    return cells;
  });
}

export function eligibilityMatrix({ workers, jobs, listed }: Plan): Listing {
  // Among ranks, a tick would be read as rank 1.
  const noRank = listed.rank.some((rank) => rank !== NO_RANK) ? "unranked" : "x";
  return matrixOf("worker", workers, jobs, listed, noRank);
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
  return layout === "matrix" ? resultMatrix(report) : resultRows(report, compare);
}
