/** Reads a saved result inside a transaction that has checked the access to its plan. */
import { distinctBy } from "../../base/lists";
import type { Transaction } from "../../db/client";
import type { Prisma, Result as ResultRecord, Side } from "../../db/generated/client";
import { isUpToDate } from "../../db/plan/digest";
import { readResultRow, readResultTables, reportIn, resultNotFound, undoIn } from "../../db/plan/result-rows";
import type { PlanRecord } from "../../db/plan/scope";
import { unpack } from "../../db/plan/snapshot";
import { readPast, recordsSince } from "../../db/plan/started-shifts";
import type { Keyed, Plan } from "../../model/plan/plan";
import type { Undo } from "../../model/result/edit";
import { upgradedUndo, type StoredUndo } from "../../model/result/legacy";
import {
  relabelledPlan,
  relabelledReport,
  relabelledUndo,
  relabellingTo,
  type Labels,
} from "../../model/result/relabel";
import type { Report, Summary } from "../../model/result/report";
import { comparedWithPast, withOldPast } from "../../model/result/result-past";
import type { StartedShift } from "../../model/rota/past";
import type { Fact } from "../../wording/fact";

export type Origin = ResultRecord["origin"];

/** A result as lists show it. */
export interface ResultEntry {
  number: number;
  origin: Origin;
  note: Fact | null;
  createdAt: Date;
  summary: Summary;
  /** False once something has changed that bears on the assignment. */
  isCurrent: boolean;
  isFinal: boolean;
  isPublished: boolean;
}

/** All of a result but its report. */
export interface ResultHead extends ResultEntry {
  plan: PlanRecord;
  planRevision: number;
  undo?: Undo;
  /** The keys of its shifts that have started. */
  started: Set<string>;
  /** Whether any of those was worked by other people than it says. */
  isOvertaken: boolean;
}

export interface SavedResult extends ResultHead {
  /** While the result is up to date, final or published, it has today's keys and names. */
  report: Report;
}

/** Whether a change can be made to it: it is what the plan and its past still give. */
export const isChangeable = ({ isCurrent, isOvertaken }: ResultHead): boolean => isCurrent && !isOvertaken;

/** Undoing a correction that has been corrected again would wipe the later one. */
export const isUndoable = ({ undo, isCurrent, isOvertaken }: ResultHead): boolean =>
  undo !== undefined && isCurrent && !(isOvertaken && undo.edit.kind === "correction");

export const ENTRY_COLUMNS = {
  number: true,
  origin: true,
  note: true,
  createdAt: true,
  summary: true,
  planRevision: true,
  digest: true,
} as const;

export async function entryOf(
  tx: Transaction,
  row: Omit<Pick<ResultRecord, keyof typeof ENTRY_COLUMNS>, "note"> & { note: unknown },
  plan: PlanRecord,
): Promise<ResultEntry> {
  const { number, origin, createdAt } = row;
  return {
    number,
    origin,
    note: row.note as Fact | null,
    createdAt,
    summary: row.summary as object as Summary,
    isCurrent: await isUpToDate(tx, plan, row),
    isFinal: number === plan.finalResult,
    isPublished: number === plan.publishedResult,
  };
}

const hasResult = ({ lastResult }: PlanRecord, number: number): boolean =>
  Number.isInteger(number) && number >= 1 && number <= lastResult;

/** Whether it is to be shown with keys and names from after it was made. */
export const followsRenames = (
  { isCurrent, isFinal, isPublished, planRevision, plan }: Omit<ResultHead, "started" | "isOvertaken">,
  isRelabelled: boolean = false,
): boolean => (isRelabelled || isCurrent || isFinal || isPublished) && planRevision < plan.revision;

/** As it was saved: before any rename, and not held against the past. */
export async function readHead(tx: Transaction, plan: PlanRecord, number: number): Promise<ResultHead> {
  const select = { ...ENTRY_COLUMNS, undo: true };
  const row =
    (hasResult(plan, number) && (await tx.result.findFirst({ where: { planId: plan.id, number }, select }))) ||
    resultNotFound();
  const undo = row.undo ? upgradedUndo(row.undo as object as StoredUndo) : undefined;
  return {
    ...(await entryOf(tx, row, plan)),
    plan,
    planRevision: row.planRevision,
    undo,
    started: new Set(),
    isOvertaken: false,
  };
}

/** `readTables` gives the plan that it was made of, if it has kept that. */
export async function readWithTables(
  tx: Transaction,
  plan: PlanRecord,
  number: number,
  isRelabelled: boolean = false,
): Promise<{ saved: SavedResult; readTables: () => Promise<Plan | null> }> {
  const { saved, relabelling } = await readLabelled(tx, plan, number, isRelabelled);
  async function readTables(): Promise<Plan | null> {
    const bytes = await readResultTables(tx, plan.id, number);
    if (!bytes) return null;
    const stored = await unpack(bytes);
    return withOldPast(relabelling ? relabelledPlan(stored, relabelling) : stored, saved.report);
  }
  return { saved, readTables };
}

/** The caller may have read the `past` already. */
export const readResult = async (
  tx: Transaction,
  plan: PlanRecord,
  number: number,
  past?: StartedShift[],
): Promise<SavedResult> => (await readLabelled(tx, plan, number, false, past)).saved;

async function readLabelled(
  tx: Transaction,
  plan: PlanRecord,
  number: number,
  isRelabelled: boolean,
  known?: StartedShift[],
): Promise<{ saved: SavedResult; relabelling: ReturnType<typeof relabellingTo> }> {
  const row = hasResult(plan, number) ? await readResultRow(tx, plan.id, number) : resultNotFound();
  const entry = await entryOf(tx, { ...row, summary: JSON.parse(row.summary) as Prisma.JsonObject }, plan);
  let report = await reportIn(tx, plan.id, row);
  let undo = undoIn(row);

  const relabelling = followsRenames({ ...entry, plan, planRevision: row.planRevision }, isRelabelled)
    ? relabellingTo(report, await renamedSince(tx, plan.id, row.planRevision))
    : null;
  if (relabelling) {
    report = relabelledReport(report, relabelling);
    undo &&= relabelledUndo(undo, relabelling);
    entry.note &&= relabelling.fact(entry.note);
  }
  const records = report.rota ? (known ?? (await readPast(tx, plan, recordsSince(report)))) : [];
  const { started, differing } = comparedWithPast(report, records);
  const past = { started: new Set(started), isOvertaken: differing.length > 0 };
  return { saved: { ...entry, ...past, plan, planRevision: row.planRevision, report, undo }, relabelling };
}

async function renamedSince(tx: Transaction, planId: string, revision: number): Promise<Labels> {
  const where = { planId, renamedAt: { gt: revision } };
  const label = { key: true, identity: true };
  const removed = await tx.removed.findMany({ where, select: { ...label, name: true, side: true } });
  // What has left the plan goes by its last name, unless another has taken its key.
  const withRemoved = (side: Side, present: Keyed[]): Keyed[] =>
    distinctBy([...removed.filter((each) => each.side === side), ...present], ({ key }) => key);
  return {
    workers: withRemoved("workers", await tx.worker.findMany({ where, select: { ...label, name: true } })),
    jobs: withRemoved("jobs", await tx.job.findMany({ where, select: { ...label, name: true, start: true } })),
    groups: await tx.group.findMany({ where, select: label }),
  };
}
