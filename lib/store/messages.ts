/** A plan's mail, and what became of it. */
import type { Access } from "../auth/access";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../plan/paging";
import type { Labelled } from "../plan/plan";
import type { MailPause } from "./mail-queue";
import type { MessageKind, MessageStatus } from "./queue";
import { viewPlan } from "./scope";

export interface Delivery {
  id: number;
  kind: MessageKind;
  recipient: string;
  status: MessageStatus;
  attempts: number;
  problem: string | null;
  updatedAt: Date;
}

export interface Mailbox extends Page<Delivery & { worker: Labelled | null }> {
  counts: Partial<Record<MessageStatus, number>>;
  /** What holds up all of this Allot's mail, and when it is next tried. */
  pause: { kind: MailPause; until: Date } | null;
}

export const DELIVERY = {
  id: true,
  kind: true,
  recipient: true,
  status: true,
  attempts: true,
  problem: true,
  updatedAt: true,
} as const;

/** Those that failed first, and else the latest. */
export function listMessages(access: Access, planId: string, page: number): Promise<Mailbox> {
  return viewPlan(access, planId, async (tx) => {
    const groups = await tx.message.groupBy({ by: ["status"], where: { planId }, _count: true });
    const total = groups.reduce((sum, { _count }) => sum + _count, 0);
    const position = positionOf(page, total, PAGE_SIZE);
    const items = await tx.$queryRaw<Mailbox["items"]>`
      SELECT message."id", "kind"::text, "recipient", "status"::text, "attempts", "problem", "updatedAt",
        json_build_object('key', "key", 'name', "name") AS "worker"
      FROM "Message" AS message JOIN "Worker" AS worker ON worker."planId" = message."planId" AND worker."id" = "workerId"
      WHERE message."planId" = ${planId}::uuid
      ORDER BY "status" <> 'failed', message."id" DESC OFFSET ${offsetOf(position)} LIMIT ${PAGE_SIZE}`;
    const counts = Object.fromEntries(groups.map(({ status, _count }) => [status, _count]));
    const queue = await tx.mailQueue.findFirst();
    const pause = queue?.pause && queue.pausedUntil ? { kind: queue.pause, until: queue.pausedUntil } : null;
    return { ...position, items, counts, pause };
  });
}
