import { beforeAll, expect, test } from "vitest";
import { database } from "../../../lib/db/client";
import { assign } from "../../../lib/features/assign/assign";
import { importTables } from "../../../lib/features/imports/import-tables";
import { undoImport } from "../../../lib/features/imports/save-import";
import { createPlan } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { getResult } from "../../../lib/features/results/saved-results";
import { getOwnPlaces } from "../../../lib/features/sign-up/own-places";
import { closeSignUp, getSignUp } from "../../../lib/features/sign-up/sign-ups";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { withDatabase } from "../../support/database";
import { idOf, newOwner, passFor } from "../../support/people";
import { filesOf, planFrom } from "../../support/plans";
import { ALL, openSignUp, race, signUp, take } from "../../support/sign-up";

withDatabase();
let owner;
beforeAll(async () => void (owner = await newOwner()));

const JOBS = [
  "job,capacity,start,end,skills,group",
  "gate,1,2991-07-04 09:00,2991-07-04 13:00,,",
  "tea,2,2991-07-04 12:00,2991-07-04 16:00,,",
  "aid,1,2991-07-05 09:00,2991-07-05 13:00,first aid,",
  "bar,2,2991-07-06 09:00,2991-07-06 13:00,,Bar",
].join("\n");

async function fair(files = {}, options = {}) {
  const planId = await createPlan(owner, { name: "Fair", kind: "staff" }, planFrom({ "j.csv": JOBS, ...files }));
  return { planId, visitor: await openSignUp(owner, planId, {}, options) };
}

const openTo = async (pass, request = ALL) => (await getOwnPlaces(pass, request)).open.items.map(({ key }) => key);

async function assigned(planId) {
  const { report } = await getResult(owner, planId, await assign(owner, planId));
  const nameOf = (key) => report.workers.find((each) => each.key === key).name ?? key;
  return report.result.assignments.map(({ worker, job }) => `${nameOf(worker)} ${job}`).sort();
}

test("what is taken shows at once, and Assign gives that and nothing else", async () => {
  const { planId, visitor } = await fair();
  const [bo, cy] = [await signUp(visitor, "Bo"), await signUp(visitor, "Cy")];
  expect(await openTo(bo)).toEqual(["gate", "tea", "bar"]);
  expect(await openTo(bo, { search: "6 jul", page: 1 })).toEqual(["bar"]);
  await take(bo, "gate");
  expect((await take(bo, "gate")).taken).toMatchObject([{ key: "gate", isPublished: false }]);
  expect(await openTo(cy)).toEqual(["tea", "bar"]);
  await take(cy, "gate", false);
  await take(cy, "bar");
  expect(JSON.stringify(await getOwnPlaces(cy, ALL))).not.toContain("Bo");
  expect(await assigned(planId)).toEqual(["Bo gate", "Cy bar"]);
  await take(bo, "gate", false);
  await take(cy, "gate");
  expect(await assigned(planId)).toEqual(["Cy bar", "Cy gate"]);
  await closeSignUp(owner, planId);
  await expect(take(bo, "tea")).rejects.toThrow("Sign-up is closed");
  expect(await getOwnPlaces(cy, ALL)).toMatchObject({ isOpen: false, taken: { length: 2 }, open: { total: 0 } });
});

test("of those who race for the last place, exactly one gets it", async () => {
  const { planId, visitor } = await fair();
  const racers = [];
  for (const name of ["A", "B", "C", "D"]) racers.push(await signUp(visitor, name));
  const outcomes = await race(racers, (pass) => take(pass, "gate"));
  expect(outcomes.flatMap(({ reason }) => reason?.fact.code ?? [])).toEqual(Array(3).fill("places.full"));
  expect(await database().override.count({ where: { planId } })).toBe(1);
});

