import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { passOf } from "../../../lib/auth/link-pass";
import { assign } from "../../../lib/features/assign/assign";
import { setCollection } from "../../../lib/features/collect/collection-status";
import { listRespondents, revokeLink } from "../../../lib/features/collect/links";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { readMailSettings } from "../../../lib/features/mail/mail-settings";
import { mailLinks } from "../../../lib/features/mail/mailings";
import { listMessages } from "../../../lib/features/mail/messages";
import { createPlan } from "../../../lib/features/plans/plans";
import { publishResult, withdrawResult } from "../../../lib/features/publishing/publications";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { deliveredTo } from "../../support/mail";
import { answer, idOf, newOwner, passFor, RANKING } from "../../support/people";
import { planFrom } from "../../support/plans";
import { startSmtp } from "../../support/smtp";
import { sql } from "../../support/sql";

withDatabase();
let owner, smtp;
beforeAll(async () => {
  [owner, smtp] = [await newOwner(), await startSmtp()];
  Object.assign(process.env, { SMTP_URL: smtp.url, SMTP_FROM: "", NEXTAUTH_URL: "https://allot.example.org" });
});
beforeEach(() => void smtp.inbox.splice(0));
afterAll(() => smtp.stop());

const query = (text) => sql(process.env.DATABASE_URL, text);
const statuses = async (planId) =>
  (await listMessages(owner, planId, 1)).items
    .map(({ worker, kind, status }) => `${worker.key} ${kind} ${status}`)
    .sort();

const delivered = (planId) => deliveredTo(smtp, planId);

async function course(name = "Projects") {
  const files = {
    "w.csv":
      'worker,name,email\nada,<b>Ada</b>,ada@example.org\nbo@example.org,,\ncy,Cy,"cy@example.org, eve@example.org"',
    "j.csv": "job\nRobots\nChess\nTides",
    "e.csv": "worker,job\nada,Robots\nbo@example.org,Chess",
  };
  const planId = await createPlan(owner, { name, kind: "students", zone: "Europe/London" }, planFrom(files));
  await setCollection(owner, planId, {
    ...RANKING,
    deadline: "2991-07-01T16:00:00.000Z",
    note: "Bcc: eve@example.org",
  });
  return planId;
}

test("an invitation carries its worker's own link as plain text, once, and a reminder goes to those with no answer", async () => {
  const planId = await course("Études\r\nBcc: eve@example.org");
  const mailings = await Promise.all([1, 2].map(() => mailLinks(owner, planId, "uninvited")));
  expect(mailings.map(({ queued, unreachable }) => [queued, unreachable]).sort()).toEqual([
    [0, 1],
    [2, 1],
  ]);
  const [ada, bo, ...others] = await delivered(planId);
  expect([ada.to, bo.to, others]).toEqual(["ada@example.org", "bo@example.org", []]);
  expect(ada).toMatchObject({
    html: false,
    replyTo: owner.email,
    subject: expect.stringMatching(/^Études.*: your choices$/),
  });
  expect(ada.headers.has("bcc")).toBe(false);
  expect(ada.text).toMatch(/Hello <b>Ada<\/b>,[^]*rank 1 to 2 projects[^]*1 July 2991 at 17:00 \(Europe\/London\)/);
  const pass = await passOf("token", new URL(ada.link).hash.slice(1), "");
  expect(pass.workerId).toBe(await idOf("worker", planId, "ada"));
  expect(await mailLinks(owner, planId, "uninvited")).toMatchObject({ queued: 0 });

  await answer(pass, ["Tides"]);
  await mailLinks(owner, planId, "silent");
  expect(await delivered(planId)).toMatchObject([
    { to: bo.to, link: bo.link, subject: expect.stringMatching(/^Reminder/) },
  ]);
});

test("a result goes to everyone, and a change only to those whom it affects", async () => {
  const planId = await course();
  const publish = async () => publishResult(owner, planId, await assign(owner, planId), { byMail: true });
  await publish();
  const [ada, bo] = await delivered(planId);
  expect([ada.text, bo.text].map((text) => text.match(/Robots|Chess/g))).toEqual([["Robots"], ["Chess"]]);

  expect(await publish()).toMatchObject({ changed: 0, queued: 0 });
  await answer(await passFor(owner, planId, "ada"), ["Tides"]);
  await publish();
  expect(await delivered(planId)).toMatchObject([
    {
      to: ada.to,
      subject: "Projects: a change for you",
      text: expect.stringMatching(/New:\n- Tides\n\nNo longer yours:\n- Robots/),
    },
  ]);
});

