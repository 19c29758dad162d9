import type { Access } from "../auth/access";
import type { Edit } from "../plan/edit";
import { ConflictError, NotFoundError } from "../plan/input-error";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../plan/paging";
import { summaryOf, type Report, type Summary } from "../plan/report";
import { assertUnchanged, resultValue, type Seen } from "../plan/seen";
import { logActivity } from "./activity";
import type { Transaction } from "./client";
import type { Prisma, Result as ResultRecord } from "./generated/client";
import { endRun } from "./runs";
import { editableWhere, holdPlan, planNotFound, viewPlan, type PlanRecord } from "./scope";

export type Origin = ResultRecord["origin"];

/** A result as lists show it. */
export interface ResultEntry {
  number: number;
  origin: Origin;
  note: string | null;
  createdAt: Date;
  summary: Summary;
  /** False once the plan's tables have changed. */
  isCurrent: boolean;
  isFinal: boolean;
  isPublished: boolean;
}

/** How to take back the change that led to a result. */
export interface Undo {
  edit: Edit;
  /** The number of the result from before the change. */
  earlier: number;
  /** The change in words. */
  change: string;
}

export interface SavedResult extends ResultEntry {
  plan: PlanRecord;
  planRevision: number;
  report: Report;
  undo?: Undo;
}

export interface NewResult {
  origin: Origin;
  note?: string;
  report: Report;
  undo?: Undo;
}

const ORIGIN_VERBS: Record<Origin, string> = {
  solved: "ran Assign",
  imported: "imported the assignment in",
  fixed: "made a change:",
  undone: "undid a change:",
};

export const ENTRY_COLUMNS = {
  number: true,
  origin: true,
  note: true,
  createdAt: true,
  summary: true,
  planRevision: true,
} as const;

export function entryOf(row: Pick<ResultRecord, keyof typeof ENTRY_COLUMNS>, plan: PlanRecord): ResultEntry {
  const { number, origin, note, createdAt } = row;
  return {
    number,
    origin,
    note,
    createdAt,
    summary: fromJson<Summary>(row.summary),
    isCurrent: row.planRevision === plan.revision,
    isFinal: number === plan.finalResult,
    isPublished: number === plan.publishedResult,
  };
}

/**
 * Saves a result of the plan as it was at `planRevision`, and returns its number. A fix can still be undone from it.
 * `latestSeen` was the latest result when Assign began. If the same Assign has been saved since, that one stands for both.
 */
export function saveResult(
  access: Access,
  planId: string,
  planRevision: number,
  result: NewResult,
  latestSeen: number = Infinity,
): Promise<number> {
  return holdPlan(access, planId, async (tx, plan) => {
    const twin = plan.lastResult > latestSeen && !access.run ? await readResult(tx, plan, plan.lastResult) : null;
    const isSame = twin?.planRevision === planRevision && twin.report.basis?.number === result.report.basis?.number;
    if (isSame && twin.origin === result.origin) return twin.number;
    const sibling = await tx.result.findFirst({ where: { planId, planRevision }, select: { undo: true } });
    const undo = fromJson<Undo | null>(sibling?.undo ?? null) ?? undefined;
    return insertResult(tx, access, planId, planRevision, { ...result, undo });
  });
}

/** Marks one result as final, or with null none. The plan's tables stay as they are, and so does its revision. */
export function markFinal(access: Access, planId: string, number: number | null, seen?: Seen): Promise<void> {
  return holdPlan(access, planId, async (tx, plan) => {
    assertUnchanged(seen, resultValue(plan.finalResult), resultValue(number));
    if (number !== null && (number < 1 || number > plan.lastResult)) resultNotFound();
    await tx.plan.update({ where: { id: planId }, data: { finalResult: number } });
  });
}

function resultNotFound(): never {
  throw new NotFoundError("This result does not exist. Pick one from the plan's history.");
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
    return { ...position, items: rows.map((row) => entryOf(row, plan)) };
  });
}

export function getResult(access: Access, planId: string, number: number): Promise<SavedResult> {
  return viewPlan(access, planId, (tx, plan) => readResult(tx, plan, number));
}

/** For the store's own transactions. */
export async function readResult(tx: Transaction, plan: PlanRecord, number: number): Promise<SavedResult> {
  const isPossible = Number.isInteger(number) && number >= 1 && number <= plan.lastResult;
  const row = isPossible ? await readResultRow(tx, plan.id, number) : resultNotFound();
  const entry = entryOf({ ...row, summary: JSON.parse(row.summary) as Prisma.JsonObject }, plan);
  const undo = row.undo === null ? undefined : (JSON.parse(row.undo) as Undo);
  return { ...entry, plan, planRevision: row.planRevision, report: JSON.parse(row.report) as Report, undo };
}

/** For the store's own transactions. */
export async function insertResult(
  tx: Transaction,
  access: Access,
  planId: string,
  planRevision: number,
  { origin, note, report, undo }: NewResult,
): Promise<number> {
  const [{ lastResult: number, erasedAt } = planNotFound()] = await tx.plan.updateManyAndReturn({
    where: editableWhere(access, planId),
    data: { lastResult: { increment: 1 } },
  });
  if (planRevision < erasedAt)
    throw new ConflictError("Someone was erased from the plan in the meantime, so nothing was saved. Assign again.");
  if (access.run && !(await endRun(tx, planId, { number }, access.run)))
    throw new ConflictError("The run was cancelled or taken over, so nothing was saved.");
  await logActivity(tx, access, planId, { verb: ORIGIN_VERBS[origin], detail: note, resultNumber: number });
  await writeResultRow(tx, planId, rowOf({ number, planRevision, origin, note, report, undo }));
  return number;
}

/** A result as its row holds it. The JSON is text, which Prisma passes on without going through it. */
export interface ResultRow extends Pick<ResultRecord, "number" | "planRevision" | "origin" | "note"> {
  createdAt?: Date;
  summary: string;
  report: string;
  undo: string | null;
}

const rowOf = ({ report, undo, note, ...rest }: NewResult & Pick<ResultRow, "number" | "planRevision">): ResultRow => ({
  ...rest,
  note: note ?? null,
  summary: JSON.stringify(summaryOf(report)),
  report: JSON.stringify(report),
  undo: undo ? JSON.stringify(undo) : null,
});

/** For the store's own transactions. */
export async function writeResultRow(tx: Transaction, planId: string, row: ResultRow): Promise<void> {
  const { number, planRevision, origin, note, createdAt = new Date(), summary, report, undo } = row;
  await tx.$executeRaw`
    INSERT INTO "Result" ("planId", "number", "planRevision", "origin", "note", "createdAt", "summary", "report", "undo")
    VALUES (${planId}::uuid, ${number}, ${planRevision}, ${origin}::text::"ResultOrigin", ${note}, ${createdAt.toISOString()}::text::timestamptz,
      ${summary}::text::jsonb, ${report}::text::json, ${undo}::text::jsonb)`;
}

/** For the store's own transactions. */
export async function readResultRow(tx: Transaction, planId: string, number: number): Promise<Required<ResultRow>> {
  const [row = resultNotFound()] = await tx.$queryRaw<Required<ResultRow>[]>`
    SELECT "number", "planRevision", "origin"::text, "note", "createdAt", "summary"::text, "report"::text, "undo"::text
    FROM "Result" WHERE "planId" = ${planId}::uuid AND "number" = ${number}`;
  return row;
}

// Only this file writes these columns, so their shapes are known.
const fromJson = <Value>(json: Prisma.JsonValue): Value => json as Value;
