/** Against a real SMTP server that wants STARTTLS and then a login. */
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { log } from "../../../cli/server/log";
import { startMail } from "../../../cli/server/start-queue";
import { requestReset } from "../../../lib/auth/new-password";
import { assign } from "../../../lib/features/assign/assign";
import { pauseFor } from "../../../lib/features/mail/failures";
import { readMailSettings } from "../../../lib/features/mail/mail-settings";
import { mailLinks } from "../../../lib/features/mail/mailings";
import { listMessages } from "../../../lib/features/mail/messages";
import { createPlan } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { privateCertificate } from "../../support/certificate";
import { withDatabase } from "../../support/database";
import { newOwner } from "../../support/people";
import { planFrom } from "../../support/plans";
import { startSmtp } from "../../support/smtp";
import { sql } from "../../support/sql";

withDatabase();
const workers = [];
let owner, smtp, warnings;

beforeAll(async () => {
  owner = await newOwner();
  smtp = await startSmtp(await privateCertificate());
});
beforeEach(async () => {
  vi.stubEnv("SMTP_URL", smtp.url);
  warnings = vi.spyOn(log, "warn").mockImplementation(() => {});
  await query(`DELETE FROM "MailQueue"; DELETE FROM graphile_worker._private_jobs`);
  for (const list of [smtp.inbox, smtp.logins]) list.splice(0);
  smtp.refusals.clear();
});
afterEach(async () => {
  await stopWorkers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
afterAll(() => smtp.stop());

const query = (text) => sql(process.env.DATABASE_URL, text);
const stopWorkers = () => Promise.all(workers.splice(0).map((worker) => worker.stop()));
const mailbox = (planId) => listMessages(owner, planId, 1);

/** Two, as on two servers. */
async function startWorkers(changes = {}) {
  for (let count = 0; count < 2; count++)
    workers.push(await startMail(process.env.DATABASE_URL, { ...readMailSettings(), ...changes }));
  await untilIdle();
}

/** Until no job is due or under way. */
const untilIdle = () =>
  expect
    .poll(() => query("SELECT id FROM graphile_worker.jobs WHERE run_at <= now() LIMIT 1"), { timeout: 60_000 })
    .toEqual([]);

async function pass(interval) {
  await query(`
    UPDATE "MailQueue" SET "triedAt" = "triedAt" - interval '${interval}', "pausedUntil" = "pausedUntil" - interval '${interval}';
    UPDATE graphile_worker._private_jobs SET run_at = run_at - interval '${interval}';
    NOTIFY "jobs:insert", '{"count":1}'`);
  await untilIdle();
}

async function invited(size) {
  const addresses = Array.from({ length: size }, (_, at) => `s${at}@example.org`);
  const files = { "w.csv": ["worker", ...addresses].join("\n"), "j.csv": "job\nRobots" };
  const planId = await createPlan(owner, { name: "Projects", kind: "students" }, planFrom(files));
  await mailLinks(owner, planId, "everyone");
  return planId;
}

const refuseAll = (size, answer) =>
  Array.from({ length: size }, (_, at) => smtp.refusals.set(`s${at}@example.org`, Array(50).fill(answer)));

test("a wrong password costs one login for 200 messages, and a restart with the right one sends them all", async () => {
  await startWorkers({ url: smtp.url.replace("p%40ss", "wrong") });
  const planId = await invited(200);
  await untilIdle();
  await requestReset(owner.email, "");
  await pass("50 minutes");
  expect(smtp.logins).toHaveLength(1);
  await pass("11 minutes");
  expect(smtp.logins).toEqual(Array(2).fill({ isSecure: true, isAccepted: false }));
  expect(await mailbox(planId)).toMatchObject({ counts: { waiting: 200 }, pause: { kind: "login" } });
  expect(await query(`SELECT max(attempts) FROM "Message" WHERE status = 'waiting'`)).toEqual([{ max: 0 }]);
  expect(warnings).toHaveBeenLastCalledWith(expect.objectContaining({ pause: "login" }), "mail paused");

  await stopWorkers();
  await startWorkers({ perMinute: 1000 });
  expect(await mailbox(planId)).toMatchObject({ counts: { sent: 200 }, pause: null });
  expect([smtp.inbox[0].to, smtp.inbox.length]).toEqual([owner.email, 201]);
});

test("no minute has more than 30 messages, over all workers, and a reset goes first in the next", async () => {
  const planId = await invited(65);
  await startWorkers();
  expect(smtp.inbox).toHaveLength(30);
  await requestReset(owner.email, "");
  await untilIdle();
  expect([smtp.inbox.length, (await mailbox(planId)).pause]).toEqual([30, null]);
  await pass("61 seconds");
  expect(smtp.inbox).toHaveLength(60);
  // Each of the two workers takes a message, and either may be the first to send it.
  expect(smtp.inbox.slice(30, 32).map(({ to }) => to)).toContain(owner.email);
  await pass("61 seconds");
  expect([smtp.inbox.length, new Set(smtp.inbox.map(({ to }) => to)).size]).toEqual([66, 66]);
});

test("a provider's daily cap fails no message, and they go when it has lifted", async () => {
  refuseAll(5, "550 5.4.5 Daily user sending limit exceeded");
  const planId = await invited(5);
  await startWorkers();
  for (let hours = 0; hours < 24; hours += 2) await pass("2 hours");
  expect(await mailbox(planId)).toMatchObject({ counts: { waiting: 5 }, pause: { kind: "quota" } });
  smtp.refusals.clear();
  await pass("61 minutes");
  expect(await mailbox(planId)).toMatchObject({ counts: { sent: 5 }, pause: null });
});

test("one recipient whose refusal reads like a daily cap does not hold up other mail for ever", async () => {
  await startWorkers();
  refuseAll(1, "550 5.4.5 Daily limit exceeded");
  const planId = await invited(1);
  const files = { "w.csv": "worker\nother@example.org", "j.csv": "job\nRobots" };
  const otherId = await createPlan(owner, { name: "Other", kind: "students" }, planFrom(files));
  for (let rounds = 0; rounds < 25 && !(await mailbox(planId)).counts.failed; rounds++) {
    await untilIdle();
    await mailLinks(owner, otherId, "everyone");
    await untilIdle();
    await pass("61 minutes");
  }
  expect((await mailbox(planId)).items).toMatchObject([{ status: "failed", attempts: 10 }]);
  expect((await mailbox(otherId)).counts.sent).toBeGreaterThan(5);
});

test("a server that cannot be trusted gets no password, and is tried less and less often", async () => {
  await startWorkers({ url: smtp.url.replace(/\?.*/, "") });
  const planId = await invited(20);
  await untilIdle();
  const wait = `SELECT extract(epoch FROM "pausedUntil" - "triedAt")::int AS seconds FROM "MailQueue"`;
  const [first] = await query(wait);
  await pass(`${first.seconds} seconds`);
  expect(await query(wait)).toEqual([{ seconds: 2 * first.seconds }]);
  expect(await mailbox(planId)).toMatchObject({ counts: { waiting: 20 }, pause: { kind: "unreachable" } });
  expect(smtp.logins).toEqual([]);
});

test("a failure's warning clears once a later message has done its job, and not before", async () => {
  await startWorkers();
  smtp.refusals.set("s0@example.org", [550]);
  const planId = await invited(1);
  await untilIdle();
  const countsAfter = async (work) => {
    await work;
    await untilIdle();
    return (await mailbox(planId)).counts;
  };
  expect((await mailbox(planId)).counts).toEqual({ failed: 1 });
  expect(await countsAfter(mailLinks(owner, planId, "uninvited"))).toEqual({ cancelled: 1, sent: 1 });

  const number = await assign(owner, planId);
  const publish = () => publishResult(owner, planId, number, { byMail: true });
  smtp.refusals.set("s0@example.org", [550]);
  expect(await countsAfter(publish())).toMatchObject({ failed: 1 });
  expect(await countsAfter(mailLinks(owner, planId, "everyone"))).toMatchObject({ failed: 1 });
  expect(await countsAfter(publish())).toEqual({ cancelled: 2, sent: 3 });
});

test.each([
  ["EAUTH", "AUTH PLAIN", "535 5.7.8 Username and Password not accepted", "login"],
  ["EENVELOPE", "MAIL FROM", "530 5.7.0 Authentication Required", "login"],
  ["EAUTH", "AUTH PLAIN", "454 4.7.0 Too many login attempts, please try again later", "throttled"],
  ["EMESSAGE", "DATA", "550 5.4.5 Daily user sending limit exceeded", "quota"],
  ["EMESSAGE", "DATA", "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException", "quota"],
  ["EMESSAGE", "DATA", "454 Throttling failure: Daily message quota exceeded", "quota"],
  [
    "EENVELOPE",
    "MAIL FROM",
    "421 4.4.2 Message submission rate for this client has exceeded the configured limit",
    "throttled",
  ],
  ["EMESSAGE", "DATA", "554 5.2.252 SendAsDenied; not allowed to send as that address", "sender"],
  ["EENVELOPE", "MAIL FROM", "553 5.7.1 Not your address", "sender"],
  ["EENVELOPE", "RCPT TO", "550 5.1.1 No such user", null],
  ["EENVELOPE", "RCPT TO", "550 5.1.1 <rate.limit@example.org>: No such user", null],
  ["EENVELOPE", "RCPT TO", "552 5.2.2 The account is over its daily storage quota", null],
  ["EENVELOPE", "RCPT TO", "450 4.2.1 The user is receiving too many messages", null],
])("%s at %s, “%s”, pauses for: %s", (code, command, response, pause) => {
  expect(pauseFor({ code, command, response, responseCode: parseInt(response) })).toBe(pause);
});

test("a pace that is no number is refused by name", () => {
  vi.stubEnv("SMTP_PER_MINUTE", "0");
  expect(readMailSettings).toThrow('SMTP_PER_MINUTE is "0"');
});
