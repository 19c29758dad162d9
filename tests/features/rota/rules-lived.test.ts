/** Rules, wishes and history in a plan that is renamed, imported into, worked and used again. */
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { dayOf, weekOf } from "../../../lib/base/calendar";
import { ConflictError, ForbiddenError } from "../../../lib/base/errors";
import { computeDigest } from "../../../lib/db/plan/digest";
import { readRuleRows } from "../../../lib/db/plan/rule-tables";
import { viewPlan } from "../../../lib/db/plan/scope";
import { readPast } from "../../../lib/db/plan/started-shifts";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { exportPlanFile, importPlanFile } from "../../../lib/features/exports/plan-file";
import { undoImport } from "../../../lib/features/imports/save-import";
import { changePlan } from "../../../lib/features/plans/plans";
import { getResultWithTables } from "../../../lib/features/results/saved-results";
import { addPattern, copyWeek } from "../../../lib/features/rota/new-shifts";
import { listShiftKinds, setShiftKinds } from "../../../lib/features/rota/shift-kinds";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { withPast } from "../../../lib/model/rota/past";
import { withDatabase } from "../../support/database";
import { handleOn, livedPlan, setClock } from "../../support/lived";
import { planFrom } from "../../support/plans";

withDatabase();

const JOBS = "job,name,type,start,end,break,weight,extra";
const PLAIN = {
  "w.csv": "worker,email,skills\nada,ada@example.org,senior\nbo,bo@example.org,",
  "j.csv": `${JOBS}\nn1,Night,Night,2027-03-01 21:00,2027-03-02 07:00,45,300,1\ne3,Early,,2027-03-03 07:00,2027-03-03 15:00,,,`,
  "o.csv": "worker,job,rule\nada,n1,pin\nbo,e3,pin\nbo,n1,forbid",
  "s.csv": "setting,value\ntime_limit,1",
};
const RULED = {
  ...PLAIN,
  "r.csv": "rule,worker,most\njobs,ada,3\ncover,ada;bo,2\ndays-in-a-row,,5",
  "x.csv": "worker,job,wish\nada,n1,want\nbo,Night,avoid",
  "history.csv": "worker,start,end\nada,2027-02-20 07:00,2027-02-20 15:00",
};

async function ward(files: Record<string, string> = RULED) {
  setClock("2027-02-25 12:00");
  return livedPlan(files, "staff");
}
const ruleTables = async (plan) => {
  const { wishes, history, rules } = await plan.tables();
  return { wishes, history, rules };
};
const namesIn = async (plan) => {
  const { wishes, history, rules } = await plan.tables();
  return [
    wishes.map(({ worker, job }) => `${worker} ${job}`),
    history.map(({ worker }) => worker),
    rules.map(({ workers }) => workers.join()),
  ];
};
const solvable = async (plan) => withPast(await plan.tables(), await plan.call(viewPlan, readPast));

test.each([
  [
    "by hand",
    async (plan) => [await plan.edit("worker", "ada", { worker: "ak" }), await plan.edit("job", "n1", { job: "N" })],
  ],
  [
    "by import",
    (plan) =>
      plan.import(
        { "w.csv": PLAIN["w.csv"].replace("ada,", "ak,"), "j.csv": PLAIN["j.csv"].replace("n1,", "N,") },
        { mode: "replace" },
      ),
  ],
])("a new key %s carries them along, in the same rows", async (_, rename) => {
  const plan = await ward();
  const ids = () => plan.call(viewPlan, async (tx) => (await readRuleRows(tx, plan.id, "rules")).map(({ id }) => id));
  const before = await ids();
  await rename(plan);
  expect(await namesIn(plan)).toEqual([["ak N", "bo Night"], ["ak"], ["ak", "ak,bo", ""]]);
  expect(await ids()).toEqual(before);
});

test("an import that leaves someone out takes their own rule away, and its undo brings all back in order", async () => {
  const plan = await ward();
  const before = await ruleTables(plan);
  await plan.import({ "w.csv": "worker\nbo" }, { mode: "replace" });
  expect(await namesIn(plan)).toEqual([["bo Night"], [], ["bo", ""]]);
  await plan.call(undoImport);
  expect(await ruleTables(plan)).toEqual(before);
});

test("a wish goes with its job, and one for a type outlasts the jobs of that type", async () => {
  const plan = await ward();
  await plan.call(removeItem, "jobs", "n1");
  expect((await namesIn(plan))[0]).toEqual(["bo Night"]);
});

test("erasing leaves no name in them, in the plan or in a result", async () => {
  const plan = await ward();
  await plan.assign();
  await plan.call(eraseWorker, "ada");
  expect(await namesIn(plan)).toEqual([["bo Night"], [], ["bo", ""]]);
  const { saved, tables } = await plan.call(getResultWithTables, 1);
  expect(tables.rules[0].workers).toEqual([expect.stringMatching(/^erased-/)]);
  expect(JSON.stringify([saved.report, tables])).not.toMatch(/\bada\b/);
});