test.each([
  ["skills", {}, "aid", "rules do not let you"],
  ["an overlap", {}, "tea", "overlaps"],
  ["time off", { "off.csv": "worker,start,end\nada,2991-07-06 08:00,2991-07-06 10:00" }, "bar", "time off"],
  ["most jobs", { "w.csv": "worker,max_jobs\nada,1\nbo," }, "bar", "as many as you may"],
  ["hours", { "w.csv": "worker,max_weekly_hours\nada,6\nbo," }, "bar", "over your hours"],
  ["rest", { "settings.csv": "setting,value\nrest,48" }, "bar", "too little rest"],
  ["a forbid", { "o.csv": "worker,job,rule\nada,bar,forbid" }, "bar", "rules do not let you"],
  ["a rule", { "rules.csv": "rule,most\njobs,1" }, "bar", "rules do not let you"],
  [
    "a group's limit",
    { "g.csv": "group,capacity\nBar,1", "o.csv": "worker,job,rule\nbo,bar,pin" },
    "bar",
    "last place",
  ],
  ["a start", { "j.csv": `${JOBS}\nold,1,2020-07-06 09:00,2020-07-06 13:00,,` }, "old", "has started"],
])("taking respects %s", async (_, files, job, refusal) => {
  const { planId } = await fair({ "w.csv": "worker\nada\nbo", ...files });
  const ada = await passFor(owner, planId, "ada");
  await take(ada, "gate");
  await expect(take(ada, job)).rejects.toThrow(refusal);
  expect((await getSignUp(owner, planId)).taken).toBe(1);
});

test("the organiser's pin stays, and so does a place on which another's depends", async () => {
  const { planId } = await fair({
    "w.csv": "worker,skills\nada,senior\nbo,trainee",
    "o.csv": "worker,job,rule\nada,gate,pin",
    "rules.csv": "rule,skill,then\nonly-with,trainee,senior",
  });
  const [ada, bo] = [await passFor(owner, planId, "ada"), await passFor(owner, planId, "bo")];
  await take(ada, "gate", false);
  await expect(take(bo, "bar")).rejects.toThrow("rules do not let you");
  await take(ada, "bar");
  await take(bo, "bar");
  await expect(take(ada, "bar", false)).rejects.toThrow("cannot be given back");
  expect(await assigned(planId)).toEqual(expect.arrayContaining(["ada bar", "ada gate", "bo bar"]));
});

test("the organiser is told of a job that is taken by fewer than its minimum", async () => {
  const { planId, visitor } = await fair({ "j.csv": "job,capacity,minimum\nChoir,4,2\nChess,1," });
  await take(await signUp(visitor, "Bo"), "Choir");
  expect((await getSignUp(owner, planId)).underMinimum).toMatchObject([{ key: "Choir" }]);
  await take(await signUp(visitor, "Cy"), "Choir");
  expect((await getSignUp(owner, planId)).underMinimum).toEqual([]);
  expect(await assigned(planId)).toEqual(["Bo Choir", "Cy Choir"]);
});

test("a published place is nobody else's to take, through a rename, and is not given back here", async () => {
  const { planId, visitor } = await fair(
    { "w.csv": "worker\nada", "e.csv": "worker,job\nada,gate" },
    { unlisted: "forbid" },
  );
  const bo = await signUp(visitor, "Bo");
  await take(bo, "tea");
  await publishResult(owner, planId, await assign(owner, planId));
  await saveItem(owner, planId, "jobs", await idOf("job", planId, "gate"), { job: "door" });
  await saveItem(owner, planId, "workers", bo.workerId, { worker: "bo" });
  const cy = await signUp(visitor, "Cy");
  expect((await getOwnPlaces(cy, ALL)).open.items).toMatchObject([
    { key: "tea", left: 1 },
    { key: "bar", left: 2 },
  ]);
  await expect(take(cy, "door")).rejects.toThrow("last place");
  await expect(take(bo, "tea", false)).rejects.toThrow("cannot be given back");
  await take(cy, "tea");
  expect(await assigned(planId)).toEqual(["Bo tea", "Cy tea", "ada door"]);
});

test("Replace keeps what was taken of the shifts that stay, and its undo brings back those whom it removed", async () => {
  const { planId, visitor } = await fair();
  const bo = await signUp(visitor, "Bo");
  await take(bo, "gate");
  const replace = (files) => importTables(owner, filesOf(files), { planId, mode: "replace", confirm: {} });
  await replace({ "j.csv": JOBS.replace("tea,2", "tea,3") });
  expect(await getSignUp(owner, planId)).toMatchObject({ joined: 1, taken: 1 });
  await replace({ "w.csv": "worker\nzed" });
  expect(await getSignUp(owner, planId)).toMatchObject({ joined: 0, taken: 0 });
  await undoImport(owner, planId);
  expect(await getSignUp(owner, planId)).toMatchObject({ joined: 1, taken: 1 });
  expect((await take(bo, "gate", false)).taken).toEqual([]);
});
