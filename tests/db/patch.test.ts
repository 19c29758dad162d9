import fc from "fast-check";
import { expect, test } from "vitest";
import { database } from "../../lib/db/client";
import { computeDigest } from "../../lib/db/plan/digest";
import { undoImport } from "../../lib/features/imports/save-import";
import { createPlan } from "../../lib/features/plans/plans";
import { replaceContent, withDatabase } from "../support/database";
import { handleOn, livedPlan } from "../support/lived";
import { contentOf, smallPlans } from "../support/plans";
import { sql } from "../support/sql";

withDatabase();

const TABLES = ["Worker", "Job", "Group", "Eligibility", "Override", "TimeOff"];
const SIZE = 300;
const rowsOf = (header, row) => [header, ...Array.from({ length: SIZE }, (_, at) => row(at))].join("\n");
const CLASS = {
  "j.csv": rowsOf("job,group", (at) => `p${at},g${at % 7}`),
  "e.csv": rowsOf("worker,job,rank", (at) => `s${at},p${at},2\ns${at},p${(at + 1) % SIZE},1`),
  "o.csv": "worker,job,rule\ns1,p1,pin",
  "t.csv": "worker,start,end\ns1,2027-01-01,2027-01-02",
};

/** How many row versions `work` adds to each table, and how many it ends. An update does both. */
async function rowsWritten(planId, work) {
  const each = TABLES.map(
    (table) => `SELECT '${table}' AS name, concat(xmin, ctid) AS version FROM "${table}" WHERE "planId" = $1`,
  );
  const versions = () => sql(process.env.DATABASE_URL, each.join(" UNION ALL "), [planId]);
  const before = await versions();
  await work();
  const after = await versions();
  const only = (rows, others) => {
    const known = new Set(others.map(({ name, version }) => name + version));
    return rows.filter(({ name, version }) => !known.has(name + version)).map(({ name }) => name);
  };
  return { added: only(after, before), ended: only(before, after) };
}

test.each([
  ["a late answer", "worker,job,rank\nlate,p1,1\nlate,p2,2", ["Worker", "Eligibility"], []],
  ["a changed rank", "worker,job,rank\ns5,p5,3", ["Eligibility"], ["Eligibility"]],
  ["a changed capacity", "job,capacity\np5,3", ["Job"], ["Job"]],
  ["the same answers again", CLASS["e.csv"], [], []],
])("importing %s, and undoing that, write only what changes", async (_, csv, added, ended) => {
  const plan = await livedPlan(CLASS);
  const before = await plan.tables();
  expect(await rowsWritten(plan.id, () => plan.import({ "late.csv": csv }))).toEqual({ added, ended });
  const undo = await database().lastImport.findUnique({ where: { planId: plan.id } });
  expect(undo.before.length).toBeLessThan(500);
  expect(await rowsWritten(plan.id, () => plan.call(undoImport))).toEqual({ added: ended, ended: added });
  expect(await plan.tables()).toEqual(before);
});

test("any plan that is written over another is undone to the same tables and digest", async () => {
  const { access } = await livedPlan({ "w.csv": "worker\na" });
  await fc.assert(
    fc.asyncProperty(smallPlans, smallPlans, async (first, second) => {
      const plan = handleOn(access, await createPlan(access, { name: "Plan", kind: "general" }, first));
      const { digest } = await computeDigest(database(), plan.id);
      await replaceContent(access, plan.id, second, 1);
      expect(contentOf(await plan.tables())).toEqual(contentOf(second));
      await plan.call(undoImport);
      expect(contentOf(await plan.tables())).toEqual(contentOf(first));
      expect((await computeDigest(database(), plan.id)).digest).toBe(digest);
    }),
    { numRuns: 25 },
  );
});

test("the digest ignores the order of skills, and those that no job asks for", async () => {
  const plan = await livedPlan({ "w.csv": "worker,skills\na,till;Éclairs", "j.csv": "job,skills\nx,TILL;éclairs" });
  const digestAfter = async (side, key, skills) => {
    await plan.edit(side, key, { skills });
    return (await computeDigest(database(), plan.id)).digest;
  };
  const first = await digestAfter("worker", "a", "till;Éclairs");
  expect(await digestAfter("worker", "a", "Éclairs;juggling;till")).toBe(first);
  expect(await digestAfter("job", "x", "éclairs;TILL")).toBe(first);
  expect(await digestAfter("worker", "a", "till")).not.toBe(first);
  expect(await digestAfter("worker", "a", "Éclairs")).not.toBe(first);
});

test("a worker's pairs load best first, with the unranked last, in whatever order they were listed", async () => {
  const plan = await livedPlan({ "j.csv": "job\nw\nx\ny\nz", "e.csv": "worker,job,rank\na,w,\na,z,2\na,y,1\na,x,2" });
  const { jobs, listed } = await plan.tables();
  expect(Array.from(listed.job, (job, pair) => `${jobs[job].key}${listed.rank[pair]}`)).toEqual([
    "y1",
    "x2",
    "z2",
    "w0",
  ]);
});
