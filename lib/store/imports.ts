/** An import into a plan, saved together with the way back. */
import type { Access } from "../auth/access";
import { InputError } from "../plan/input-error";
import type { Plan } from "../plan/plan";
import { logActivity } from "./activity";
import type { Transaction } from "./client";
import { writeContent } from "./content";
import { editPlan, viewPlan, type PlanRecord } from "./scope";
import { pack, unpack } from "./snapshot";

export interface Import {
  before: Plan;
  after: Plan;
  note: string;
}

/** Refuses a plan that has changed since `fromRevision`. */
export async function saveImport(
  access: Access,
  planId: string,
  fromRevision: number,
  { before, after, note }: Import,
): Promise<void> {
  const packed = await pack(before);
  const save = async (tx: Transaction, { revision }: PlanRecord): Promise<void> => {
    await writeContent(tx, planId, after);
    await tx.lastImport.deleteMany({ where: { planId } });
    await tx.lastImport.createMany({ data: { planId, revision, note, before: packed } });
    await logActivity(tx, access, planId, { verb: "imported", detail: note });
  };
  await editPlan(access, planId, save, fromRevision);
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
