import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { tellProof } from "../../lib/plan/proof-words";
import { viewOf } from "../../lib/plan/view";
import { assign } from "../../lib/runs/assign";
import { applyFix } from "../../lib/runs/fixes";
import { loadPlan } from "../../lib/store/content";
import { prepareDatabase } from "../../lib/store/migrate";
import { getResult } from "../../lib/store/results";
import released from "../fixtures/first-release-result.json";
import { MIGRATIONS, newAccess, withDatabase } from "../support/database";
import { contentOf, planFrom } from "../support/plans";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

const FIRST = "20261221000000_initial";
const scratch = new Scratch();
afterAll(() => scratch.clear());
withDatabase(() => {
  const folder = scratch.folder();
  fs.cpSync(path.join(MIGRATIONS, FIRST), path.join(folder, FIRST), { recursive: true });
  return folder;
});

test("a plan and a result stored by the first release open whole, and can be built on", async () => {
  const url = process.env.DATABASE_URL;
  const access = await newAccess("owner@example.org");
  const id = crypto.randomUUID();
  await sql(
    url,
    `INSERT INTO "Plan" (id, "workspaceId", name, kind, "lastResult", "updatedAt") VALUES ('${id}', '${access.workspaceId}', 'Old', 'students', 1, now());
     INSERT INTO "Worker" ("planId", id, key) VALUES ('${id}', 1, 'a'), ('${id}', 2, 'b'), ('${id}', 3, 'c');
     INSERT INTO "Job" ("planId", id, key, "group") VALUES ('${id}', 1, 'x', 'Dr A'), ('${id}', 2, 'y', 'Dr A');
     INSERT INTO "Eligibility" VALUES ('${id}', 1, 1, 1), ('${id}', 1, 2, 2), ('${id}', 2, 1, 1), ('${id}', 3, 1, 1)`,
  );
  await sql(
    url,
    `INSERT INTO "Result" ("planId", number, "planRevision", origin, summary, report) VALUES ($1, 1, 1, 'solved', $2, $3)`,
    [id, released.summary, released.report],
  );
  await prepareDatabase(url, MIGRATIONS);

  const plan = planFrom({
    "j.csv": "job,group\nx,Dr A\ny,Dr A",
    "e.csv": "worker,job,rank\na,x,1\na,y,2\nb,x,1\nc,x,1",
  });
  expect(contentOf((await loadPlan(access, id)).plan)).toEqual(contentOf(plan));
  const saved = await getResult(access, id, 1);
  expect(saved).toMatchObject({ ...released, isCurrent: true, isFinal: false });
  const { proof, fixes } = saved.report.result;
  expect(tellProof(proof, viewOf(saved.report)).at(-1)).toMatch("2 places");
  expect((await getResult(access, id, await assign(access, id, 1))).report.result.moves).toEqual([]);
  expect((await getResult(access, id, await applyFix(access, id, 1, fixes[0]))).summary.assigned).toBe(3);
});
