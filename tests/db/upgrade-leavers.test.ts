/** People and jobs that left a plan before there were identities. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { accessOfSession } from "../../lib/auth/authenticate";
import { prepareDatabase } from "../../lib/db/migrate";
import { pack } from "../../lib/db/plan/snapshot";
import { undoImport } from "../../lib/features/imports/save-import";
import { saveItem } from "../../lib/features/tables/item-edits";
import released from "../fixtures/first-release-result.json";
import { MIGRATIONS, withDatabase } from "../support/database";
import { handleOn, pageAt } from "../support/lived";
import { planFrom } from "../support/plans";
import { releasedMigrations } from "../support/released";
import { Scratch } from "../support/scratch";
import { addOutsider, sql } from "../support/sql";

const scratch = new Scratch();
afterAll(() => scratch.clear());
withDatabase(() => releasedMigrations(scratch));

const { worker: LEAVER, job: PLACE } = released.report.result.assignments[0];
const named = (members, key, name) => members.map((each) => (each.key === key ? { ...each, name } : each));
const report = {
  ...released.report,
  workers: named(released.report.workers, LEAVER, "Ada King"),
  jobs: named(released.report.jobs, PLACE, "Robots"),
};
const plans = {};

/** Each plan has a published result, and then an import that removed everyone and everything. */
beforeAll(async () => {
  const url = process.env.DATABASE_URL;
  await addOutsider(url, { email: "owner@example.org", password: "a long password" });
  const [{ workspaceId }] = await sql(url, `SELECT * FROM "Membership"`);
  const [session] = await sql(
    url,
    `INSERT INTO "Session" (id, "userId", "workspaceId") SELECT gen_random_uuid(), id, $1 FROM "User" RETURNING id`,
    [workspaceId],
  );
  const before = await pack(planFrom({ "w.csv": `worker,name\n${LEAVER},Ada King` }));
  const reports = { undone: report, back: report, taken: report, odd: { ...report, note: "\ud83d \0" } };
  const ids = {};
  for (const [name, stored] of Object.entries(reports)) {
    const id = (ids[name] = crypto.randomUUID());
    await sql(
      url,
      `INSERT INTO "Plan" (id, "workspaceId", name, kind, revision, "lastResult", "finalResult", "publishedResult", "updatedAt")
       VALUES ($1, $2, 'Old', 'students', 2, 1, 1, 1, now())`,
      [id, workspaceId],
    );
    await sql(
      url,
      `INSERT INTO "Result" ("planId", number, "planRevision", origin, summary, report) VALUES ($1, 1, 1, 'solved', $2, $3)`,
      [id, released.summary, stored],
    );
    await sql(url, `INSERT INTO "LastImport" VALUES ($1, 2, 'w.csv', $2)`, [id, before]);
  }
  await prepareDatabase(url, MIGRATIONS);
  const access = await accessOfSession(session.id);
  for (const [name, id] of Object.entries(ids)) plans[name] = handleOn(access, id);
});

const jobsOf = async (plan) => (await pageAt(await plan.link(LEAVER))).published.share.jobs.map(({ key }) => key);

test("an undo after the upgrade gives them back their published place", async () => {
  await plans.undone.call(undoImport);
  expect(await jobsOf(plans.undone)).toEqual([PLACE]);
});

test("so does adding them again, and a corrected name does not lose it", async () => {
  const { back } = plans;
  await back.call(saveItem, "workers", null, { worker: LEAVER, name: "Ada King" });
  await back.edit("worker", LEAVER, { name: "Adah King" });
  expect(await jobsOf(back)).toEqual([PLACE]);
  expect((await back.result(1)).report.workers).toContainEqual(
    expect.objectContaining({ key: LEAVER, name: "Adah King" }),
  );
});

test("whoever takes their key is someone else", async () => {
  const { taken } = plans;
  await taken.call(saveItem, "workers", null, { worker: LEAVER, name: "Cy Moss" });
  await taken.call(saveItem, "jobs", null, { job: PLACE, name: "Bees" });
  const { workers, jobs } = await taken.tables();
  expect([workers[0].identity, jobs[0].identity]).toEqual([expect.any(String), expect.any(String)]);
  expect(await jobsOf(taken)).toEqual([]);
});

test("a report that Postgres cannot take apart still opens", async () => {
  expect((await plans.odd.result(1)).isPublished).toBe(true);
});
