/** Publishing gives each link its own share of a result, so a worker's page never loads anyone else's. */
import type { Access } from "../auth/access";
import { InputError } from "../plan/input-error";
import { assertUnchanged, resultValue, type Seen } from "../plan/seen";
import { changeBetween, sharesOf } from "../plan/share";
import { quote } from "../plan/words";
import { logActivity } from "./activity";
import type { Transaction } from "./client";
import { stopAnswers } from "./collection";
import { withLinks, type Linked } from "./links";
import { mailEach, type Mailing } from "./mailings";
import { readResult, type SavedResult } from "./results";
import { holdPlan, type PlanRecord } from "./scope";

export interface PublishOptions {
  /** Mails those who have not been told their share, or have been told another. */
  byMail?: boolean;
  stopsAnswers?: boolean;
  seen?: Seen;
}

export interface Publication extends Mailing {
  /** Those whose share differs from the one published before. The first time, everyone. */
  changed: number;
}

function assertAsSeen({ publishedResult }: PlanRecord, wanted: number | null, seen?: Seen): void {
  assertUnchanged(seen, resultValue(publishedResult), resultValue(wanted));
}

/** The keys that an out-of-date result has for workers who were renamed since. Nobody may be shown another's share. */
async function keysIn(
  tx: Transaction,
  { plan, report, isCurrent }: SavedResult,
  workers: Linked[],
): Promise<Map<number, string>> {
  const formers = isCurrent ? [] : await tx.formerKey.findMany({ where: { planId: plan.id } });
  const known = new Set(report.workers.map(({ key }) => key));
  const holders = new Map(workers.map(({ key, id }) => [key, id]));
  const keys = new Map<number, string>();
  for (const { workerId, key } of formers.filter((former) => known.has(former.key))) {
    if ((holders.get(key) ?? workerId) !== workerId)
      throw new InputError(
        `${quote(key)} has stood for two people in this plan. Assign again, and publish that result.`,
      );
    holders.set(key, workerId);
    keys.set(workerId, key);
  }
  for (const { id, key } of workers) if (known.has(key)) keys.delete(id);
  return keys;
}

/** It also becomes the final result: what people have been told is what a later Assign should keep. */
export function publishResult(
  access: Access,
  planId: string,
  number: number,
  { byMail, stopsAnswers, seen }: PublishOptions = {},
): Promise<Publication> {
  return holdPlan(access, planId, async (tx, plan) => {
    assertAsSeen(plan, number, seen);
    const saved = await readResult(tx, plan, number);
    const linked = await withLinks(tx, planId);
    const [shareOf, keyOf] = [sharesOf(saved.report), await keysIn(tx, saved, linked)];
    const workers = linked.map((worker) => {
      const share = shareOf(keyOf.get(worker.id) ?? worker.key);
      return { ...worker, share, isChanged: !worker.share || changeBetween(worker.share, share) !== null };
    });
    const rows = workers.map(({ id, share, isChanged }) => ({ workerId: id, share, isChanged }));
    await tx.$executeRaw`
      UPDATE "Link" AS link SET "share" = given."share", "isChanged" = given."isChanged"
      FROM json_populate_recordset(NULL::"Link", ${JSON.stringify(rows)}::text::json) AS given
      WHERE link."planId" = ${planId}::uuid AND link."workerId" = given."workerId"`;
    await tx.plan.update({
      where: { id: planId },
      data: { publishedResult: number, finalResult: number, publications: { increment: 1 } },
    });
    if (stopsAnswers) await stopAnswers(tx, access, planId);
    await logActivity(tx, access, planId, { verb: "published", resultNumber: number });

    const mailing = await mailEach(tx, access, planId, byMail ? workers : [], ({ share, told }) => {
      if (!share || !told) return share?.cause === "absent" ? [] : ["result"];
      return changeBetween(told, share) ? ["change"] : [];
    });
    return { ...mailing, changed: rows.filter(({ isChanged }) => isChanged).length };
  });
}

/** The shares stay, unseen, so that the next publication knows who is affected. */
export function withdrawResult(access: Access, planId: string, seen?: Seen): Promise<void> {
  return holdPlan(access, planId, async (tx, plan) => {
    assertAsSeen(plan, null, seen);
    if (plan.publishedResult === null) return;
    await tx.plan.update({ where: { id: planId }, data: { publishedResult: null } });
    await logActivity(tx, access, planId, { verb: "withdrew", resultNumber: plan.publishedResult });
  });
}
