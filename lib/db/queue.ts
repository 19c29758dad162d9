/** Puts work on the queue, in the transaction of whatever calls for it: both are saved, or neither. */
import type { Transaction } from "./client";
import type { Message, MessageKind } from "./generated/client";

export type { MessageKind };
export type { MessageStatus } from "./generated/client";

export const MAIL_TASK = "mail";
export const TURN_TASK = "turn";

/** A lower number goes first, so that a reset never waits behind a cohort's results. */
const URGENT = 0;
const BULK = 10;

/** A worker, or a group's supervisor. */
export type Addressee = { kind: MessageKind; recipient: string } & ({ workerId: number } | { groupId: number });

export async function queueAccountMail(
  tx: Transaction,
  data: { kind: "team" | "reset"; recipient: string; secret: string; invitationId?: string; replyTo?: string },
): Promise<void> {
  await queueMessages(tx, [(await tx.message.create({ data })).id], URGENT);
}

/** Returns how many were queued. */
export async function queueWorkerMail(
  tx: Transaction,
  planId: string,
  replyTo: string,
  addressees: Addressee[],
): Promise<number> {
  const rows = await tx.$queryRaw<{ id: number }[]>`
    INSERT INTO "Message" ("planId", "replyTo", "workerId", "groupId", "kind", "recipient")
    SELECT ${planId}::uuid, ${replyTo}, "workerId", "groupId", "kind", "recipient"
    FROM json_populate_recordset(NULL::"Message", ${JSON.stringify(addressees)}::text::json) RETURNING "id"`;
  await queueMessages(
    tx,
    rows.map(({ id }) => id),
    BULK,
  );
  return rows.length;
}

/** Gives a waiting message a new job, in place of the one that is ending. */
export async function requeueMessage(tx: Transaction, { id, planId }: Message, runAt: Date): Promise<void> {
  await tx.$queryRaw`
    SELECT count(*) FROM graphile_worker.add_job(${MAIL_TASK}, json_build_object('id', ${id}::int),
      run_at => ${runAt}, priority => ${planId ? BULK : URGENT}::int)`;
}

/**
 * A job is a workspace's turn to have one run done. A workspace has one waiting at most, and its named queue lets one
 * be under way, so however many runs it asks for, the others come between.
 */
export async function queueTurn(tx: Transaction, workspaceId: string, place: "in place" | "last"): Promise<void> {
  await tx.$queryRaw`
    SELECT count(*) FROM graphile_worker.add_job(${TURN_TASK}, json_build_object('workspaceId', ${workspaceId}::text),
      queue_name => ${workspaceId}, job_key => ${workspaceId}, job_key_mode => ${place === "last" ? "replace" : "preserve_run_at"})`;
}

/** Makes the queue anew from the tables, which a backup holds. */
export const REQUEUE = `
  SELECT graphile_worker.add_job('${MAIL_TASK}', json_build_object('id', "id"), priority => ${BULK})
  FROM "Message" WHERE "status" = 'waiting';
  SELECT graphile_worker.add_job('${TURN_TASK}', json_build_object('workspaceId', id), queue_name => id, job_key => id)
  FROM (SELECT DISTINCT "workspaceId"::text AS id FROM "Run" WHERE "endedAt" IS NULL) AS workspace`;

async function queueMessages(tx: Transaction, ids: number[], priority: number): Promise<void> {
  if (ids.length === 0) return;
  await tx.$queryRaw`
    SELECT count(*) FROM graphile_worker.add_jobs(ARRAY(
      SELECT json_populate_record(NULL::graphile_worker.job_spec, json_build_object(
        'identifier', ${MAIL_TASK}::text, 'payload', json_build_object('id', id), 'priority', ${priority}::int))
      FROM unnest(${`{${ids.join()}}`}::text::int[]) AS id))`;
}
