/**
 * The fixture is a backup that the release with the schema 20261226 made of its embedded database, which had been
 * started with TZ=America/New_York. `AS_READ` is what that release read back from it.
 */
import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { checkBackup, restore } from "../../lib/db/backup/restore-backup";
import { prepareDatabase } from "../../lib/db/migrate";
import { runAllot } from "../support/allot";
import { MIGRATIONS, withDatabase } from "../support/database";
import { AS_READ, NEW_YORK_BACKUP, releasedMigrations, sourceOf, timesIn } from "../support/released";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

withDatabase();
const scratch = new Scratch();
afterAll(() => scratch.clear());

const ORIGINAL = String(gunzipSync(fs.readFileSync(NEW_YORK_BACKUP)));
/** With no line of activity that shares its moment with a result. */
const UNASSIGNED = ORIGINAL.replace("ran Assign", "did something");
/** The same, with a database that was made a day before its first account. */
const NO_EVIDENCE = UNASSIGNED.replaceAll("2026-12-24 21:37:28", "2026-12-23 21:37:28");
let databases = 0;

async function newDatabase(zone) {
  const name = `db${++databases}`;
  await sql(process.env.DATABASE_URL, `CREATE DATABASE ${name}`);
  await sql(process.env.DATABASE_URL, `ALTER DATABASE ${name} SET TimeZone = '${zone}'`);
  return process.env.DATABASE_URL.replace(/allot$/, name);
}

async function load(url, text, migrations = MIGRATIONS) {
  const source = sourceOf(text);
  return restore(url, migrations, await checkBackup(source, migrations), source);
}

test("a database in another zone is upgraded with every time as it was read, once", async () => {
  const url = await newDatabase("America/New_York");
  await load(url, ORIGINAL, releasedMigrations(scratch));
  expect(await timesIn(url)).not.toEqual(AS_READ);
  for (let starts = 0; starts < 2; starts++) {
    await prepareDatabase(url, MIGRATIONS);
    expect(await timesIn(url)).toEqual(AS_READ);
  }
});

test.each([
  ["UTC", ORIGINAL],
  ["America/New_York", ORIGINAL],
  ["Asia/Tokyo", ORIGINAL],
  ["UTC", UNASSIGNED],
])("the backup keeps its times when restored to a Postgres in %s (%#)", async (zone, text) => {
  const url = await newDatabase(zone);
  expect(await load(url, text)).toEqual({ plans: 2, inferredZone: "America/New_York" });
  expect(await timesIn(url)).toEqual(AS_READ);
});

test("a backup from a Postgres in UTC keeps its times in another zone", async () => {
  const url = await newDatabase("America/New_York");
  const text = ORIGINAL.replaceAll("2026-12-25 02:", "2026-12-24 21:");
  expect(await load(url, text)).toMatchObject({ inferredZone: "UTC" });
  expect((await timesIn(url)).deadlines).toEqual(["2091-01-15T21:00:00.000Z", "2091-07-01T20:00:00.000Z"]);
});

test.each([
  ["shows no zone", NO_EVIDENCE],
  ["shows only its winter offset", ORIGINAL.replaceAll("America/New_York", "Europe/Paris")],
])("a backup that %s is not guessed at, and --zone settles it", async (_name, text) => {
  const env = { DATABASE_URL: await newDatabase("UTC") };
  const folder = scratch.folder({ "old.backup": gzipSync(text) });
  expect(runAllot(folder, ["restore", "old.backup"], env)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Nothing was restored. Name that zone with --zone/),
  });
  expect(runAllot(folder, ["restore", "old.backup", "--zone", "America/New_York"], env).status).toBe(0);
  expect((await timesIn(env.DATABASE_URL)).deadlines).toEqual(AS_READ.deadlines);
});

test("a backup of a database that is not upgraded yet names its zone, and one of an upgraded database needs none", async () => {
  const [old, middle, last] = [
    await newDatabase("America/New_York"),
    await newDatabase("UTC"),
    await newDatabase("Asia/Tokyo"),
  ];
  await load(old, NO_EVIDENCE, releasedMigrations(scratch));
  const folder = scratch.folder();
  for (const [from, to] of [
    [old, middle],
    [middle, last],
  ]) {
    runAllot(folder, ["backup", path.join(folder, "moved")], { DATABASE_URL: from });
    expect(runAllot(folder, ["restore", "moved"], { DATABASE_URL: to }).stderr).toMatch(/^Restored 2 plans/);
    expect((await timesIn(to)).deadlines).toEqual(AS_READ.deadlines);
  }
});

test("the upgrade clears the warning of a failed message that a later one made good, and no other", async () => {
  const url = await newDatabase("UTC");
  await load(url, ORIGINAL);
  expect(await sql(url, `SELECT recipient FROM "Message" WHERE status = 'failed'`)).toEqual([
    { recipient: "bo@example.org" },
  ]);
});
