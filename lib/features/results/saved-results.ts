import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { assertUnchanged, resultValue, type ExpectedValues } from "../../base/expected-values";
import { distinctBy } from "../../base/lists";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import type { Transaction } from "../../db/client";
import type { Prisma, Result as ResultRecord, Side } from "../../db/generated/client";
import { logActivity } from "../../db/log-activity";
import { isUpToDate } from "../../db/plan/digest";
import { endRun } from "../../db/plan/end-run";
import {
  readResultRow,
  readResultTables,
  reportIn,
  resultNotFound,
  undoIn,
  writeResultRow,
} from "../../db/plan/result-rows";
import { editableWhere, planNotFound, viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { pack, unpack, type Packed } from "../../db/plan/snapshot";
import { forgetPostponed, readPast } from "../../db/plan/started-shifts";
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
import { summaryOf, type Report, type Summary } from "../../model/result/report";
import { comparedWithPast, withOldPast } from "../../model/result/result-past";
import { reportJson } from "../../model/result/stored-report";
import type { StartedShift } from "../../model/rota/past";
import { fact, type Fact } from "../../wording/fact";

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

export interface SavedResult extends ResultEntry {
  plan: PlanRecord;
  planRevision: number;
  /** While the result is up to date, final or published, it has today's keys and names. */
  report: Report;
  undo?: Undo;
  /** The keys of its shifts that have started. */
  started: Set<string>;
  /** Whether any of those was worked by other people than it says. */
  isOvertaken: boolean;
}

export interface NewResult {
  origin: Origin;
  note?: Fact;
  report: Report;
  undo?: Undo;
  /** The plan that was solved, with its past. */
  tables: Plan | null;
}

/** A result with its plan packed, which is done before any lock is taken. */
export type PackedResult = Omit<NewResult, "tables"> & { tables: Packed | null };

/** The plan as it was when a result was made of it. */
export interface PlanState {
  revision: number;
  digest: string;
}

export const packed = async ({ tables, ...result }: NewResult): Promise<PackedResult> => ({
  ...result,
  tables: tables && (await pack(tables)),
});

/** Whether a change can be made to it: it is what the plan and its past still give. */
export const isChangeable = ({ isCurrent, isOvertaken }: SavedResult): boolean => isCurrent && !isOvertaken;

/** Undoing a correction that has been corrected again would wipe the later one. */
export const isUndoable = ({ undo, isCurrent, isOvertaken }: SavedResult): boolean =>
  undo !== undefined && isCurrent && !(isOvertaken && undo.edit.kind === "correction");

export const NO_TABLES = fact("result.noTables");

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
    summary: fromJson<Summary>(row.summary),
    isCurrent: await isUpToDate(tx, plan, row),
    isFinal: number === plan.finalResult,
    isPublished: number === plan.publishedResult,
  };
}

/**
 * Saves a result of the plan as it was in `state`, and returns its number. A fix can still be undone from it.
 * `latestSeen` was the latest result when Assign began. If the same Assign has been saved since, that one stands for both.
 */
export async function saveResult(
  access: Access,
  planId: string,
  state: PlanState,
  given: NewResult,
  latestSeen: number = Infinity,
): Promise<number> {
  const planRevision = state.revision;
  const result = await packed(given);
  return withPlanLock(access, planId, async (tx, plan) => {
    const twin = plan.lastResult > latestSeen && !access.run ? await readResult(tx, plan, plan.lastResult) : null;
    const isSame = twin?.planRevision === planRevision && basisOf(twin.report) === basisOf(result.report);
    if (isSame && twin.origin === result.origin) return twin.number;
    const sibling = await tx.result.findFirst({ where: { planId, planRevision }, select: { undo: true } });
    const undo = sibling?.undo ? upgradedUndo(fromJson<StoredUndo>(sibling.undo)) : undefined;
    return insertResult(tx, access, planId, state, { ...result, undo });
  });
}

const basisOf = ({ basis }: Report): number | undefined => (basis?.isAfresh ? undefined : basis?.number);

