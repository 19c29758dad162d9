/** Allot runs once with the clock 400 days ahead, and then with it corrected. */
import { afterEach, expect, test, vi } from "vitest";
import { watchClock } from "../../cli/server/start-queue";
import { requestReset } from "../../lib/auth/new-password";
import { spend } from "../../lib/auth/rate-limits";
import { currentHold, pauseMail } from "../../lib/features/mail/mail-queue";
import { inviteMember } from "../../lib/features/team/team";
import { withDatabase } from "../support/database";
import { newOwner } from "../support/people";
import { sql } from "../support/sql";

withDatabase();
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const query = (text) => sql(process.env.DATABASE_URL, text);
const setClock = (now) => vi.useFakeTimers({ toFake: ["Date"], now }).setSystemTime(now);

test("a rate limit that was reached holds for one window, and no longer", async () => {
  const now = Date.now();
  setClock(now + 400 * DAY);
  for (let tries = 0; tries < 3; tries++) await spend("resetAccount", "ada");
  setClock(now);
  await expect(spend("resetAccount", "ada")).rejects.toThrow("Wait 60 minutes");
  setClock(now + HOUR - 60_000);
  await expect(spend("resetAccount", "ada")).rejects.toThrow("Wait a minute");
  setClock(now + HOUR + 1);
  await expect(spend("resetAccount", "ada")).resolves.toBeTypeOf("function");
});

test("tries within the limit do not add up until that date", async () => {
  const now = Date.now();
  setClock(now + 400 * DAY);
  await spend("resetAccount", "bo");
  for (let days = 0; days < 5; days++) {
    setClock(now + days * DAY);
    await expect(spend("resetAccount", "bo")).resolves.toBeTypeOf("function");
  }
});

test("sessions, resets and invitations last their usual time, and queued work does not wait for that date", async () => {
  vi.stubEnv("SMTP_URL", "smtp://127.0.0.1");
  const now = Date.now();
  setClock(now - DAY);
  await inviteMember(await newOwner(), "early@example.org", "editor", true);
  await query("UPDATE graphile_worker._private_jobs SET run_at = now() + interval '1 hour'");
  setClock(now + 400 * DAY);
  const owner = await newOwner();
  await inviteMember(owner, "late@example.org", "editor", true);
  await requestReset(owner.email, "");
  await pauseMail("quota", 3600);
  await query(`
    UPDATE graphile_worker._private_jobs SET run_at = now() + interval '400 days', updated_at = now() + interval '400 days' WHERE id > 1;
    UPDATE "MailQueue" SET "triedAt" = "triedAt" + interval '400 days', "pausedUntil" = "pausedUntil" + interval '400 days'`);

  setClock(now);
  await (await watchClock()).stop();
  const fromNow = async (column, table) =>
    (await query(`SELECT "${column}" AS time FROM "${table}" ORDER BY 1`)).map(({ time }) => time - now);
  expect(await fromNow("createdAt", "Session")).toEqual([-DAY, 0]);
  expect(await fromNow("expiresAt", "PasswordReset")).toEqual([HOUR]);
  expect(await fromNow("expiresAt", "Invitation")).toEqual([6 * DAY, 7 * DAY]);
  const jobs = await query("SELECT run_at <= now() AS due FROM graphile_worker.jobs ORDER BY id");
  expect([jobs.map(({ due }) => due), await currentHold(30)]).toEqual([[false, true, true], null]);
});
