import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { database } from "../../../lib/db/client";
import { loadPlan } from "../../../lib/db/plan/content";
import { listItems } from "../../../lib/db/plan/items";
import { assign } from "../../../lib/features/assign/assign";
import { importTables } from "../../../lib/features/imports/import-tables";
import { getUndoableImport, undoImport } from "../../../lib/features/imports/save-import";
import { createPlan, deletePlan, duplicatePlan, getPlan, listPlans } from "../../../lib/features/plans/plans";
import { getResult } from "../../../lib/features/results/saved-results";
import { removeItem, saveItem } from "../../../lib/features/tables/item-edits";
import { newAccess, replaceContent, withDatabase } from "../../support/database";
import { contentOf, filesOf, planFrom, smallPlans } from "../../support/plans";

withDatabase();
let access;
beforeAll(async () => (access = await newAccess("owner@example.org")));

const create = (plan) => createPlan(access, { name: "Plan", kind: "general" }, plan);
const stored = async (id) => contentOf((await loadPlan(access, id)).plan);
const find = async (id, search = "") => (await listItems(access, id, "workers", { search, page: 1 })).items;
const small = planFrom({ "e.csv": "worker,job,rank\na,x,1\nb,x,2" });

test("what is stored, replaced or duplicated loads again the same", async () => {
  await fc.assert(
    fc.asyncProperty(smallPlans, smallPlans, async (first, second) => {
      const id = await create(first);
      const copy = await duplicatePlan(access, id);
      await replaceContent(access, id, second, 1);
      expect([await stored(copy), await stored(id)]).toEqual([contentOf(first), contentOf(second)]);
    }),
    { numRuns: 25 },
  );
});

test("text that means something to SQL stays text, in storing and in searching", async () => {
  const plan = planFrom({
    "w.csv": `worker,name,max_weekly_hours,skills\n"'); DROP TABLE ""Plan"";--",NULL,37.5,"{a,b};\\;NULL"\n100%,Émile,,\na_b\\,,,`,
    "j.csv": "job,minimum,group,start,end\nx,2,g,2027-03-28 08:00,2027-03-28 16:00",
  });
  const id = await create(plan);
  expect(await stored(id)).toEqual(contentOf(plan));
  const keys = async (search) => (await find(id, search)).map(({ key }) => key);
  expect([await keys("%"), await keys("_"), await keys("\\"), await keys("éMI\0")]).toEqual([
    ["100%"],
    ["a_b\\"],
    ["a_b\\"],
    ["100%"],
  ]);
});

test("a write that fails part of the way leaves the plan as it was", async () => {
  const id = await create(small);
  const broken = {
    ...planFrom({ "e.csv": "worker,job\nc,y" }),
    listed: { worker: Int32Array.of(0), job: Int32Array.of(0), rank: Int32Array.of(-1) },
  };
  await expect(replaceContent(access, id, broken, 1)).rejects.toThrow(/rank_check/);
  expect(await stored(id)).toEqual(contentOf(small));
});

test("an import with an error, or from a stale preview, saves nothing", async () => {
  const id = await create(small);
  const before = (await listPlans(access)).length;
  expect(await importTables(access, filesOf({ "j.csv": "job,capacity\nx,many" }), { confirm: {} })).toMatchObject({
    outcome: null,
  });
  expect(await listPlans(access)).toHaveLength(before);

  const files = filesOf({ "w.csv": "worker\nc" });
  const { revision } = await importTables(access, files, { planId: id, mode: "replace" });
  await saveItem(access, id, "workers", null, { worker: "late" });
  await expect(importTables(access, files, { planId: id, mode: "replace", confirm: { revision } })).rejects.toThrow(
    /changed in the meantime/,
  );
  expect((await find(id)).map(({ key }) => key)).toEqual(["a", "b", "late"]);
});

test("of two who add the same key at once, one is told so", async () => {
  const id = await create(small);
  const tries = await Promise.allSettled([1, 2].map(() => saveItem(access, id, "workers", null, { worker: "c" })));
  expect(tries.flatMap(({ reason }) => reason?.message ?? [])).toEqual([
    expect.stringMatching(/"c" is already in this plan/),
  ]);
});

test("a result is untouched by later edits, is marked out of date, and goes with its plan", async () => {
  const id = await create(small);
  expect([await assign(access, id), await assign(access, id)]).toEqual([1, 2]);
  const saved = await getResult(access, id, 2);
  expect(saved).toMatchObject({ isCurrent: true, summary: { assigned: 1, workers: 2 } });

  await removeItem(access, id, "workers", (await find(id))[0].id);
  expect(await getResult(access, id, 2)).toMatchObject({ isCurrent: false, report: saved.report });
  expect(await getPlan(access, id)).toMatchObject({ workers: 1, jobs: 1, latest: { number: 2, isCurrent: false } });
  await expect(database().result.updateMany({ where: { planId: id }, data: { note: "edited" } })).rejects.toThrow(
    /cannot be changed/,
  );

  await deletePlan(access, id);
  expect([
    await database().result.count({ where: { planId: id } }),
    await database().eligibility.count({ where: { planId: id } }),
  ]).toEqual([0, 0]);
});

test("the database itself refuses a negative capacity, a repeated key and a pair across plans", async () => {
  const [planId, other] = [await create(small), await create(small)];
  await expect(database().job.create({ data: { planId, key: "y", capacity: -1 } })).rejects.toThrow(/limits_check/);
  await expect(database().job.create({ data: { planId, key: "x" } })).rejects.toThrow(/Unique constraint/);
  const { id: jobId } = await database().job.findFirst({ where: { planId } });
  await expect(
    database().eligibility.create({
      data: { planId, jobIds: [jobId], ranks: [1], workerId: (await find(other))[0].id },
    }),
  ).rejects.toThrow(/Foreign key/);
});

test("an import is undone whole, once, and only until the plan next changes", async () => {
  const before = planFrom({
    "e.csv": "worker,job,rank\na,x,1\nb,x,2",
    "o.csv": "worker,job,rule\na,x,pin",
    "t.csv": "worker,start,end\na,2027-01-01,2027-01-02",
  });
  const id = await create(before);
  expect(await stored(await duplicatePlan(access, id))).toEqual(contentOf(before));
  const files = filesOf({ "w.csv": "worker\nc", "s.csv": "setting,value\nseed,5" });
  const run = () => importTables(access, files, { planId: id, mode: "replace", confirm: {} });
  await run();
  expect([(await stored(id)).overrides, await getUndoableImport(access, id)]).toEqual([
    [],
    {
      note: { code: "import.files", params: { files: { list: [{ file: "w.csv" }, { file: "s.csv" }] } } },
      revision: 2,
    },
  ]);
  await undoImport(access, id);
  expect(await stored(id)).toEqual(contentOf(before));
  await expect(undoImport(access, id)).rejects.toThrow("no longer be undone");

  await run();
  await saveItem(access, id, "workers", null, { worker: "d" });
  expect(await getUndoableImport(access, id)).toBeUndefined();
  await expect(undoImport(access, id)).rejects.toThrow("no longer be undone");
});
