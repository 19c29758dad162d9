import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { runningUrl } from "../../cli/server/attach";
import { loadSecrets } from "../../cli/server/data-folder";
import { startPostgres } from "../../cli/server/postgres";
import { prepareDatabase } from "../../lib/db/migrate";
import { assign } from "../../lib/features/assign/assign";
import { createPlan } from "../../lib/features/plans/plans";
import { runAllot } from "../support/allot";
import { cohortFiles } from "../support/cohort";
import { MIGRATIONS, withDatabase } from "../support/database";
import { fillInstallation } from "../support/installation";
import { newOwner } from "../support/people";
import { planFrom } from "../support/plans";
import { Scratch } from "../support/scratch";
import { everyTable, sql } from "../support/sql";

withDatabase();
const scratch = new Scratch();
const folder = scratch.folder();
afterAll(() => scratch.clear());

const allot = (args, url?) => runAllot(folder, args, url && { DATABASE_URL: url });
const DONE = { status: 0, stderr: expect.stringMatching("5 plans,") };
const textOf = (name) => String(gunzipSync(fs.readFileSync(path.join(folder, name))));
const SHAPE = `SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
  UNION ALL SELECT sequencename || last_value FROM pg_sequences WHERE schemaname = 'public'
  UNION ALL SELECT task_identifier || payload::text FROM graphile_worker.jobs JOIN graphile_worker._private_jobs USING (id) ORDER BY 1`;
const stateOf = async (url) => ({ tables: await everyTable(url), shape: await sql(url, SHAPE) });
let original;

async function newInstallation(name) {
  await sql(process.env.DATABASE_URL, `CREATE DATABASE ${name}`);
  const url = process.env.DATABASE_URL.replace(/allot$/, name);
  await prepareDatabase(url, MIGRATIONS);
  return url;
}

beforeAll(async () => {
  vi.stubEnv("SMTP_URL", "smtp://127.0.0.1");
  const owner = await newOwner();
  await fillInstallation(owner);
  // Large enough for its result to have chunks.
  await assign(owner, await createPlan(owner, { name: "Year", kind: "students" }, planFrom(cohortFiles(2000))));
  // More than is read at a time, in one row and in many.
  await sql(
    process.env.DATABASE_URL,
    `INSERT INTO "Secret" SELECT n, repeat('é', 1 + 99999 * (n = 1)::int) FROM generate_series(1, 20000) AS n`,
  );
  original = await stateOf(process.env.DATABASE_URL);
  expect(allot(["backup", "first"], process.env.DATABASE_URL)).toMatchObject(DONE);
});

test("every table goes from an outside database into an embedded one and, while that runs, back out, unchanged", async () => {
  expect(Object.keys(original.tables).filter((name) => original.tables[name].length === 0)).toEqual([]);
  expect(fs.statSync(path.join(folder, "first")).mode & 0o777).toBe(0o600);
  expect(allot(["restore", "first", "--data", "data"])).toMatchObject(DONE);
  expect(allot(["backup", "stopped", "--data", "data"])).toMatchObject(DONE);

  const data = path.join(folder, "data");
  const postgres = await startPostgres(data, loadSecrets(data).databasePassword, console.error);
  try {
    expect(await stateOf(await runningUrl(data))).toEqual(original);
    expect(allot(["backup", "running", "--data", "data"])).toMatchObject(DONE);
  } finally {
    await postgres.stop();
  }
  expect(textOf("running")).toBe(textOf("stopped"));
  const outside = await newInstallation("outside");
  expect(allot(["restore", "running"], outside)).toMatchObject(DONE);
  expect(await stateOf(outside)).toEqual(original);
});

test("an installation in use is not restored into", async () => {
  expect(allot(["restore", "first"], process.env.DATABASE_URL)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching("is in use"),
  });
  expect(await stateOf(process.env.DATABASE_URL)).toEqual(original);
});

test("a damaged file, or a newer one, changes nothing", async () => {
  const [bytes, text] = [fs.readFileSync(path.join(folder, "first")), textOf("first")];
  const restore = (content, url?) => {
    fs.writeFileSync(path.join(folder, "bad"), content);
    return allot(["restore", "bad", "--data", "never"], url);
  };
  const refused = (words) => ({ status: 2, stderr: expect.stringMatching(words) });
  const flipped = Buffer.from(bytes).fill(~bytes[bytes.length >> 1], bytes.length >> 1, 1 + (bytes.length >> 1));
  for (const content of [bytes.subarray(0, -1), flipped, gzipSync(text.slice(0, -3)), ""])
    expect(restore(content)).toMatchObject(refused(/^bad: this is damaged.*\n$/));
  expect(restore(gzipSync(text.replace('"],"tables"', '","29990101_later"],"tables"')))).toMatchObject(
    refused("newer Allot"),
  );
  expect(fs.existsSync(path.join(folder, "never"))).toBe(false);

  const url = await newInstallation("untouched");
  const before = await stateOf(url);
  expect(restore(gzipSync(text.replace("\tstudents\t", "\tpupils\t")), url)).toMatchObject(refused("pupils"));
  expect(await stateOf(url)).toEqual(before);
});

test("a backup replaces an earlier one and nothing else, and a plan file is not taken for one", () => {
  const url = process.env.DATABASE_URL;
  const backUp = () => allot(["backup", "twice.backup"], url);
  expect([backUp(), backUp()]).toMatchObject([DONE, DONE]);
  fs.copyFileSync(new URL("../fixtures/version-1.allot", import.meta.url), path.join(folder, "plan.allot"));
  expect(allot(["backup", "plan.allot"], url).stderr).toContain("is not a backup, so it was left as it is");
  expect(textOf("plan.allot")).toContain("allot-plan");
  expect(allot(["restore", "plan.allot"], url).stderr).toContain("under Import files");
});

test("no migration adds a value to an enum, which a restore could not use in its one transaction", () => {
  const names = fs.readdirSync(MIGRATIONS).filter((name) => /^\d/.test(name));
  const adds = (name) =>
    /^ALTER TYPE .* ADD VALUE/m.test(fs.readFileSync(path.join(MIGRATIONS, name, "migration.sql"), "utf8"));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter(adds)).toEqual([]);
});
