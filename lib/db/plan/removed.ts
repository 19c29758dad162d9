/** Workers and jobs that leave a plan, and come back to it. */
import type { RemovedItem } from "../../model/plan/successors";
import { sharesOf } from "../../model/result/share";
import { intList } from "../bulk";
import { fragments, type Transaction } from "../client";
import type { Message, Plan as PlanRecord, Side } from "../generated/client";
import { queueWorkerMail } from "../queue";
import { readResultRow, reportIn } from "./result-rows";

export type { Side };

export const readRemoved = (tx: Transaction, planId: string, side: Side): Promise<RemovedItem[]> =>
  tx.removed.findMany({ where: { planId, side }, select: { identity: true, key: true, name: true, email: true } });

/** Deletes the rows, and keeps what it takes to know them again. */
export async function removeRows(tx: Transaction, planId: string, side: Side, ids: number[]): Promise<void> {
  if (ids.length === 0) return;
  const { sql } = fragments();
  const rows = sql`"planId" = ${planId}::uuid AND "id" = ANY (${intList(ids)}::text::int[])`;
  if (side === "jobs") {
    await tx.$executeRaw`
      WITH gone AS (DELETE FROM "Job" WHERE ${rows} RETURNING *)
      INSERT INTO "Removed" ("planId", "side", "identity", "rowId", "key", "name", "renamedAt")
      SELECT "planId", 'jobs', coalesce("identity", "key"), "id", "key", "name", "renamedAt" FROM gone`;
    return;
  }
  await tx.$executeRaw`
    WITH gone AS (DELETE FROM "Worker" WHERE ${rows} RETURNING *)
    INSERT INTO "Removed" ("planId", "side", "identity", "rowId", "key", "name", "email", "hourlyCost", "keyedAt", "renamedAt", "link", "messages")
    SELECT "planId", 'workers', coalesce("identity", "key"), "id", "key", "name", "email", "hourlyCost", "keyedAt", "renamedAt",
      (SELECT to_jsonb(link) FROM "Link" AS link WHERE "planId" = gone."planId" AND "workerId" = gone."id"),
      (SELECT jsonb_agg(message) FROM "Message" AS message WHERE "planId" = gone."planId" AND "workerId" = gone."id")
    FROM gone`;
}

/**
 * Forgets the removal of those whose rows are back. A worker's page shows their part of the published result again.
 * Only an undo gives them their old link: anyone else who is added may just share their name.
 */
export async function restoreRemoved(
  tx: Transaction,
  plan: PlanRecord,
  side: Side,
  returned: { id: number; identity: string }[],
  isUndo: boolean,
): Promise<void> {
  if (returned.length === 0) return;
  const { sql } = fragments();
  const planId = plan.id;
  const identities = JSON.stringify(returned.map(({ identity }) => identity));
  const theirs = sql`"Removed"."planId" = ${planId}::uuid AND "side" = ${side}::text::"Side"
    AND "identity" IN (SELECT json_array_elements_text(${identities}::text::json))`;
  if (side === "workers" && isUndo) {
    await tx.$executeRaw`
      INSERT INTO "Link" SELECT old.* FROM "Removed", jsonb_populate_record(NULL::"Link", "link") AS old
      WHERE ${theirs} AND "link" IS NOT NULL`;
    const messages = sql`"Removed", jsonb_populate_recordset(NULL::"Message", "messages") AS old WHERE ${theirs}`;
    await tx.$executeRaw`INSERT INTO "Message" SELECT old.* FROM ${messages} AND "status" <> 'waiting'`;
    const waiting = await tx.$queryRaw<(Pick<Message, "kind" | "recipient"> & { workerId: number; replyTo: string })[]>`
      SELECT "workerId", "kind"::text, "recipient", "replyTo" FROM ${messages} AND "status" = 'waiting'`;
    if (waiting.length > 0) await queueWorkerMail(tx, planId, waiting[0].replyTo, waiting);
  }
  await tx.$executeRaw`DELETE FROM "Removed" WHERE ${theirs}`;
  if (side === "jobs" || plan.publishedResult === null) return;

  const shareOf = sharesOf(await reportIn(tx, planId, await readResultRow(tx, planId, plan.publishedResult)));
  const shares = returned.map(({ id, identity }) => ({ workerId: id, share: shareOf(identity) }));
  await tx.$executeRaw`
    INSERT INTO "Link" ("planId", "workerId", "token", "feedToken", "share")
    SELECT ${planId}::uuid, "workerId", "new_link_token"(), "new_link_token"(), "share"
    FROM json_populate_recordset(NULL::"Link", ${JSON.stringify(shares)}::text::json)
    ON CONFLICT ("planId", "workerId") DO UPDATE SET "share" = excluded."share"`;
}
