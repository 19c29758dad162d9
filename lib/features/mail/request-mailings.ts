/** Queues the mail that tells workers what has become of a request. */
import { addressOf } from "../../base/email-address";
import type { Transaction } from "../../db/client";
import { requeueMessage } from "../../db/queue";
import { canMail } from "../../web/can-mail";

/** The letter is written as it is sent, so one that is waiting will tell this news too. */
export async function mailAboutRequest(
  tx: Transaction,
  planId: string,
  requestId: number,
  workerIds: number[],
  replyTo?: string,
): Promise<void> {
  if (!canMail() || workerIds.length === 0) return;
  const workers = await tx.worker.findMany({
    where: {
      planId,
      id: { in: workerIds },
      link: { is: { token: { not: null } } },
      messages: { none: { requestId, status: "waiting" } },
    },
  });
  for (const worker of workers) {
    const recipient = addressOf(worker);
    if (!recipient) continue;
    const data = { planId, workerId: worker.id, requestId, kind: "decision" as const, recipient, replyTo };
    await requeueMessage(tx, await tx.message.create({ data }), new Date());
  }
}

/** Returns how many are queued again. */
export async function retryRequestMail(tx: Transaction, planId: string): Promise<number> {
  const messages = await tx.message.updateManyAndReturn({
    where: { planId, requestId: { not: null }, status: "failed" },
    data: { status: "waiting", attempts: 0, problem: null },
  });
  for (const message of messages) await requeueMessage(tx, message, new Date());
  return messages.length;
}