test("whatever bears on a rota puts its result out of date, and nothing else does", async () => {
  const plan = await ward();
  const digest = async () => (await plan.call(viewPlan, (tx) => computeDigest(tx, plan.id))).digest;
  const seen = new Set([await digest()]);
  for (const change of [
    () => plan.edit("job", "e3", { type: "Early" }),
    () => plan.edit("job", "e3", { break: "15" }),
    () => plan.edit("job", "e3", { weight: "5" }),
    () => plan.edit("job", "e3", { extra: "2" }),
    () => plan.edit("worker", "bo", { hourly_cost: "9" }),
    () => plan.call(changePlan, { moveWeight: 3 }),
    () => plan.import({ "r.csv": "rule,skill,least\ncover,senior,1" }),
    () => plan.edit("worker", "bo", { skills: "Senior" }),
    () => plan.edit("job", "e3", { skills: "keys|till" }),
    () => plan.edit("worker", "bo", { skills: "Senior;till" }),
    () => plan.import({ "x.csv": "worker,job,wish,weight\nada,n1,want,4" }),
    () => plan.import({ "history.csv": "worker,start,end\nbo,2027-02-20 07:00,2027-02-20 15:00" }),
  ]) {
    await change();
    expect(seen.has(await digest()), String(change)).toBe(false);
    seen.add(await digest());
  }
  const last = await digest();
  await plan.edit("worker", "bo", { worker: "bl", skills: "Senior;till;juggling" });
  expect(await digest()).toBe(last);
});

test("a copied week and a pattern keep types, breaks, weights and extras", async () => {
  const plan = await ward();
  await plan.call(copyWeek, { week: weekOf(dayOf("2027-03-01")), times: 1 }, false);
  const late = {
    name: "Late",
    from: "14:00",
    to: "22:00",
    weekdays: [0],
    places: "1",
    skills: "",
    type: "Late, Floor",
    break: "0:20",
  };
  const days = { first: "2027-03-15", last: "2027-03-15" };
  await plan.call(addPattern, { ...days, shifts: [late] });
  expect((await plan.tables()).jobs.slice(2)).toMatchObject([
    { start: "2027-03-08 21:00", types: ["Night"], breakMinutes: 45, weight: 300, extra: 1 },
    { types: [] },
    { types: ["Late", "Floor"], breakMinutes: 20 },
  ]);
  await expect(plan.call(addPattern, { ...days, shifts: [{ ...late, break: "480" }] })).rejects.toThrow(
    '"Late": Break of 480 minutes leaves nothing',
  );
});

test("all the shifts of a name get a type at once, unless another tab was first, and that can be undone", async () => {
  const plan = await ward();
  await plan.call(copyWeek, { week: weekOf(dayOf("2027-03-01")), times: 1 }, false);
  await plan.edit("job", "e3", { break: "10" });
  const { title, shifts, cells: shown } = (await plan.call(listShiftKinds)).kinds[1];
  expect([title, shifts, shown.type, shown.break]).toEqual(["Early", 2, "", null]);
  const changes = [{ title, shown, cells: { type: "Early" } }];
  const early = async () => (await plan.tables()).jobs.filter(({ name }) => name === "Early");
  await expect(setShiftKinds({ ...plan.access, role: "viewer" }, plan.id, changes)).rejects.toThrow(ForbiddenError);
  expect(await plan.call(setShiftKinds, changes)).toBe(2);
  expect(await early()).toMatchObject([
    { types: ["Early"], breakMinutes: 10 },
    { types: ["Early"], breakMinutes: null },
  ]);
  await expect(plan.call(setShiftKinds, [{ title, shown, cells: { type: "Day" } }])).rejects.toThrow(ConflictError);
  await plan.call(undoImport);
  expect(await early()).toMatchObject([{ types: [] }, { types: [] }]);
});

test("a worked shift that is removed keeps the type and the break that it last had", async () => {
  const plan = await ward(PLAIN);
  await plan.assign();
  setClock("2027-03-02 12:00");
  await plan.edit("job", "n1", { break: "60" });
  await plan.call(removeItem, "jobs", "n1");
  expect((await solvable(plan)).jobs.at(-1)).toMatchObject({
    key: "n1",
    hasStarted: true,
    types: ["Night"],
    breakMinutes: 60,
  });
});

test("someone who worked as an extra is still one", () => {
  const plan = planFrom(PLAIN);
  const worked = (...keys) => [
    { ...plan.jobs[0], identity: "n1", people: keys.map((key) => ({ key, identity: key, name: null })) },
  ];
  expect(withPast(plan, worked("ada", "bo")).jobs[0]).toMatchObject({ capacity: 1, extra: 1 });
  expect(withPast(plan, worked("ada", "bo", "cy")).jobs[0]).toMatchObject({ capacity: 2, extra: 1 });
});

test("a plan that is used again has what was worked as its history, once, even from a plan file", async () => {
  const plan = await ward();
  await plan.assign();
  setClock("2027-03-03 18:00");
  await plan.import({ "j.csv": `${JOBS}\nn4,Night,Night,2027-03-04 21:00,2027-03-05 07:00,,,` }, { mode: "replace" });
  await plan.import({ "history.csv": "worker,start,end\nbo,2027-03-03 07:30,2027-03-03 15:00" });
  const expected = {
    jobs: [{ key: "n4" }],
    history: [
      { worker: "ada", start: "2027-02-20 07:00" },
      { worker: "bo", start: "2027-03-03 07:30" },
      { worker: "ada", start: "2027-03-01 21:00", types: ["Night"], breakMinutes: 45 },
    ],
  };
  expect(await solvable(plan)).toMatchObject(expected);
  const bytes = await planFileOf(plan);
  expect(
    await solvable(handleOn(plan.access, await importPlanFile(plan.access, [{ name: "p.allot", bytes }]))),
  ).toMatchObject(expected);
});

async function planFileOf(plan) {
  const parts = [];
  for await (const part of (await plan.call(exportPlanFile)).body) parts.push(part);
  return Buffer.concat(parts);
}

test("only a plan file that an earlier release would misread has the new version", async () => {
  const versionOf = async (files) =>
    JSON.parse(String(gunzipSync(await planFileOf(await ward(files)))).split("\n")[0]).version;
  expect([await versionOf({ "e.csv": "worker,job\na,x" }), await versionOf(RULED)]).toEqual([2, 3]);
});
