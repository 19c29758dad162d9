/** How every query is held to the caller's workspace: a plan outside it is simply not found. */
import { z } from "zod";
import type { Access, OfPlan, Pass } from "../../base/access";
import { ConflictError, NotFoundError } from "../../base/errors";
import { assertRole } from "../../base/roles";
import { withSemaphore } from "../../base/semaphore";
import type { Aims } from "../../model/plan/settings";
import type { ShiftRules } from "../../model/plan/plan";
import { settingsOf } from "../../model/plan/settings";
import { fact } from "../../wording/fact";
import { database, type Transaction } from "../client";
import { directTransaction, type Statements } from "../direct";
import type { Plan as PlanRecord } from "../generated/client";
import { LINK_WAIT_MS, withLinkPermit } from "../link-semaphore";
import { recordPast } from "./started-shifts";

export type { PlanRecord };

interface PlanWhere {
  id: string;
  workspaceId: string;
}

const PLAN_LOCKS = 72707371;
const RESULT_LOCKS = 72707381;
/** Each who waits at a plan's lock holds one of ten connections, so the rest wait in memory and other plans go on. */
const AT_THE_LOCK = { editors: 2, workers: 4 };

export const aimsOf = (plan: PlanRecord): Aims => settingsOf(plan).aims;

export const shiftRulesOf = (plan: PlanRecord): ShiftRules => settingsOf(plan).shiftRules;

export function planNotFound(): never {
  throw new NotFoundError(fact("edit.planGone"));
}

export function planWhere({ workspaceId }: Access, planId: string): PlanWhere {
  return z.uuid().safeParse(planId).success ? { id: planId, workspaceId } : planNotFound();
}

/** As `planWhere`, for a query that changes the plan. */
export function editableWhere(access: Access, planId: string): PlanWhere {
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
  return withPlanLock(access, planId, async (tx, plan) => {
    assertRevision(plan.revision, fromRevision ?? plan.revision);
    return edit(tx, await raiseRevision(tx, planId));
  });
}

/** For a transaction that holds the plan, and finds that it does change the tables. */
export const raiseRevision = (tx: Transaction, planId: string): Promise<PlanRecord> =>
  tx.plan.update({ where: { id: planId }, data: { revision: { increment: 1 } } });

/** Takes its turn as `editPlan` does, for a change that leaves the tables, and so the revision, as they are. */
export async function withPlanLock<Value>(
  access: Access,
  planId: string,
  change: (tx: Transaction, plan: PlanRecord) => Promise<Value>,
): Promise<Value> {
  const where = editableWhere(access, planId);
  return withSemaphore(`edits ${where.workspaceId} ${planId}`, AT_THE_LOCK.editors, () =>
    database().$transaction(async (tx) => change(tx, await lockPlan(tx, where))),
  );
}

/**
 * For work that rewrites saved results, or deletes them all. It waits only for others of its kind, and the plan stays
 * free until it calls `lock`.
 */
export async function withResultsLock<Value>(
  access: Access,
  planId: string,
  change: (tx: Transaction, plan: PlanRecord, lock: () => Promise<PlanRecord>) => Promise<Value>,
): Promise<Value> {
  const where = editableWhere(access, planId);
  return withSemaphore(`results ${where.workspaceId} ${planId}`, 1, () =>
    database().$transaction(async (tx) =>
      change(tx, await withLock(tx, RESULT_LOCKS, where), () => lockPlan(tx, where)),
    ),
  );
}

/** An editor has the plan alone. Whatever they change, the shifts that have started by now are on record first. */
async function lockPlan(tx: Transaction, where: PlanWhere): Promise<PlanRecord> {
  const plan = await withLock(tx, PLAN_LOCKS, where);
  await recordPast(tx, plan);
  return plan;
}

async function withLock(tx: Transaction, locks: number, where: PlanWhere): Promise<PlanRecord> {
  await tx.$executeRaw`
    SELECT pg_advisory_xact_lock(${locks}::int, hashtext("id"::text)) FROM "Plan"
    WHERE "id" = ${where.id}::uuid AND "workspaceId" = ${where.workspaceId}::uuid`;
  return (await tx.plan.findFirst({ where })) ?? planNotFound();
}

/** Changes one worker's own rows. Workers share the plan's lock, so they wait only for an editor, or for themselves. */
export function editOwn<Value>({ planId, workerId }: Pass, edit: (tx: Statements) => Promise<Value>): Promise<Value> {
  const locked = async (tx: Statements): Promise<Value> => {
    await tx.$executeRaw`
      -- lock_own
      SELECT pg_advisory_xact_lock_shared(${PLAN_LOCKS}::int, hashtext(${planId}::text)),
        pg_advisory_xact_lock(hashtextextended(${planId}::text, ${workerId}::bigint))`;
    return edit(tx);
  };
  const inTurn = (): Promise<Value> => withLinkPermit(true, () => directTransaction(locked));
  return withSemaphore(`answers ${planId}`, AT_THE_LOCK.workers, inTurn, { timeoutMs: LINK_WAIT_MS });
}

/** A supervisor's answer, or a sign-up, bears on other people's rows, so they have the plan alone, as an editor does. */
export function editAsGroup<Value>(
  { workspaceId, planId }: OfPlan,
  edit: (tx: Transaction, plan: PlanRecord) => Promise<Value>,
): Promise<Value> {
  const locked = async (tx: Transaction): Promise<Value> => edit(tx, await lockPlan(tx, { id: planId, workspaceId }));
  const inTurn = (): Promise<Value> => withLinkPermit(true, () => database().$transaction(locked));
  return withSemaphore(`supervisors ${planId}`, 1, inTurn, { timeoutMs: LINK_WAIT_MS });
}

/** So does a worker's request. */
export function editAsWorker<Value>(
  { planId: id }: Pass,
  edit: (tx: Transaction, plan: PlanRecord) => Promise<Value>,
): Promise<Value> {
  const locked = async (tx: Transaction): Promise<Value> => {
    const { workspaceId } = (await tx.plan.findUnique({ where: { id } })) ?? planNotFound();
    return edit(tx, await lockPlan(tx, { id, workspaceId }));
  };
  const inTurn = (): Promise<Value> => withLinkPermit(true, () => database().$transaction(locked));
  return withSemaphore(`requests ${id}`, 1, inTurn, { timeoutMs: LINK_WAIT_MS });
}

export function assertRevision(current: number, expected: number): void {
  if (current !== expected) throw new ConflictError(fact("edit.planChanged"));
}
