import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { dayOf, weekOf } from "../../../lib/base/calendar";
import { loadPlan } from "../../../lib/db/plan/content";
import { applyFix, undoFix } from "../../../lib/features/assign/apply-fix";
import { assign } from "../../../lib/features/assign/assign";
import { undoImport } from "../../../lib/features/imports/save-import";
import { createPlan, duplicatePlan } from "../../../lib/features/plans/plans";
import { getResult, markFinal } from "../../../lib/features/results/saved-results";
import { addPattern, copyWeek } from "../../../lib/features/rota/new-shifts";
import { editByHand, reportSick } from "../../../lib/features/rota/rota-changes";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { changePair, getPairGrid } from "../../../lib/features/tables/pairs";
import { addTimeOff } from "../../../lib/features/tables/time-off";
import { spellsOf } from "../../../lib/model/plan/absence";
import { word } from "../../../lib/wording/word";
import { newAccess, withDatabase } from "../../support/database";
import { contentOf, planFrom } from "../../support/plans";
import { textOf } from "../../support/rich-plans";

withDatabase();
let access;
beforeAll(async () => (access = await newAccess("owner@example.org")));

const all = { search: "", page: 1 };
const create = (plan) => createPlan(access, { name: "Plan", kind: "staff", zone: "Europe/Paris" }, plan);
const stored = async (id) => contentOf((await loadPlan(access, id)).plan);
const pairsIn = async (id, number) => textOf((await getResult(access, id, number)).report.result.assignments);

/** Ranks make the first rota: a has past, mon and tue, and b has late. */
const shop = (more = {}) =>
  planFrom({
    "j.csv": [
      "job,start,end",
      "past,2020-03-02 09:00,2020-03-02 17:00",
      "mon,2991-03-07 09:00,2991-03-07 17:00",
      "late,2991-03-07 16:00,2991-03-07 23:00",
      "tue,2991-03-08 09:00,2991-03-08 17:00",
    ].join("\n"),
    "e.csv": "worker,job,rank\na,past,1\na,mon,1\na,tue,1\nb,late,1\nc,mon,2",
    "s.csv": "setting,value\nbalance,no\nrest,11\nunlisted,allow",
    ...more,
  });

test("a plan takes its maker's zone unless it names one, and a copy keeps the rules and weekly time off", async () => {
  const plan = shop({ "off.csv": "worker,start,end\nb,Sunday 22:00,Monday 06:00" });
  const id = await create(plan);
  const expected = contentOf({ ...plan, shiftRules: { zone: "Europe/Paris", rest: 11, perDay: null } });
  expect(await stored(id)).toEqual(expected);
  expect(await stored(await duplicatePlan(access, id))).toEqual(expected);
  const named = await create({ ...plan, shiftRules: { zone: "Asia/Tokyo", rest: 0, perDay: 2 } });
  expect((await stored(named)).shiftRules).toEqual({ zone: "Asia/Tokyo", rest: 0, perDay: 2 });
});

test("a change by hand moves nobody else and holds on both its ends, and one that breaks a rule saves nothing", async () => {
  const id = await create(shop());
  const before = await stored(id);
  await assign(access, id);
  await expect(editByHand(access, id, 1, { worker: "a", job: "tue", to: { worker: "b" } })).rejects.toThrow(
    "Not changed. b needs 11 h of rest, and would have 10 h after late",
  );
  await expect(editByHand(access, id, 1, { worker: "c", job: "tue", to: {} })).rejects.toThrow("no such place");
  expect(await stored(id)).toEqual(before);

  await editByHand(access, id, 1, { worker: "a", job: "tue", to: { worker: "c" } });
  expect(await pairsIn(id, 2)).toBe("a mon,a past,b late,c tue");
  expect((await stored(id)).overrides).toEqual([
    ["a", "tue", "forbid"],
    ["c", "tue", "pin"],
  ]);
  await expect(editByHand(access, id, 1, { worker: "a", job: "mon", to: {} })).rejects.toThrow("The plan has changed");

  const emptied = await getResult(access, id, await editByHand(access, id, 2, { worker: "c", job: "tue", to: {} }));
  expect(emptied.summary).toMatchObject({ assigned: 3, upperBound: 4 });
  expect((await stored(id)).overrides).toEqual([
    ["a", "tue", "forbid"],
    ["c", "tue", "forbid"],
  ]);
  await undoFix(access, id, await undoFix(access, id, 3));
  expect(await stored(id)).toEqual(before);
});

test("an absence is repaired with the fewest changes, spares the past, and can be undone", async () => {
  const id = await create(shop({ "r.csv": "worker,job,rule\na,mon,pin" }));
  const before = await stored(id);
  await assign(access, id);
  await reportSick(access, id, 1, { worker: "a", first: "2020-01-01", last: "2991-03-07" });
  expect(await pairsIn(id, 2)).toBe("a past,a tue,b late,c mon");
  expect(await stored(id)).toMatchObject({
    timeOff: [["a", "2020-01-01 00:00", "2991-03-08 00:00"]],
    overrides: [],
  });
  await undoFix(access, id, 2);
  expect(await stored(id)).toEqual(before);
});

