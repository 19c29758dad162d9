import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { accessOfSession, openSession } from "../../lib/auth/authenticate";
import { prepareDatabase } from "../../lib/db/migrate";
import { loadPlan } from "../../lib/db/plan/content";
import { pack } from "../../lib/db/plan/snapshot";
import { applyFix } from "../../lib/features/assign/apply-fix";
import { assign } from "../../lib/features/assign/assign";
import { undoImport } from "../../lib/features/imports/save-import";
import { publishResult } from "../../lib/features/publishing/publications";
import { getResult } from "../../lib/features/results/saved-results";
import { upgradedReport } from "../../lib/model/result/legacy";
import { proofFacts } from "../../lib/model/result/proof-words";
import { viewOf } from "../../lib/model/result/view";
import { word } from "../../lib/wording/word";
import released from "../fixtures/first-release-result.json";
import { MIGRATIONS, withDatabase } from "../support/database";
import { contentOf, planFrom } from "../support/plans";
import { Scratch } from "../support/scratch";
import { addOutsider, sql } from "../support/sql";

const scratch = new Scratch();
afterAll(() => scratch.clear());
withDatabase(() => firstMigrations(1));

function firstMigrations(count) {
  const folder = scratch.folder();
  for (const name of fs.readdirSync(MIGRATIONS).sort().slice(0, count))
    fs.cpSync(path.join(MIGRATIONS, name), path.join(folder, name), { recursive: true });
  return folder;
}

test("plans and a result stored by earlier releases open whole, and can be built on", async () => {
  const url = process.env.DATABASE_URL;
  const credentials = { email: "owner@example.org", password: "a long password" };
  await addOutsider(url, credentials);
  const [{ workspaceId }] = await sql(url, `SELECT * FROM "Membership"`);
  const [session] = await sql(
    url,
    `INSERT INTO "Session" (id, "userId") SELECT gen_random_uuid(), id FROM "User" RETURNING id`,
  );
  const [id, timedId] = [crypto.randomUUID(), crypto.randomUUID()];
  await sql(
    url,
    `INSERT INTO "Plan" (id, "workspaceId", name, kind, "lastResult", "updatedAt") VALUES ('${id}', '${workspaceId}', 'Old', 'students', 1, now());
     INSERT INTO "Worker" ("planId", id, key) VALUES ('${id}', 1, 'a'), ('${id}', 2, 'b'), ('${id}', 3, 'c');
     INSERT INTO "Job" ("planId", id, key, "group") VALUES ('${id}', 1, 'x', 'Dr A'), ('${id}', 2, 'y', 'Dr A');
     INSERT INTO "Eligibility" VALUES ('${id}', 1, 1, 1), ('${id}', 1, 2, 2), ('${id}', 2, 1, 1), ('${id}', 3, 1, 1)`,
  );
  await sql(
    url,
    `INSERT INTO "Result" ("planId", number, "planRevision", origin, summary, report) VALUES ($1, 1, 1, 'solved', $2, $3)`,
    [id, released.summary, released.report],
  );
  await prepareDatabase(url, firstMigrations(3));
  await sql(
    url,
    `INSERT INTO "Plan" (id, "workspaceId", name, kind, unlisted, "updatedAt") VALUES ('${timedId}', '${workspaceId}', 'Timed', 'staff', 'allow', now());
     INSERT INTO "Worker" ("planId", id, key) VALUES ('${timedId}', 1, 'a');
     INSERT INTO "Job" ("planId", id, key, "start", "end") VALUES ('${timedId}', 1, 'mon', '2027-03-01 09:00', '2027-03-01 17:00'), ('${timedId}', 2, 'tue', '2027-03-02 09:00', '2027-03-02 17:00');
     INSERT INTO "TimeOff" VALUES ('${timedId}', 1, '2027-03-01 00:00', '2027-03-02 00:00')`,
  );
  await prepareDatabase(url, firstMigrations(4));
  const undone = planFrom({ "e.csv": "worker,job\na,mon" });
  const snapshot = await pack({ ...undone, jobs: undone.jobs.map(({ description, ...job }) => job) });
  await sql(url, `INSERT INTO "LastImport" VALUES ($1, 1, 'e.csv', $2)`, [timedId, snapshot]);
  await prepareDatabase(url, MIGRATIONS);

  const access = await accessOfSession(session.id);
  expect(access).toMatchObject({ workspaceId, role: "owner" });
  expect(await openSession(credentials)).not.toBeNull();

  const timed = planFrom({
    "w.csv": "worker\na",
    "j.csv": "job,start,end\nmon,2027-03-01 09:00,2027-03-01 17:00\ntue,2027-03-02 09:00,2027-03-02 17:00",
    "off.csv": "worker,start,end\na,2027-03-01,2027-03-01",
  });
  expect(contentOf((await loadPlan(access, timedId)).plan)).toEqual(contentOf(timed));
  const rota = await getResult(access, timedId, await assign(access, timedId));
  expect(rota.report.result.assignments).toMatchObject([{ worker: "a", job: "tue" }]);
  await undoImport(access, timedId);
  expect(contentOf((await loadPlan(access, timedId)).plan)).toEqual(contentOf(undone));

  const plan = planFrom({
    "j.csv": "job,group\nx,Dr A\ny,Dr A",
    "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1\nc,x,1",
  });
  expect(contentOf((await loadPlan(access, id)).plan)).toEqual(contentOf(plan));
  const saved = await getResult(access, id, 1);
  expect(saved).toMatchObject({
    ...released,
    report: upgradedReport(released.report),
    isCurrent: true,
    isFinal: false,
    isPublished: false,
  });
  expect(await publishResult(access, id, 1)).toMatchObject({ changed: 3 });
  const { proof, fixes } = saved.report.result;
  expect(word(proofFacts(proof, viewOf(saved.report)).at(-1))).toMatch("2 places");
  expect((await getResult(access, id, await assign(access, id, 1))).report.result.moves).toEqual([]);
  expect((await getResult(access, id, await applyFix(access, id, 1, fixes[0]))).summary.assigned).toBe(3);
});
