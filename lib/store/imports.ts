/** An import into a plan, saved together with the way back. */
import type { Access } from "../auth/access";
import { InputError } from "../plan/input-error";
import type { Plan } from "../plan/plan";
import { logActivity } from "./activity";
import type { Transaction } from "./client";
import { readContent, writeContent, type LoadedPlan } from "./content";
import { editPlan, holdPlan, viewPlan, type PlanRecord } from "./scope";
import { pack, unpack } from "./snapshot";

export interface ImportTarget extends LoadedPlan {
  /** The keys of those who have answered through their links. */
  answered: string[];
}

export interface Import {
  before: Plan;
  after: Plan;
  note: string;
}

/** Refuses a plan that has changed since `fromRevision`. */
export function saveImport(access: Access, planId: string, fromRevision: number, made: Import): Promise<void> {
  return editPlan(access, planId, (tx, plan) => writeImport(tx, access, plan, made), fromRevision);
}

/** Holds the plan from loading to saving, so that no other change can come between. `work` need not save. */
export function importInTurn<Value>(
  access: Access,
  planId: string,
  work: (target: ImportTarget, save: (made: Import) => Promise<void>) => Promise<Value>,
): Promise<Value> {
  return holdPlan(access, planId, async (tx, record) =>
    work(await readTarget(tx, record), async (made) => {
      const raised = await tx.plan.update({ where: { id: planId }, data: { revision: { increment: 1 } } });
      await writeImport(tx, access, raised, made);
    }),
  );
}

export const loadTarget = (access: Access, planId: string): Promise<ImportTarget> =>
  viewPlan(access, planId, readTarget);

async function readTarget(tx: Transaction, record: PlanRecord): Promise<ImportTarget> {
  const answered = await tx.$queryRaw<{ key: string }[]>`
    SELECT "key" FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND "id" = "workerId"
    WHERE link."planId" = ${record.id}::uuid AND "answeredAt" IS NOT NULL`;
  return { ...(await readContent(tx, record)), answered: answered.map(({ key }) => key) };
}

async function writeImport(
  tx: Transaction,
  access: Access,
  { id: planId, revision }: PlanRecord,
  { before, after, note }: Import,
): Promise<void> {
  const [packed] = await Promise.all([pack(before), writeContent(tx, planId, after)]);
  await tx.lastImport.deleteMany({ where: { planId } });
  await tx.lastImport.createMany({ data: { planId, revision, note, before: packed } });
  await logActivity(tx, access, planId, { verb: "imported", detail: note });
}

/** The note of the import that can still be undone, if there is one. */
export function getUndoableImport(access: Access, planId: string): Promise<{ note: string } | undefined> {
  return viewPlan(
    access,
    planId,
    async (tx, { revision }) =>
      (await tx.lastImport.findFirst({ where: { planId, revision }, select: { note: true } })) ?? undefined,
  );
}

export function undoImport(access: Access, planId: string): Promise<void> {
  return editPlan(access, planId, async (tx, { revision }) => {
    const last = await tx.lastImport.findFirst({ where: { planId, revision: revision - 1 } });
    if (!last) throw new InputError("The plan has changed since the import, so it can no longer be undone.");
    await writeContent(tx, planId, await unpack(last.before));
    await logActivity(tx, access, planId, { verb: "undid the import of", detail: last.note });
    await tx.lastImport.deleteMany({ where: { planId } });
  });
}