/** Marks one result as final, or with null none. The plan's tables stay as they are, and so does its revision. */
export function markFinal(
  access: Access,
  planId: string,
  number: number | null,
  expected?: ExpectedValues,
): Promise<void> {
  return withPlanLock(access, planId, async (tx, plan) => {
    assertUnchanged(expected, resultValue(plan.finalResult), resultValue(number));
    if (number !== null && (number < 1 || number > plan.lastResult)) resultNotFound();
    await forgetPostponed(tx, plan);
    await tx.plan.update({ where: { id: planId }, data: { finalResult: number } });
  });
}

/** The latest first. */
export function listResults(
  access: Access,
  planId: string,
  page: number,
  size: number = PAGE_SIZE,
): Promise<Page<ResultEntry>> {
  return viewPlan(access, planId, async (tx, plan) => {
    const position = positionOf(page, await tx.result.count({ where: { planId } }), size);
    const rows = await tx.result.findMany({
      where: { planId },
      select: ENTRY_COLUMNS,
      orderBy: { number: "desc" },
      skip: offsetOf(position),
      take: size,
    });
    const items: ResultEntry[] = [];
    for (const row of rows) items.push(await entryOf(tx, row, plan));
    return { ...position, items };
  });
}

export function getResult(access: Access, planId: string, number: number): Promise<SavedResult> {
  return viewPlan(access, planId, (tx, plan) => readResult(tx, plan, number));
}

/** With the plan that it was made of, if it has kept that. `isRelabelled` gives even an old one today's keys and names. */
export function getResultWithTables(
  access: Access,
  planId: string,
  number: number,
  isRelabelled: boolean = false,
): Promise<{ saved: SavedResult; tables: Plan | null }> {
  return viewPlan(access, planId, async (tx, plan) => {
    const { saved, relabelling } = await readLabelled(tx, plan, number, isRelabelled);
    const bytes = await readResultTables(tx, planId, number);
    if (!bytes) return { saved, tables: null };
    const stored = await unpack(bytes);
    const tables = relabelling ? relabelledPlan(stored, relabelling) : stored;
    return { saved, tables: withOldPast(tables, saved.report) };
  });
}

/** For the store's own transactions, which may have read the `past` already. */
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
  const isPossible = Number.isInteger(number) && number >= 1 && number <= plan.lastResult;
  const row = isPossible ? await readResultRow(tx, plan.id, number) : resultNotFound();
  const entry = await entryOf(tx, { ...row, summary: JSON.parse(row.summary) as Prisma.JsonObject }, plan);
  let report = await reportIn(tx, plan.id, row);
  let undo = undoIn(row);

  const isInUse = isRelabelled || entry.isCurrent || entry.isFinal || entry.isPublished;
  const relabelling =
    isInUse && row.planRevision < plan.revision
      ? relabellingTo(report, await renamedSince(tx, plan.id, row.planRevision))
      : null;
  if (relabelling) {
    report = relabelledReport(report, relabelling);
    undo &&= relabelledUndo(undo, relabelling);
    entry.note &&= relabelling.fact(entry.note);
  }
  const { started, differing } = comparedWithPast(report, report.rota ? (known ?? (await readPast(tx, plan))) : []);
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

export async function insertResult(
  tx: Transaction,
  access: Access,
  planId: string,
  { revision: planRevision, digest }: PlanState,
  { origin, note, report, undo, tables }: PackedResult,
): Promise<number> {
  const [plan = planNotFound()] = await tx.plan.updateManyAndReturn({
    where: editableWhere(access, planId),
    data: { lastResult: { increment: 1 } },
  });
  const { lastResult: number, erasedAt } = plan;
  if (report.rota) await forgetPostponed(tx, plan);
  if (planRevision < erasedAt) throw new ConflictError(fact("result.erasedSince"));
  if (access.run && !(await endRun(tx, planId, { number }, access.run)))
    throw new ConflictError(fact("result.runTakenOver"));
  await logActivity(tx, access, planId, { code: `activity.result.${origin}`, resultNumber: number });
  const json = {
    summary: JSON.stringify(summaryOf(report)),
    report: reportJson(report),
    undo: undo ? JSON.stringify(undo) : null,
  };
  const row = { number, planRevision, digest, origin, note: note ?? null, createdAt: new Date(), ...json };
  await writeResultRow(tx, planId, row, tables);
  return number;
}

// Only this file writes these columns, so their shapes are known.
const fromJson = <Value>(json: Prisma.JsonValue): Value => json as Value;
