/** Both fixtures are from the release that accepted PST as a plan's time zone. */
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { detailsSchema } from "../../lib/api/plan-endpoints";
import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { Clock } from "../../lib/base/clock";
import { zoneMeantBy, zoneNamed } from "../../lib/base/zone";
import { checkBackup, restore } from "../../lib/db/backup/restore-backup";
import { prepareDatabase } from "../../lib/db/migrate";
import { listActivity } from "../../lib/features/activity/activity-log";
import { assign } from "../../lib/features/assign/assign";
import { getOwnPage } from "../../lib/features/collect/answers";
import { importPlanFile } from "../../lib/features/exports/plan-file";
import { createPlan, getPlan, listPlans } from "../../lib/features/plans/plans";
import { openSample } from "../../lib/features/plans/samples";
import { readZone } from "../../lib/model/plan/setting-types";
import { word } from "../../lib/wording/word";
import { ROOT, runAllot } from "../support/allot";
import { MIGRATIONS, withDatabase } from "../support/database";
import { newOwner, passFor, PASSWORD } from "../support/people";
import { NEW_YORK_BACKUP, releasedMigrations, sourceOf } from "../support/released";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

const scratch = new Scratch();
withDatabase(() => releasedMigrations(scratch));
afterAll(() => scratch.clear());

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
/** Every name of three letters that `Intl` takes for a zone. */
const SHORT_NAMES = LETTERS.flatMap((a) => LETTERS.flatMap((b) => LETTERS.map((c) => a + b + c))).filter(zoneMeantBy);
const ABBREVIATIONS = SHORT_NAMES.filter((name) => !zoneNamed(name));

test("a plan that has an abbreviation stored gets the zone that it means, says so, and works", async () => {
  const url = process.env.DATABASE_URL;
  const released = releasedMigrations(scratch);
  const source = sourceOf(String(gunzipSync(fs.readFileSync(NEW_YORK_BACKUP))));
  await restore(url, released, await checkBackup(source, released), source);
  await sql(
    url,
    `INSERT INTO "Plan" (id, "workspaceId", name, zone, "updatedAt")
     SELECT gen_random_uuid(), id, typed, lower(typed), now() FROM "Workspace", unnest($1::text[]) AS typed`,
    [ABBREVIATIONS],
  );
  await prepareDatabase(url, MIGRATIONS);

  const stored = await sql(url, `SELECT name, zone FROM "Plan" WHERE name = ANY ($1) ORDER BY 1`, [ABBREVIATIONS]);
  expect(stored).toContainEqual({ name: "BST", zone: "Europe/London" });
  const noonIn = (zone) => new Clock(zone).instantOf("2027-07-01 12:00");
  for (const { name, zone } of stored) expect([zoneNamed(zone), noonIn(zone)], name).toEqual([zone, noonIn(name)]);

  const owner = await accessOfSession(await openSession({ email: "owner@example.org", password: PASSWORD }));
  const { id } = (await listPlans(owner)).find(({ name }) => name === "Winter");
  const [latest] = (await listActivity(owner, 1, id)).items;
  expect([latest.actor, word(latest.event)]).toEqual([
    "Allot",
    "changed the time zone from PST to America/Los_Angeles",
  ]);
  expect(await assign(owner, id)).toBe(1);
  expect(await getOwnPage(await passFor(owner, id, "ada"))).toHaveProperty("stamp");
});

test("a plan file with an abbreviation opens with the zone that it means", async () => {
  await prepareDatabase(process.env.DATABASE_URL, MIGRATIONS);
  const owner = await newOwner();
  const bytes = fs.readFileSync(path.join(ROOT, "tests/fixtures/version-1-pst.allot"));
  const planId = await importPlanFile(owner, [{ name: "winter.allot", bytes }]);
  expect([(await getPlan(owner, planId)).zone, await assign(owner, planId)]).toEqual(["America/Los_Angeles", 1]);
});

test("a browser's zone that the server cannot use is not stored", async () => {
  await prepareDatabase(process.env.DATABASE_URL, MIGRATIONS);
  const owner = await newOwner();
  for (const zone of ["PST", "Etc/Unknown"]) {
    const planIds = [
      await createPlan(owner, { name: "Ward", kind: "staff", zone }),
      await openSample(owner, "cafe", zone),
    ];
    for (const planId of planIds) expect((await getPlan(owner, planId)).zone).toBeNull();
  }
});

test("the form, the API, --zone and a settings table refuse an abbreviation, and offer a zone", () => {
  const refusal = /BST.* is an abbreviation.*such as Europe\/London/;
  expect(() => readZone("BST")).toThrow(refusal);
  expect(() => detailsSchema.parse({ name: "Ward", kind: "staff", zone: "BST" })).toThrow(refusal);
  const folder = scratch.folder({
    "j.csv": "job,start,end\nearly,2027-03-27 06:00,2027-03-27 14:00",
    "settings.csv": "setting,value\nzone,BST",
  });
  for (const given of [["--zone", "BST"], ["settings.csv"]])
    expect(runAllot(folder, ["solve", "j.csv", ...given])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(refusal),
    });
});

test("every name that is accepted can tell the time, and is stored as it is properly written", () => {
  const accepted = [...SHORT_NAMES, ...Intl.supportedValuesOf("timeZone")].filter(zoneNamed);
  expect(accepted).toEqual(expect.arrayContaining(["UTC", "CET", "Europe/London"]));
  for (const name of accepted) expect(new Clock(readZone(name)).now(), name).toMatch(/^\d{4}-\d\d-\d\d \d\d:\d\d$/);
  expect(["asia/kolkata", "america/new york", "utc"].map(readZone)).toEqual([
    "Asia/Kolkata",
    "America/New_York",
    "UTC",
  ]);
});

test("a zone that only a newer Node.js knows is named, with the remedy", () => {
  expect(() => new Clock("Europe/Atlantis").now()).toThrow(/Europe\/Atlantis.*Choose another under Rules/);
});
