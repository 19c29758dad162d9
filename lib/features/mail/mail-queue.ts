/**
 * The pace of outgoing mail, and its pauses. It is all by the database's clock, as the queue is. The queue is the
 * caller here, so only lib/features/mail may use these.
 */
import { database } from "../../db/client";
import type { MailPause, Message } from "../../db/generated/client";
import { MAIL_TASK, requeueMessage } from "../../db/queue";

export type { MailPause };

export interface Hold {
  until: Date;
  /** Null when mail is only waiting for the next minute. */
  pause: MailPause | null;
  /** For a pause that has just begun: how many there have been with no answer between. */
  inARow?: number;
}

/** Null if a message may go now. After `perMinute` messages comes a minute with none, so no minute ever has more. */
export async function currentHold(perMinute: number): Promise<Hold | null> {
  const [hold] = await database().$queryRaw<Hold[]>`
    SELECT "pause"::text, "until" FROM "MailQueue",
      coalesce("pausedUntil", CASE WHEN "sentInRound" >= ${perMinute} THEN "triedAt" + interval '1 minute' END) AS "until"
    WHERE "until" > now() AND "triedAt" <= now()`;
  return hold ?? null;
}

/** The server has answered for one message, which ends any pause. */
export async function noteAnswer(isSent: boolean): Promise<void> {
  await database().$executeRaw`
    INSERT INTO "MailQueue" AS queue ("sentInRound") VALUES (${Number(isSent)})
    ON CONFLICT ("id") DO UPDATE SET "pause" = NULL, "pausedUntil" = NULL, "failures" = 0, "triedAt" = now(),
      "sentInRound" = excluded."sentInRound"
        + CASE WHEN now() - queue."triedAt" BETWEEN '0' AND '1 minute' THEN queue."sentInRound" ELSE 0 END`;
}

/** The wait starts at `seconds`, and doubles with each pause in a row, up to an hour. */
export async function pauseMail(pause: MailPause, seconds: number): Promise<Hold> {
  const [hold] = await database().$queryRaw<Hold[]>`
    INSERT INTO "MailQueue" AS queue ("pause", "pausedUntil", "failures")
    VALUES (${pause}::text::"MailPause", now() + make_interval(secs => ${seconds}), 1)
    ON CONFLICT ("id") DO UPDATE SET "pause" = excluded."pause", "failures" = queue."failures" + 1, "triedAt" = now(),
      "pausedUntil" = now() + make_interval(secs => least(3600, ${seconds} * 2 ^ least(queue."failures", 12)))
    RETURNING "pause"::text, "pausedUntil" AS "until", "failures" AS "inARow"`;
  return hold;
}

/** Puts off every message until the hold ends. `message` is the one in hand, which goes last if it began the pause. */
export async function holdMail({ until, inARow }: Hold, message: Message, problem: string | null): Promise<void> {
  await database().$transaction(async (tx) => {
    await tx.$queryRaw`
      SELECT count(*) FROM graphile_worker.reschedule_jobs(
        ARRAY(SELECT id FROM graphile_worker.jobs WHERE task_identifier = ${MAIL_TASK} AND run_at < ${until}), run_at => ${until})`;
    await requeueMessage(tx, message, new Date(until.getTime() + (inARow ? 1 : 0)));
    // A plan's page shows the pause itself. An invitation to the team has only its own line.
    if (problem && !message.planId)
      await tx.message.updateMany({ where: { id: message.id, status: "waiting" }, data: { problem } });
  });
}

/** Lets the next message try at once. The pause is still shown until one gets an answer. */
export async function resumeMail(): Promise<void> {
  await database().$queryRaw`
    WITH paused AS (UPDATE "MailQueue" SET "pausedUntil" = date_trunc('second', now()) WHERE "pausedUntil" > now() RETURNING 1)
    SELECT count(*) FROM paused, graphile_worker.reschedule_jobs(
      ARRAY(SELECT id FROM graphile_worker.jobs WHERE task_identifier = ${MAIL_TASK} AND run_at > now() AND EXISTS (SELECT FROM paused)),
      run_at => now())`;
}
