/** Takes back what was dated by a clock that ran ahead, so that nothing waits or stays valid until that date. */
import { database } from "./client";

export interface Lifetimes {
  resetMs: number;
  invitationMs: number;
}

/** Each time is judged by the clock that wrote it: the queue's by the database's, and the others by this machine's. */
export async function pullBackFutureTimes({ resetMs, invitationMs }: Lifetimes): Promise<void> {
  const client = database();
  const now = new Date();
  const latestReset = new Date(now.getTime() + resetMs);
  const latestInvitation = new Date(now.getTime() + invitationMs);
  await client.$executeRaw`UPDATE "Session" SET "createdAt" = ${now} WHERE "createdAt" > ${now}`;
  await client.$executeRaw`UPDATE "ApiToken" SET "usedAt" = ${now} WHERE "usedAt" > ${now}`;
  await client.$executeRaw`UPDATE "Run" SET "endedAt" = ${now} WHERE "endedAt" > ${now}`;
  await client.$executeRaw`UPDATE "PasswordReset" SET "expiresAt" = ${latestReset} WHERE "expiresAt" > ${latestReset}`;
  await client.$executeRaw`
    UPDATE "Invitation" SET "expiresAt" = ${latestInvitation} WHERE "expiresAt" > ${latestInvitation}`;
  await client.$executeRaw`DELETE FROM "MailQueue" WHERE "triedAt" > now() + interval '1 minute'`;
  await client.$queryRaw`
    SELECT count(*) FROM graphile_worker.reschedule_jobs(
      ARRAY(SELECT id FROM graphile_worker.jobs WHERE updated_at > now() + interval '1 minute'), run_at => now())`;
}
