/** An edit and the result that follows from it, saved together or not at all. */

import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { computeDigest } from "../../db/plan/digest";
import { readRuleRows, replaceRuleRows } from "../../db/plan/rule-tables";
import { editPlan, type PlanRecord } from "../../db/plan/scope";
import { readRecords, recordsSince, withoutPostponed, writeRecords } from "../../db/plan/started-shifts";
import { writeListedRank, writeRule, type PlanPair } from "../../db/plan/stored-pairs";
import { isTimed, type KeyPair } from "../../model/plan/plan";
import type { Edit } from "../../model/result/edit";
import type { Report } from "../../model/result/report";
import { comparedWithPast, recorderOf } from "../../model/result/result-past";
import { recordFinder } from "../../model/rota/past";
import { fact } from "../../wording/fact";
import { insertResult, packed, type NewResult } from "./saved-results";

/**
 * Refuses a plan that has changed since `fromRevision`. Returns the new result's number.
 * `replaces` is the number of the result that the change was made to.
 */
export async function saveChange(
  access: Access,
  planId: string,
  fromRevision: number,
  edit: Edit,
  given: NewResult,
  replaces?: number,
): Promise<number> {
  const result = await packed(given);
  const save = async (tx: Transaction, plan: PlanRecord): Promise<number> => {
    if (result.report.rota) await holdToPast(tx, plan, result.report, edit);
    await writeEdit(tx, planId, edit);
    const number = await insertResult(tx, access, planId, await computeDigest(tx, planId), result);
    // A change to a posted rota is what is now worked, so the next Assign must keep it.
    if (result.report.rota && plan.finalResult === replaces)
      await tx.plan.update({ where: { id: planId }, data: { finalResult: number } });
    return number;
  };
  return editPlan(access, planId, save, fromRevision);
}

/** Only a correction may change who worked a shift, and it changes the record too. */
async function holdToPast(tx: Transaction, plan: PlanRecord, report: Report, edit: Edit): Promise<void> {
  const past = withoutPostponed(plan, await readRecords(tx, plan.id, recordsSince(report)));
  const corrected = edit.kind === "correction" ? edit.job : undefined;
  if (comparedWithPast(report, past).differing.some((key) => key !== corrected))
    throw new ConflictError(fact("result.changesStarted"));
  const job = report.jobs.filter(isTimed).find(({ key }) => key === corrected);
  const record = job && recordFinder(past)(job);
  if (record)
    await writeRecords(tx, plan.id, [{ ...record, draft: null, people: recorderOf(report)(job)?.people ?? [] }]);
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
    case "correction":
      for (const change of edit.changes) await writeRule(tx, await idsOf(change), change.rule);
      return;
    case "time_off": {
      const { worker, ...span } = edit.spell;
      const spell = { planId, workerId: (await tx.worker.findUniqueOrThrow(named(worker))).id, ...span };
      await writeEdit(tx, planId, { kind: "overrides", changes: edit.changes });
      return edit.isOff
        ? tx.timeOff.create({ data: spell })
        : tx.timeOff.deleteMany({ where: { first: "", last: "", ...spell, type: undefined } });
    }
    case "rule": {
      const rules = (await readRuleRows(tx, planId, "rules")).map(({ id: _, ...rule }) => rule);
      const at = edit.number - 1;
      return replaceRuleRows(
        tx,
        planId,
        "rules",
        edit.rule ? rules.toSpliced(at, 0, edit.rule) : rules.toSpliced(at, 1),
      );
    }
    case "eligibility": {
      const pair = await idsOf(edit);
      return writeListedRank(tx, pair, edit.listed ? null : undefined);
    }
  }
}
