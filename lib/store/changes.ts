/** An edit and the result that follows from it, saved together or not at all. */
import type { Access } from "../auth/access";
import type { Edit } from "../plan/edit";
import type { KeyPair } from "../plan/result";
import type { Transaction } from "./client";
import { writeRule, type PlanPair } from "./pairs";
import { insertResult, type NewResult } from "./results";
import { editPlan, type PlanRecord } from "./scope";

/**
 * Refuses a plan that has changed since `fromRevision`. Returns the new result's number.
 * `replaces` is the number of the result that the change was made to.
 */
export function saveChange(
  access: Access,
  planId: string,
  fromRevision: number,
  edit: Edit,
  result: NewResult,
  replaces?: number,
): Promise<number> {
  const save = async (tx: Transaction, { revision, finalResult }: PlanRecord): Promise<number> => {
    await writeEdit(tx, planId, edit);
    const number = await insertResult(tx, access, planId, revision, result);
    // A change to a posted rota is what is now worked, so the next Assign must keep it.
    if (result.report.rota && finalResult === replaces)
      await tx.plan.update({ where: { id: planId }, data: { finalResult: number } });
    return number;
  };
  return editPlan(access, planId, save, fromRevision);
}

async function writeEdit(tx: Transaction, planId: string, edit: Edit): Promise<unknown> {
  const named = (key: string): { where: { planId_key: { planId: string; key: string } } } => ({
    where: { planId_key: { planId, key } },
  });
  const idsOf = async ({ worker, job }: KeyPair): Promise<PlanPair> => ({
    planId,
    workerId: (await tx.worker.findUniqueOrThrow(named(worker))).id,
    jobId: (await tx.job.findUniqueOrThrow(named(job))).id,
  });
  switch (edit.kind) {
    case "capacity":
      return tx.job.update({ ...named(edit.job), data: { capacity: edit.capacity } });
    case "max_jobs":
      return tx.worker.update({ ...named(edit.worker), data: { maxJobs: edit.maxJobs } });
    case "group":
      return tx.group.update({ ...named(edit.group), data: { capacity: edit.capacity } });
    case "max_weekly_hours":
      return tx.worker.update({ ...named(edit.worker), data: { maxWeeklyHours: edit.maxWeeklyHours } });
    case "skills":
      return tx.worker.update({ ...named(edit.worker), data: { skills: edit.skills } });
    case "overrides":
      for (const change of edit.changes) await writeRule(tx, await idsOf(change), change.rule);
      return;
    case "time_off": {
      const { worker, ...span } = edit.spell;
      const spell = { planId, workerId: (await tx.worker.findUniqueOrThrow(named(worker))).id, ...span };
      await writeEdit(tx, planId, { kind: "overrides", changes: edit.changes });
      return edit.isOff ? tx.timeOff.create({ data: spell }) : tx.timeOff.deleteMany({ where: spell });
    }
    case "eligibility": {
      const pair = await idsOf(edit);
      return edit.listed ? tx.eligibility.create({ data: pair }) : tx.eligibility.deleteMany({ where: pair });
    }
  }
}
