/** What sending a queued message takes. The queue is the caller here, so only lib/features/mail may use these. */
import type { Role } from "../../base/roles";
import { hashSecret } from "../../base/secret";
import { database, type Transaction } from "../../db/client";
import type { Message } from "../../db/generated/client";
import type { PlanRecord } from "../../db/plan/scope";
import { queueWorkerMail, type MessageStatus } from "../../db/queue";
import type { Collection } from "../../model/plan/collection";
import type { Worker } from "../../model/plan/plan";
import { changeBetween, type Share } from "../../model/result/share";
import { readCollection } from "../collect/collection-status";
import { hasBeenMailed, type Linked } from "../collect/links";

export interface Outgoing extends Message {
  to?: { plan: PlanRecord; worker: Worker; collection: Collection | null } & Pick<
    Linked,
    "token" | "answeredAt" | "share" | "told"
  >;
  invited?: { workspace: string; role: Role };
  /** Whether the secret of an invitation or a reset still works. */
  isLive: boolean;
}

export interface Attempt {
  status: MessageStatus;
  problem?: string;
  recipient?: string;
  /** The share that the message told of. */
  told?: Share;
}

/** Null for a message that is no longer waiting, or has gone with its worker. */
export function loadOutgoing(id: number): Promise<Outgoing | null> {
  return database().$transaction(
    async (tx) => {
      const message = await tx.message.findFirst({ where: { id, status: "waiting" } });
      if (!message) return null;
      const { planId, workerId, invitationId } = message;
      if (planId && workerId) {
        const { worker, token, answeredAt, share, mailedTo, told } = await tx.link.findUniqueOrThrow({
          where: { planId_workerId: { planId, workerId } },
          include: { worker: { include: { plan: true } } },
        });
        const shares = {
          share: share as Share | null,
          told: hasBeenMailed({ ...worker, mailedTo }) ? (told as Share | null) : null,
        };
        const collection = await readCollection(tx, worker.planId);
        return {
          ...message,
          isLive: true,
          to: { plan: worker.plan, worker, collection, token, answeredAt, ...shares },
        };
      }
      const invitation =
        invitationId === null
          ? null
          : await tx.invitation.findUnique({
              where: { id: invitationId },
              include: { inviter: { include: { workspace: true } } },
            });
      const grant =
        invitation ?? (await tx.passwordReset.findUnique({ where: { tokenHash: hashSecret(message.secret ?? "") } }));
      return {
        ...message,
        isLive: grant !== null && grant.expiresAt > new Date(),
        ...(invitation && { invited: { workspace: invitation.inviter.workspace.name, role: invitation.role } }),
      };
    },
    { isolationLevel: "RepeatableRead" },
  );
}

export async function recordAttempt(
  { id, planId, workerId, replyTo, recipient }: Message,
  { told, status, ...attempt }: Attempt,
): Promise<void> {
  await database().$transaction(async (tx) => {
    // The link comes first, as it does for whoever publishes or erases.
    if (status === "sent" && planId && workerId) {
      const address = attempt.recipient ?? recipient;
      const [link] = await tx.$queryRaw<{ share: Share }[]>`
        UPDATE "Link" SET "mailedTo" = ${address},
          "told" = coalesce(${told ? JSON.stringify(told) : null}::text::jsonb, CASE WHEN "mailedTo" = ${address} THEN "told" END)
        WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} RETURNING "share"`;
      // Whoever published while this was being sent took it for one that would tell the news.
      if (told && link && changeBetween(told, link.share))
        await queueWorkerMail(tx, planId, replyTo ?? "", [{ workerId, kind: "change", recipient }]);
    }
    await tx.message.updateMany({
      where: { id },
      data: {
        status,
        problem: null,
        ...attempt,
        ...(status !== "waiting" && { secret: null }),
        ...(status !== "cancelled" && { attempts: { increment: 1 } }),
      },
    });
    if (planId && workerId && (status === "sent" || status === "failed")) await supersedeFailures(tx, planId, workerId);
  });
}

/** Every message carries the link, so any stands in for an invitation or a reminder. Only a result does for a result. */
async function supersedeFailures(tx: Transaction, planId: string, workerId: number): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Message" AS failed SET "status" = 'cancelled', "problem" = 'A later message reached them.'
    FROM "Message" AS later
    WHERE failed."planId" = ${planId}::uuid AND failed."workerId" = ${workerId} AND failed."status" = 'failed'
      AND later."planId" = failed."planId" AND later."workerId" = failed."workerId"
      AND later."status" = 'sent' AND later."id" > failed."id"
      AND (failed."kind" IN ('invitation', 'reminder') OR later."kind" IN ('result', 'change'))`;
}
