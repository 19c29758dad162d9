/** A plan's mail, and what became of it. */

import type { Access } from "../../base/access";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import type { Delivery } from "../../db/deliveries";
import { viewPlan } from "../../db/plan/scope";
import type { MessageStatus } from "../../db/queue";
import type { Labelled } from "../../model/plan/plan";
import type { MailPause } from "./mail-queue";

export interface Mailbox extends Page<Delivery & { worker: Labelled | null }> {
  counts: Partial<Record<MessageStatus, number>>;
  /** What holds up all of this Allot's mail, and when it is next tried. */
  pause: { kind: MailPause; until: Date } | null;
}

/** Those that failed first, and else the latest. */
export function listMessages(
  access: Access,
  planId: string,
  page: number,
  to: "workers" | "groups" = "workers",
): Promise<Mailbox> {
  return viewPlan(access, planId, async (tx) => {
    const where = { planId, ...(to === "groups" ? { groupId: { not: null } } : { workerId: { not: null } }) };
    const groups = await tx.message.groupBy({ by: ["status"], where, _count: true });
    const total = groups.reduce((sum, { _count }) => sum + _count, 0);
    const position = positionOf(page, total, PAGE_SIZE);
    const items = await tx.$queryRaw<Mailbox["items"]>`
      SELECT message."id", "kind"::text, "recipient", "status"::text, "attempts", "problem", "updatedAt",
        json_build_object('key', coalesce(worker."key", team."key"), 'name', worker."name") AS "worker"
      FROM "Message" AS message
      LEFT JOIN "Worker" AS worker ON worker."planId" = message."planId" AND worker."id" = "workerId"
      LEFT JOIN "Group" AS team ON team."planId" = message."planId" AND team."id" = "groupId"
      WHERE message."planId" = ${planId}::uuid AND CASE WHEN ${to === "groups"} THEN "groupId" ELSE "workerId" END IS NOT NULL
      ORDER BY "status" <> 'failed', message."id" DESC OFFSET ${offsetOf(position)} LIMIT ${PAGE_SIZE}`;
    const counts = Object.fromEntries(groups.map(({ status, _count }) => [status, _count]));
    const queue = await tx.mailQueue.findFirst();
    const pause = queue?.pause && queue.pausedUntil ? { kind: queue.pause, until: queue.pausedUntil } : null;
    return { ...position, items, counts, pause };
  });
}
