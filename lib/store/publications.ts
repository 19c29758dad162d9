/** Publishing gives each link its own share of a result, so a worker's page never loads anyone else's. */
import type { Access } from "../auth/access";
import { identityOf } from "../plan/identity";
import { InputError } from "../plan/input-error";
import { assertUnchanged, resultValue, type Seen } from "../plan/seen";
import { changeBetween, sharesOf } from "../plan/share";
import { logActivity } from "./activity";
import { stopAnswers } from "./collection";
import { hasBeenMailed, withLinks } from "./links";
import { mailEach, type Mailing } from "./mailings";
import { forgetPostponed } from "./past";
import { readResult } from "./results";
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
    if (saved.isOvertaken && !saved.isPublished)
      throw new InputError(
        `Result ${number} gives shifts that have started to other people than those who worked them. Update it, and publish that result.`,
      );
    const shareOf = sharesOf(saved.report);
    const workers = (await withLinks(tx, planId)).map((worker) => {
      const share = shareOf(identityOf(worker));
      return { ...worker, share, isChanged: !worker.share || changeBetween(worker.share, share) !== null };
    });
    const rows = workers.map(({ id, share, isChanged }) => ({ workerId: id, share, isChanged }));
    await tx.$executeRaw`
      UPDATE "Link" AS link SET "share" = given."share", "isChanged" = given."isChanged"
      FROM json_populate_recordset(NULL::"Link", ${JSON.stringify(rows)}::text::json) AS given
      WHERE link."planId" = ${planId}::uuid AND link."workerId" = given."workerId"`;
    await forgetPostponed(tx, plan);
    await tx.plan.update({
      where: { id: planId },
      data: { publishedResult: number, finalResult: number, publications: { increment: 1 } },
    });
    if (stopsAnswers) await stopAnswers(tx, access, planId);
    await logActivity(tx, access, planId, { verb: "published", resultNumber: number });

    const mailing = await mailEach(tx, access, planId, byMail ? workers : [], (worker) => {
      const { share, told } = worker;
      if (!share || !told || !hasBeenMailed(worker)) return share?.cause === "absent" ? [] : ["result"];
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
