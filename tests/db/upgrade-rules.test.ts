/** A rota that was stored before there were rules. */
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { accessOfSession } from "../../lib/auth/authenticate";
import { backUp } from "../../lib/db/backup/write-backup";
import { checkBackup, restore } from "../../lib/db/backup/restore-backup";
import { prepareDatabase } from "../../lib/db/migrate";
import { packText } from "../../lib/db/plan/snapshot";
import { undoImport } from "../../lib/features/imports/save-import";
import { MIGRATIONS, withDatabase } from "../support/database";
import { handleOn } from "../support/lived";
import { Scratch } from "../support/scratch";
import { addOutsider, sql } from "../support/sql";

const scratch = new Scratch();
afterAll(() => scratch.clear());
withDatabase(() => {
  const folder = scratch.folder();
  for (const name of fs.readdirSync(MIGRATIONS).filter((each) => each < "20261230000000_rules"))
    fs.cpSync(path.join(MIGRATIONS, name), path.join(folder, name), { recursive: true });
  return folder;
});

const [none, noRows] = [
  { put: [], removed: [] },
  { added: [], removed: [] },
];
/** As that release stored the undo of an import that removed a shift. */
const UNDO = {
  ...{ workers: none, groups: none, overrides: noRows, timeOff: noRows },
  jobs: {
    put: [
      {
        key: "tue",
        name: null,
        capacity: 2,
        minimum: null,
        group: null,
        start: null,
        end: null,
        skills: [],
        description: null,
      },
    ],
    removed: [],
  },
  pairs: { workers: [], counts: [], jobs: [], job: [], rank: [] },
  settings: {
    unlisted: "allow",
    aims: { goal: "total", balance: true, seed: 1, timeLimit: 30 },
    shiftRules: { zone: null, rest: 0, perDay: null },
  },
};

test("keeps its digest and its undo, takes rules, and has them again after a backup", async () => {
  const url = process.env.DATABASE_URL;
  await addOutsider(url, { email: "owner@example.org", password: "a long password" });
  const id = crypto.randomUUID();
  for (const statement of [
    `INSERT INTO "Plan" (id, "workspaceId", name, "updatedAt") SELECT $1, id, 'Old', now() FROM "Workspace"`,
    `INSERT INTO "Worker" ("planId", key, skills) VALUES ($1, 'ada', '{keys,till}'), ($1, 'bo', '{}')`,
    `INSERT INTO "Job" ("planId", key, start, "end", skills) VALUES ($1, 'mon', '2027-03-01 09:00', '2027-03-01 17:00', '{keys}')`,
    `INSERT INTO "Session" (id, "userId", "workspaceId") SELECT $1, "userId", "workspaceId" FROM "Membership"`,
  ])
    await sql(url, statement, [id]);
  await sql(url, `INSERT INTO "LastImport" ("planId", revision, note, before) VALUES ($1, 1, $2, $3)`, [
    id,
    { code: "import.files", params: { files: "j.csv" } },
    await packText(JSON.stringify(UNDO)),
  ]);
  const digest = () => sql(url, `SELECT plan_digest($1)`, [id]);
  const before = await digest();

  await prepareDatabase(url, MIGRATIONS);
  expect(await digest()).toEqual(before);
  const plan = handleOn(await accessOfSession(id), id);
  await plan.call(undoImport);
  expect(await plan.tables()).toMatchObject({
    jobs: ["mon", "tue"].map((key) => ({ key, types: [], breakMinutes: null, weight: null, extra: null })),
    aims: { moveWeight: 20 },
    rules: [],
  });

  await plan.import({
    "r.csv": "rule,worker,most\njobs,ada,1",
    "w.csv": "worker,job,wish\nbo,mon,want",
    "history.csv": "worker,start,end\nbo,2027-02-01 09:00,2027-02-01 17:00",
  });
  const ruled = await plan.tables();
  expect([ruled.rules.length, ruled.wishes.length, ruled.history.length]).toEqual([1, 1, 1]);
  const parts = [];
  await backUp(url, MIGRATIONS, async (written) => {
    for await (const part of written) parts.push(Buffer.from(part));
  });
  const source = async function* () {
    yield String(Buffer.concat(parts)).trimEnd().split("\n");
  };
  await sql(url, `CREATE DATABASE restored`);
  const other = Object.assign(new URL(url), { pathname: "/restored" }).href;
  await restore(other, MIGRATIONS, await checkBackup(source, MIGRATIONS), source);
  expect(await sql(other, `SELECT plan_digest($1)`, [id])).toEqual(await digest());
  expect(await digest()).not.toEqual(before);
  await sql(other, `DELETE FROM "Worker" WHERE key = 'ada'`);
  expect(await sql(other, `SELECT * FROM "PlanRule"`)).toEqual([]);
});
