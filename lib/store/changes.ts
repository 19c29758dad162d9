/** An edit and the result that follows from it, saved together or not at all. */
import type { Access } from "../auth/access";
import type { Edit } from "../plan/edit";
import type { Transaction } from "./client";
import { insertResult, type NewResult } from "./results";
import { editPlan } from "./scope";

/** Refuses a plan that has changed since `fromRevision`. Returns the result's number. */
export function saveChange(
  access: Access,
  planId: string,
  fromRevision: number,
  edit: Edit,
  result: NewResult,
): Promise<number> {
  const save = async (tx: Transaction, { revision }: { revision: number }): Promise<number> => {
    await writeEdit(tx, planId, edit);
    return insertResult(tx, access, planId, revision, result);
  };
  return editPlan(access, planId, save, fromRevision);
}

async function writeEdit(tx: Transaction, planId: string, edit: Edit): Promise<unknown> {
  const named = (key: string): { where: { planId_key: { planId: string; key: string } } } => ({
    where: { planId_key: { planId, key } },
  });
  switch (edit.kind) {
    case "capacity":
      return tx.job.update({ ...named(edit.job), data: { capacity: edit.capacity } });
    case "max_jobs":
      return tx.worker.update({ ...named(edit.worker), data: { maxJobs: edit.maxJobs } });
    case "eligibility": {
      const { id: workerId } = await tx.worker.findUniqueOrThrow(named(edit.worker));
      const { id: jobId } = await tx.job.findUniqueOrThrow(named(edit.job));
      const pair = { planId, workerId, jobId };
      return edit.listed ? tx.eligibility.create({ data: pair }) : tx.eligibility.deleteMany({ where: pair });
    }
  }
}