/** Only a can do "soon", and has hours for it or for "past". The latter has been worked, by a. */
async function midWeek() {
  vi.setSystemTime("2027-02-01");
  onTestFinished(() => void vi.useRealTimers());
  const id = await create(
    planFrom({
      "w.csv": "worker,max_weekly_hours,skills\na,8,keys\nb,8,\nc,8,keys",
      "j.csv":
        "job,start,end,skills\npast,2027-03-01 09:00,2027-03-01 17:00,\nsoon,2027-03-04 09:00,2027-03-04 17:00,keys",
      "e.csv": "worker,job,rank\na,past,1\nc,soon,1",
      "s.csv": "setting,value\nunlisted,allow",
    }),
  );
  expect(await pairsIn(id, await assign(access, id))).toBe("a past,c soon");
  vi.setSystemTime("2027-03-03");
  return id;
}

test("once a rota is under way, no repair, fix or Assign rewrites what was worked, even afresh", async () => {
  const id = await midWeek();
  const repaired = await reportSick(access, id, 1, { worker: "c", first: "2027-03-04", last: "2027-03-04" });
  const { result } = (await getResult(access, id, repaired)).report;
  expect(result).toMatchObject({ assigned: 1, upperBound: 1, started: 1 });
  expect(await pairsIn(id, await assign(access, id))).toBe("a past");

  const fix = result.unfilled[0].fixes.find(({ kind }) => kind === "skill");
  const fixed = await applyFix(access, id, repaired, fix);
  expect(await pairsIn(id, fixed)).toBe("a past,b soon");
  await undoFix(access, id, fixed);
  expect(await pairsIn(id, await assign(access, id, null))).toBe("a past");
});

test("a change to the final rota, and its undoing, are final in their turn", async () => {
  const id = await midWeek();
  await markFinal(access, id, 1);
  const repaired = await reportSick(access, id, 1, { worker: "c", first: "2027-03-04", last: "2027-03-04" });
  expect((await getResult(access, id, repaired)).isFinal).toBe(true);
  expect((await getResult(access, id, await undoFix(access, id, repaired))).isFinal).toBe(true);
});

test("an absence that takes a shift below its minimum closes it, even where a colleague is pinned", async () => {
  const id = await create(
    planFrom({
      "w.csv": "worker\na\nb",
      "j.csv": "job,capacity,minimum,start,end\nx,2,2,2991-03-07 09:00,2991-03-07 17:00",
      "r.csv": "worker,job,rule\na,x,pin",
    }),
  );
  const before = await stored(id);
  await assign(access, id);
  await reportSick(access, id, 1, { worker: "b", first: "2991-03-07", last: "2991-03-07" });
  expect((await getResult(access, id, 2)).report.result).toMatchObject({ assigned: 0, closed: ["x"] });
  await undoFix(access, id, 2);
  expect(await stored(id)).toEqual(before);
});

test("the fixes of hours and skills are stored, fill their place, and are undone", async () => {
  const id = await create(
    planFrom({
      "w.csv": "worker,max_weekly_hours,skills\na,4,keys\nb,,",
      "j.csv": "job,start,end,skills\nx,2027-03-01 09:00,2027-03-01 17:00,keys",
    }),
  );
  const before = await stored(id);
  let number = await assign(access, id);
  const { fixes } = (await getResult(access, id, number)).report.result.unfilled[0];
  expect(fixes.map(({ kind }) => kind)).toEqual(["max_weekly_hours", "skill"]);
  for (const fix of fixes) {
    number = await applyFix(access, id, number, fix);
    expect(await pairsIn(id, await assign(access, id))).toBe(`${fix.worker} x`);
    number = await undoFix(access, id, number);
    expect(await stored(id)).toEqual(before);
  }
});

test("a pin that breaks a rule of time is refused, and new time off lifts the pins that lie ahead", async () => {
  const id = await create(shop({ "r.csv": "worker,job,rule\na,past,pin\na,mon,pin" }));
  const { workers, jobs } = await getPairGrid(access, id, all, all);
  const [workerId, late, tue] = [workers.items[0].id, jobs.items[2].id, jobs.items[3].id];
  await expect(changePair(access, id, { workerId, jobId: late }, { rule: "pin" })).rejects.toThrow(
    "is on another shift then",
  );
  await changePair(access, id, { workerId, jobId: tue }, { rule: "pin" });
  const unpinned = await addTimeOff(access, id, workerId, spellsOf({ weekdays: [0] }));
  expect(unpinned.map((shift) => word(shift))).toEqual(["mon, Mon 7 Mar 09:00–17:00"]);
  expect((await stored(id)).overrides.map(([, job]) => job)).toEqual(["past", "tue"]);
});

test("new shifts can be undone, and the first one typed in lets skills decide", async () => {
  const id = await create(planFrom({ "w.csv": "worker\na" }, { unlisted: "forbid" }));
  const before = await stored(id);
  const shifts = [{ name: "Day", from: "09:00", to: "17:00", weekdays: [0, 1], places: "", skills: "" }];
  await addPattern(access, id, { first: "2027-03-01", last: "2027-03-07", shifts });
  await undoImport(access, id);
  expect(await stored(id)).toEqual(before);

  await saveItem(access, id, "jobs", null, { job: "x", start: "2027-03-01 09:00", end: "2027-03-01 17:00" });
  const copy = { week: weekOf(dayOf("2027-03-01")), times: 1 };
  await expect(copyWeek(access, id, copy, true)).rejects.toThrow("Assign first");
  await assign(access, id);
  await copyWeek(access, id, copy, true);
  expect([await pairsIn(id, 2), (await stored(id)).overrides]).toEqual(["a x,a x 2027-03-08 09:00–17:00", []]);
});
