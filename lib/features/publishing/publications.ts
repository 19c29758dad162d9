/** Publishing gives each link its own share of a result, so a worker's page never loads anyone else's. */

import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertUnchanged, resultValue, type ExpectedValues } from "../../base/expected-values";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { viewPlan, withPlanLock, type PlanRecord } from "../../db/plan/scope";
import { forgetPostponed } from "../../db/plan/started-shifts";
import type { MessageKind } from "../../db/queue";
import { identityOf } from "../../model/plan/identity";
import type { Report } from "../../model/result/report";
import { changeBetween, sharesOf } from "../../model/result/share";
import { fact } from "../../wording/fact";
import { stopAnswers } from "../collect/collection-status";
import { hasBeenMailed, withLinks, type Linked } from "../collect/links";
import { mailEach, type Mailing } from "../mail/mailings";
import { publishToSupervisors } from "../mail/supervisor-mailings";
import { readResult } from "../results/load-result";
import { stopConsulting } from "../supervisors/consultations";

export interface PublishOptions {
  /** Mails those who have not been told their share, or have been told another. */
  byMail?: boolean;
  stopsAnswers?: boolean;
  expected?: ExpectedValues;
}

export interface Publication extends Mailing {
  /** Those whose share differs from the one published before. The first time, everyone. */
  changed: number;
}

function assertAsExpected({ publishedResult }: PlanRecord, wanted: number | null, expected?: ExpectedValues): void {
  assertUnchanged(expected, resultValue(publishedResult), resultValue(wanted));
}

/** It also becomes the final result: what people have been told is what a later Assign should keep. */
export function publishResult(
  access: Access,
  planId: string,
  number: number,
  { byMail, stopsAnswers, expected }: PublishOptions = {},
): Promise<Publication> {
  return withPlanLock(access, planId, async (tx, plan) => {
    assertAsExpected(plan, number, expected);
    const saved = await readResult(tx, plan, number);
    if (saved.isOvertaken && !saved.isPublished) throw new InputError(fact("publish.overtaken", { number }));
    const workers = await writeShares(tx, planId, saved.report, await withLinks(tx, planId));
    await forgetPostponed(tx, plan);
    const published = await tx.plan.update({
      where: { id: planId },
      data: { publishedResult: number, finalResult: number, publications: { increment: 1 } },
    });
    if (stopsAnswers) {
      await stopAnswers(tx, access, planId);
      await stopConsulting(tx, access, planId);
    }
    await logActivity(tx, access, planId, { code: "activity.published", resultNumber: number });

    const mailing = await mailEach(tx, access, planId, byMail ? workers : [], newsFor);
    const supervisors = await publishToSupervisors(tx, access, published, saved.report, Boolean(byMail));
    return {
      queued: mailing.queued + supervisors.queued,
      unreachable: mailing.unreachable + supervisors.unreachable,
      changed: workers.filter(({ isChanged }) => isChanged).length,
    };
  });
}

/**
 * Publishes a result that differs from the published one only for the workers with the keys `moved`, and tells those.
 * The transaction must hold the plan. `by` is null where no member decided it.
 */
export async function publishChange(
  tx: Transaction,
  planId: string,
  number: number,
  report: Report,
  moved: Set<string>,
  { by, byMail }: { by: Pick<Access, "email"> | null; byMail: boolean },
): Promise<void> {
  const linked = (await withLinks(tx, planId)).filter(({ key }) => moved.has(key));
  const workers = await writeShares(tx, planId, report, linked);
  const data = { publishedResult: number, publications: { increment: 1 } };
  const published = await tx.plan.update({ where: { id: planId }, data });
  const sender = by ?? { email: "" };
  await mailEach(tx, sender, planId, byMail ? workers : [], newsFor);
  await publishToSupervisors(tx, sender, published, report, byMail);
}

async function writeShares(tx: Transaction, planId: string, report: Report, linked: Linked[]): Promise<Linked[]> {
  const shareOf = sharesOf(report);
  const workers = linked.map((worker) => {
    const share = shareOf(identityOf(worker));
    return { ...worker, share, isChanged: !worker.share || changeBetween(worker.share, share) !== null };
  });
  const rows = workers.map(({ id, share, isChanged }) => ({ workerId: id, share, isChanged }));
  await tx.$executeRaw`
    UPDATE "Link" AS link SET "share" = given."share", "isChanged" = given."isChanged"
    FROM json_populate_recordset(NULL::"Link", ${JSON.stringify(rows)}::text::json) AS given
    WHERE link."planId" = ${planId}::uuid AND link."workerId" = given."workerId"`;
  return workers;
}

function newsFor(worker: Linked): MessageKind[] {
  const { share, told } = worker;
  if (!share || !told || !hasBeenMailed(worker)) return share?.cause === "absent" ? [] : ["result"];
  return changeBetween(told, share) ? ["change"] : [];
}

export function getPublication(
  access: Access,
  planId: string,
): Promise<{ result: number | null; sequence: number; draft: number | null }> {
  return viewPlan(access, planId, async (_, { publishedResult, publications, lastResult }) => ({
    result: publishedResult,
    sequence: publications,
    draft: lastResult === (publishedResult ?? 0) ? null : lastResult,
  }));
}

/** The shares stay, unseen, so that the next publication knows who is affected. */
export function withdrawResult(access: Access, planId: string, expected?: ExpectedValues): Promise<void> {
  return withPlanLock(access, planId, async (tx, plan) => {
    assertAsExpected(plan, null, expected);
    if (plan.publishedResult === null) return;
    await tx.plan.update({ where: { id: planId }, data: { publishedResult: null } });
    await logActivity(tx, access, planId, { code: "activity.withdrew", resultNumber: plan.publishedResult });
  });
}