test("a result that is republished while the first is being sent is followed by its change", async () => {
  const planId = await course();
  await eraseWorker(owner, planId, "bo@example.org");
  const first = await assign(owner, planId);
  await answer(await passFor(owner, planId, "ada"), ["Tides"]);
  const second = await assign(owner, planId);
  await publishResult(owner, planId, first, { byMail: true });
  smtp.pauses.push(() => publishResult(owner, planId, second, { byMail: true }));
  expect((await delivered(planId)).map(({ text }) => /- \w+/.exec(text)[0])).toEqual(["- Robots", "- Tides"]);
});

test("what has ceased to be true while it waited is not sent", async () => {
  const planId = await course();
  await mailLinks(owner, planId, "silent");
  await publishResult(owner, planId, await assign(owner, planId), { byMail: true });
  await withdrawResult(owner, planId);
  await answer(await passFor(owner, planId, "ada"), ["Tides"]);
  await revokeLink(owner, planId, await idOf("worker", planId, "bo@example.org"), false);
  expect(await delivered(planId)).toEqual([]);
  expect((await listMessages(owner, planId, 1)).counts).toEqual({ cancelled: 4 });

  await mailLinks(owner, planId, "everyone");
  await eraseWorker(owner, planId, "ada");
  expect(await delivered(planId)).toEqual([]);
});

test("a passing refusal is tried again, a lasting one is shown, and what failed can be sent anew", async () => {
  const planId = await course();
  smtp.refusals.set("ada@example.org", [451, 451]).set("bo@example.org", [550]);
  await mailLinks(owner, planId, "everyone");
  expect(await delivered(planId)).toMatchObject([{ to: "ada@example.org" }]);
  expect((await listMessages(owner, planId, 1)).items).toMatchObject([
    { status: "failed", attempts: 1, problem: expect.stringMatching("550 Not for this mailbox") },
    { status: "sent", attempts: 3, problem: null },
  ]);

  smtp.refusals.set("bo@example.org", Array(20).fill(451));
  await mailLinks(owner, planId, "failed");
  await delivered(planId);
  expect((await listMessages(owner, planId, 1)).items[0]).toMatchObject({ status: "failed", attempts: 10 });

  smtp.refusals.clear();
  await mailLinks(owner, planId, "failed");
  await delivered(planId);
  expect(await statuses(planId)).toEqual(["ada invitation sent", "bo@example.org invitation sent"]);
});

test("messages that a process held when it died are sent by the next", async () => {
  const planId = await course();
  await mailLinks(owner, planId, "everyone");
  await query("UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'pool-that-died'");
  expect(await delivered(planId)).toHaveLength(2);
});

test("a mail server's address that cannot work is refused without being quoted", () => {
  for (const url of ["mail.example.org", "https://user:hunter2@example.org", "smtp://user:hunter2%@example.org"]) {
    vi.stubEnv("SMTP_URL", url);
    expect(readMailSettings).toThrow(/^SMTP_URL is not usable(?!.*hunter2)/);
  }
  vi.unstubAllEnvs();
  expect(readMailSettings().from).toBe("allot@example.org");
});

test("a corrected address, or a new link, is mailed afresh", async () => {
  const planId = await course();
  const [ada, bo] = [await idOf("worker", planId, "ada"), await idOf("worker", planId, "bo@example.org")];
  const number = await assign(owner, planId);
  await publishResult(owner, planId, number, { byMail: true });
  await delivered(planId);
  await saveItem(owner, planId, "workers", ada, { email: "ada@example.com" });
  await revokeLink(owner, planId, bo, true);
  const { items } = await listRespondents(owner, planId, { search: "", page: 1 });
  expect(items.flatMap(({ mail }) => mail ?? [])).toEqual([]);

  const addressees = [{ to: "ada@example.com" }, { to: "bo@example.org" }];
  await mailLinks(owner, planId, "uninvited");
  expect(await delivered(planId)).toMatchObject(addressees);
  await publishResult(owner, planId, number, { byMail: true });
  expect(await delivered(planId)).toMatchObject(addressees);
  expect(await publishResult(owner, planId, number, { byMail: true })).toMatchObject({ queued: 0 });
});
