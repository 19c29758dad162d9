/** A plan's tables as rows of text, whatever file they go into. */
import { cellsOf, GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import { hasTimes, NO_RANK, type Plan } from "../../model/plan/plan";
import type { PlanKind } from "../../wording/words";
import { COLUMNS, timeOffCells, usualColumns, type TableName } from "../common/table-columns";
import { lazily, type Listing, type Rows } from "./listing";
import { matrixOf } from "./pair-matrix";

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

export function eligibilityMatrix({ workers, jobs, listed }: Plan): Listing {
  // Among ranks, a tick would be read as rank 1.
  const noRank = listed.rank.some((rank) => rank !== NO_RANK) ? "unranked" : "x";
  return matrixOf("worker", workers, jobs, listed, noRank);
}
