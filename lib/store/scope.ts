/** How every query is held to the caller's workspace: a plan outside it is simply not found. */
import { z } from "zod";
import type { Access } from "../auth/access";
import type { Pass } from "../auth/link";
import { assertRole } from "../auth/roles";
import type { Aims } from "../plan/aims";
import { ConflictError, NotFoundError } from "../plan/input-error";
import type { ShiftRules } from "../plan/plan";
import { database, type Transaction } from "./client";
import type { Plan as PlanRecord } from "./generated/client";

export type { PlanRecord };

const PLAN_LOCKS = 72707371;

export const aimsOf = ({ goal, balance, seed, timeLimit }: PlanRecord): Aims => ({ goal, balance, seed, timeLimit });

export const shiftRulesOf = ({ zone, rest, perDay }: PlanRecord): ShiftRules => ({ zone, rest, perDay });

export function planNotFound(): never {
  throw new NotFoundError("This plan does not exist, or has been deleted. Go back to your plans.");
}

export function planWhere({ workspaceId }: Access, planId: string): { id: string; workspaceId: string } {
  return z.uuid().safeParse(planId).success ? { id: planId, workspaceId } : planNotFound();
}

/** As `planWhere`, for a query that changes the plan. */
export function editableWhere(access: Access, planId: string): { id: string; workspaceId: string } {
  assertRole(access, "editor");
  return planWhere(access, planId);
}

/** Reads from one snapshot of the plan, so that an edit under way is seen whole or not at all. */
export function viewPlan<Value>(
  access: Access,
  planId: string,
  view: (tx: Transaction, plan: PlanRecord) => Promise<Value>,
): Promise<Value> {
  return database().$transaction(
    async (tx) => view(tx, (await tx.plan.findFirst({ where: planWhere(access, planId) })) ?? planNotFound()),
    { isolationLevel: "RepeatableRead" },
  );
}

/**
 * Changes a plan's tables in one transaction, and raises its revision. Edits take turns.
 * With `fromRevision`, a plan that has changed since is refused.
 */
export function editPlan<Value>(
  access: Access,
  planId: string,
  edit: (tx: Transaction, plan: PlanRecord) => Promise<Value>,
  fromRevision?: number,
): Promise<Value> {
  return database().$transaction(async (tx) => {
    const [plan = planNotFound()] = await tx.plan.updateManyAndReturn({
      where: await takeTurn(tx, access, planId),
      data: { revision: { increment: 1 } },
    });
    if (fromRevision !== undefined) assertRevision(plan.revision - 1, fromRevision);
    return edit(tx, plan);
  });
}

/** Takes its turn as `editPlan` does, for a change that leaves the tables, and so the revision, as they are. */
export function holdPlan<Value>(
  access: Access,
  planId: string,
  change: (tx: Transaction, plan: PlanRecord) => Promise<Value>,
): Promise<Value> {
  return database().$transaction(async (tx) => {
    const where = await takeTurn(tx, access, planId);
    return change(tx, (await tx.plan.findFirst({ where })) ?? planNotFound());
  });
}

/** An editor has the plan alone. Workers share it, so that a class can answer side by side: see `joinTurn`. */
async function takeTurn(tx: Transaction, access: Access, planId: string): Promise<{ id: string; workspaceId: string }> {
  const where = editableWhere(access, planId);
  await tx.$executeRaw`
    SELECT pg_advisory_xact_lock(${PLAN_LOCKS}::int, hashtext("id"::text)) FROM "Plan"
    WHERE "id" = ${where.id}::uuid AND "workspaceId" = ${where.workspaceId}::uuid`;
  return where;
}

/** For a change to one worker's own rows. It waits for any editor, and for that worker's other changes. */
export async function joinTurn(tx: Transaction, { planId, workerId }: Pass): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(${PLAN_LOCKS}::int, hashtext(${planId}::text))`;
  await tx.$executeRaw`SELECT FROM "Link" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} FOR NO KEY UPDATE`;
}

export function assertRevision(current: number, expected: number): void {
  if (current !== expected)
    throw new ConflictError(
      "The plan has changed in the meantime, so nothing was saved. Reload the page and try again.",
    );
}
