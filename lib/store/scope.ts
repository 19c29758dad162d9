/** How every query is held to the caller's workspace: a plan outside it is simply not found. */
import { z } from "zod";
import type { Access } from "../auth/access";
import type { Pass } from "../auth/link";
import { assertRole } from "../auth/roles";
import type { Aims } from "../plan/aims";
import { ConflictError, NotFoundError } from "../plan/input-error";
import type { ShiftRules } from "../plan/plan";
import { database, type Transaction } from "./client";
import { throughGate } from "./gate";
import type { Plan as PlanRecord } from "./generated/client";

export type { PlanRecord };

const PLAN_LOCKS = 72707371;
/** Each who waits at a plan's lock holds one of ten connections, so the rest wait in memory and other plans go on. */
const AT_THE_LOCK = { editors: 2, workers: 3 };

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
  return withPlanLock(access, planId, async (tx, where) => {
    const [plan = planNotFound()] = await tx.plan.updateManyAndReturn({
      where,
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
  return withPlanLock(access, planId, async (tx, where) =>
    change(tx, (await tx.plan.findFirst({ where })) ?? planNotFound()),
  );
}

/** An editor has the plan alone. */
async function withPlanLock<Value>(
  access: Access,
  planId: string,
  work: (tx: Transaction, where: { id: string; workspaceId: string }) => Promise<Value>,
): Promise<Value> {
  const where = editableWhere(access, planId);
  const locked = async (tx: Transaction): Promise<Value> => {
    await tx.$executeRaw`
      SELECT pg_advisory_xact_lock(${PLAN_LOCKS}::int, hashtext("id"::text)) FROM "Plan"
      WHERE "id" = ${where.id}::uuid AND "workspaceId" = ${where.workspaceId}::uuid`;
    return work(tx, where);
  };
  return throughGate(`edits ${where.workspaceId} ${planId}`, AT_THE_LOCK.editors, () =>
    database().$transaction(locked),
  );
}

/** Changes one worker's own rows. Workers share the plan's lock, so they wait only for an editor, or for themselves. */
export function editOwn<Value>({ planId, workerId }: Pass, edit: (tx: Transaction) => Promise<Value>): Promise<Value> {
  const locked = async (tx: Transaction): Promise<Value> => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(${PLAN_LOCKS}::int, hashtext(${planId}::text))`;
    await tx.$executeRaw`SELECT FROM "Link" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} FOR NO KEY UPDATE`;
    return edit(tx);
  };
  return throughGate(`answers ${planId}`, AT_THE_LOCK.workers, () => database().$transaction(locked));
}

export function assertRevision(current: number, expected: number): void {
  if (current !== expected)
    throw new ConflictError(
      "The plan has changed in the meantime, so nothing was saved. Reload the page and try again.",
    );
}
