import { expect } from "vitest";
import { startMail } from "../../cli/server/start-queue";
import { database } from "../../lib/db/client";
import { readMailSettings } from "../../lib/features/mail/mail-settings";
import { sql } from "./sql";

/** Runs the queue, with no pause before a retry, until nothing of the plan's is waiting. Returns what arrived. */
export async function deliveredTo(smtp, planId) {
  const queue = await startMail(process.env.DATABASE_URL, readMailSettings());
  const waiting = async () => {
    await sql(
      process.env.DATABASE_URL,
      'UPDATE graphile_worker._private_jobs SET run_at = now() WHERE run_at > now(); NOTIFY "jobs:insert", \'{"count":1}\'',
    );
    return database().message.count({ where: { planId, status: "waiting" } });
  };
  await expect.poll(waiting, { timeout: 60_000 }).toBe(0);
  await queue.stop();
  return smtp.inbox.splice(0).sort((a, b) => a.to.localeCompare(b.to));
}
