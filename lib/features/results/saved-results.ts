import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { assertUnchanged, resultValue, type ExpectedValues } from "../../base/expected-values";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { endRun } from "../../db/plan/end-run";
import { packChunks, writeChunks, type PackedChunk } from "../../db/plan/result-chunks";
import { resultNotFound, writeResultRow } from "../../db/plan/result-rows";
import { editableWhere, planNotFound, viewPlan, withPlanLock } from "../../db/plan/scope";
import { pack, type Packed } from "../../db/plan/snapshot";
import { forgetPostponed } from "../../db/plan/started-shifts";
import type { Plan } from "../../model/plan/plan";
import type { Undo } from "../../model/result/edit";
import { upgradedUndo, type StoredUndo } from "../../model/result/legacy";
import { summaryOf, type Report } from "../../model/result/report";
import { reportJson } from "../../model/result/stored-report";
import { fact, type Fact } from "../../wording/fact";
import {
  ENTRY_COLUMNS,
  entryOf,
  readResult,
  readWithTables,
  type Origin,
  type ResultEntry,
  type SavedResult,
} from "./load-result";

export interface NewResult {
  origin: Origin;
  note?: Fact;
  report: Report;
  undo?: Undo;
  /** The plan that was solved, with its past. */
  tables: Plan | null;
}

/** A result with its plan and its chunks packed, which is done before any lock is taken. */
export type PackedResult = Omit<NewResult, "tables"> & { tables: Packed | null; chunks: PackedChunk[] };

/** The plan as it was when a result was made of it. */
export interface PlanState {
  revision: number;
  digest: string;
}

export const packed = async ({ tables, ...result }: NewResult): Promise<PackedResult> => ({
  ...result,
  tables: tables && (await pack(tables)),
  chunks: await packChunks(result.report, tables),
});

export const NO_TABLES = fact("result.noTables");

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
    const undo = sibling?.undo ? upgradedUndo(sibling.undo as object as StoredUndo) : undefined;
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
    const { saved, readTables } = await readWithTables(tx, plan, number, isRelabelled);
    return { saved, tables: await readTables() };
  });
}

export async function insertResult(
  tx: Transaction,
  access: Access,
  planId: string,
  state: PlanState,
  result: PackedResult,
): Promise<number> {
  const number = await storeResult(tx, editableWhere(access, planId), state, result);
  if (access.run && !(await endRun(tx, planId, { number }, access.run)))
    throw new ConflictError(fact("result.runTakenOver"));
  await logActivity(tx, access, planId, { code: `activity.result.${result.origin}`, resultNumber: number });
  return number;
}

/** For a transaction that has checked who is asking, holds the plan, and logs the change itself. */
export async function storeResult(
  tx: Transaction,
  { id: planId, workspaceId }: { id: string; workspaceId: string },
  { revision: planRevision, digest }: PlanState,
  { origin, note, report, undo, tables, chunks }: PackedResult,
): Promise<number> {
  const [plan = planNotFound()] = await tx.plan.updateManyAndReturn({
    where: { id: planId, workspaceId },
    data: { lastResult: { increment: 1 } },
  });
  const { lastResult: number, erasedAt } = plan;
  if (report.rota) await forgetPostponed(tx, plan);
  if (planRevision < erasedAt) throw new ConflictError(fact("result.erasedSince"));
  const json = {
    summary: JSON.stringify(summaryOf(report)),
    report: reportJson(report),
    undo: undo ? JSON.stringify(undo) : null,
  };
  const row = { number, planRevision, digest, origin, note: note ?? null, createdAt: new Date(), ...json };
  await writeResultRow(tx, planId, row, tables);
  await writeChunks(tx, { planId, number }, chunks);
  return number;
}
