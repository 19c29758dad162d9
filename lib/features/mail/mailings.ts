/** Decides who is mailed, and queues it. */

import type { Access } from "../../base/access";
import { addressOf } from "../../base/email-address";
import { InputError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { withPlanLock } from "../../db/plan/scope";
import { queueWorkerMail, type Addressee, type MessageKind, type MessageStatus } from "../../db/queue";
import { takesAnswers } from "../../model/plan/collection";
import { fact } from "../../wording/fact";
import { askedAmong, readCollection } from "../collect/collection-status";
import { hasBeenMailed, withLinks, type Linked } from "../collect/links";
import { retryRequestMail } from "./request-mailings";

export const AUDIENCES = ["uninvited", "everyone", "silent", "failed"] as const;
/** A number is one worker's id. */
export type Audience = (typeof AUDIENCES)[number] | number;

export interface Mailing {
  queued: number;
  /** Those who were to be mailed, but have no address or no link. */
  unreachable: number;
}

export function mailLinks(access: Access, planId: string, audience: Audience): Promise<Mailing> {
  return withPlanLock(access, planId, async (tx) => {
    if (audience === "silent" && !takesAnswers(await readCollection(tx, planId)))
      throw new InputError(fact("mail.nothingToRemindOf"));
    const linked = await withLinks(tx, planId, typeof audience === "number" ? audience : undefined);
    const isAsking = typeof audience !== "number" && audience !== "failed";
    const workers = isAsking ? await askedAmong(tx, planId, linked) : linked;
    const failed = audience === "failed" ? await kindsBy(tx, planId, "failed") : null;
    const mailing = await mailEach(tx, access, planId, workers, (worker) => {
      if (failed) return failed.get(worker.id) ?? [];
      if (audience === "silent") return worker.answeredAt ? [] : ["reminder"];
      return audience === "uninvited" && hasBeenMailed(worker) ? [] : ["invitation"];
    });
    if (failed) {
      mailing.queued += await retryRequestMail(tx, planId);
      await tx.$executeRaw`
        DELETE FROM "Message" AS earlier USING "Message" AS again
        WHERE earlier."planId" = ${planId}::uuid AND earlier."status" = 'failed' AND again."status" = 'waiting'
          AND (again."planId", again."workerId", again."kind") = (earlier."planId", earlier."workerId", earlier."kind")`;
    }
    const code = audience === "silent" ? "activity.reminded" : failed ? "activity.mailedAgain" : "activity.mailedLinks";
    if (mailing.queued > 0) await logActivity(tx, access, planId, { code, params: { count: mailing.queued } });
    return mailing;
  });
}

/** Queues no message of which the like is waiting, so a double click sends one. */
export async function mailEach(
  tx: Transaction,
  access: Pick<Access, "email">,
  planId: string,
  workers: Linked[],
  kindsFor: (worker: Linked) => MessageKind[],
): Promise<Mailing> {
  const waiting = await kindsBy(tx, planId, "waiting");
  const addressees: Addressee[] = [];
  let unreachable = 0;
  for (const worker of workers) {
    const kinds = kindsFor(worker).filter((kind) => !waiting.get(worker.id)?.includes(kind));
    const recipient = worker.token && addressOf(worker);
    if (recipient) addressees.push(...kinds.map((kind) => ({ workerId: worker.id, kind, recipient })));
    else if (kinds.length > 0) unreachable++;
  }
  return { queued: await queueWorkerMail(tx, planId, access.email, addressees), unreachable };
}

async function kindsBy(tx: Transaction, planId: string, status: MessageStatus): Promise<Map<number, MessageKind[]>> {
  const rows = await tx.$queryRaw<{ workerId: number; kinds: MessageKind[] }[]>`
    SELECT "workerId", array_agg(DISTINCT "kind"::text) AS "kinds" FROM "Message"
    WHERE "planId" = ${planId}::uuid AND "status"::text = ${status} AND "requestId" IS NULL GROUP BY "workerId"`;
  return new Map(rows.map(({ workerId, kinds }) => [workerId, kinds]));
}
