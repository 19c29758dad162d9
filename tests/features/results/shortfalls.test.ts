import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { dayOf, weekOf } from "../../../lib/base/calendar";
import { listItems } from "../../../lib/db/plan/items";
import { assign } from "../../../lib/features/assign/assign";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { createPlan } from "../../../lib/features/plans/plans";
import { getResultPage, getWorkerPage } from "../../../lib/features/results/result-pages";
import { getResult } from "../../../lib/features/results/saved-results";
import { saveItem } from "../../../lib/features/tables/item-edits";
import { Problems } from "../../../lib/files/common/problems";
import { openFile } from "../../../lib/files/open/open-file";
import { readAssignment } from "../../../lib/files/read-assignment";
import { calendarOf } from "../../../lib/files/write/ical";
import { resultWorkbook } from "../../../lib/files/write/workbook";
import { fairnessOf } from "../../../lib/model/result/fairness";
import { leftOutCountIn, openPlacesIn, plainVerdictOf, tellKeyFigures } from "../../../lib/model/result/key-figures";
import { headlineOf } from "../../../lib/model/result/report";
import { sharesOf } from "../../../lib/model/result/share";
import { viewOf } from "../../../lib/model/result/view";
import { WeekMarks } from "../../../lib/model/result/week-marks";
import { Weeks } from "../../../lib/model/result/weeks";
import { word } from "../../../lib/wording/word";
import { newAccess, withDatabase } from "../../support/database";
import { contentOf, planFrom } from "../../support/plans";
import { textOf } from "../../support/rich-plans";
import { SMALL_WARD } from "../../support/small-ward";

withDatabase();
let access, id, report;
const create = async (files) => {
  const planId = await createPlan(access, { name: "Ward", kind: "staff" }, planFrom(files));
  await assign(access, planId);
  return planId;
};
beforeAll(async () => {
  access = await newAccess("owner@example.org");
  id = await create(SMALL_WARD);
  ({ report } = await getResult(access, id, 1));
});

const all = { search: "", page: 1 };
const pageOf = (planId, more = {}) => getResultPage(access, planId, 1, { ...all, side: "worker", pages: {}, ...more });

function sheetsOf(bytes) {
  const grids = openFile({ name: "result.xlsx", bytes }, undefined, new Problems());
  const rowsOf = (grid, rows = []) => (grid.forEachRow((cells) => void rows.push([...cells])), rows);
  return Object.fromEntries(grids.map((grid) => [grid.tab, rowsOf(grid)]));
}

test("the figures count extras apart, leave out breaks, and do not call unused agency staff left out", async () => {
  const { overview, lists } = await pageOf(id);
  const { summary } = overview;
  expect([headlineOf(summary), plainVerdictOf(summary)]).toEqual(["6 of 7 places filled", "No rota does better."]);
  expect([openPlacesIn(summary), leftOutCountIn(summary), lists.leftOut.total]).toEqual([1, 0, 0]);
  // Ada has 15 hours at 20, Bo 33 at 10, and Cy 8 at 10.
  expect(tellKeyFigures(summary)).toMatch(/1 extra.*1 need.*2 times.*1 of 3 wishes.*710\.00/);
  const { part } = await getWorkerPage(access, id, 1, { ...all, worker: "Temp", jobs: [] });
  expect(part.isSpare).toBe(true);
});

test("needs come before soft rules, and the dearest of those first", async () => {
  const { breaches, lists } = await pageOf(id);
  expect(breaches.map(({ rule, isNeed, penalty }) => [rule, isNeed, penalty])).toEqual([
    [3, true, 0],
    [2, false, 30],
    [1, false, 5],
  ]);
  expect(lists.missedWishes.items).toMatchObject([
    { worker: "Bo", has: ["tue2"], lacks: [] },
    { worker: "Cy", has: [], lacks: ["sat"] },
  ]);
});

test("each mark stands in its own week, on the day that went wrong", () => {
  const marksIn = (monday) => new WeekMarks(viewOf(report), weekOf(dayOf(monday)));
  const [first, second] = ["2099-03-02", "2099-03-09"].map(marksIn);
  const rules = (marks) => marks.map(({ rule, gravity }) => rule ?? gravity);
  expect(rules(first.at("Cy", dayOf("2099-03-07")))).toEqual(["wish"]);
  expect(rules(second.at(undefined, dayOf("2099-03-10")))).toEqual([3]);
  expect(rules(first.at(undefined, dayOf("2099-03-03")))).toEqual([]);
  expect(rules(second.at("Bo", dayOf("2099-03-11")))).toEqual([1]);
  expect(rules(second.at("Bo", dayOf("2099-03-10")))).toEqual(["wish"]);
  expect(rules(second.across("Bo", dayOf("2099-03-10")))).toEqual([1, "wish"]);
  for (const marks of [first, second]) expect(rules(marks.at("Bo", "week"))).toEqual([2]);
  expect(new Weeks(report).slotsIn(weekOf(dayOf("2099-03-02")))[0]).toMatchObject({ open: 0, extras: 1, minutes: 450 });
});

test("the workbook has the figures, the breaches and the fairness table, and reads back whole", () => {
  const bytes = resultWorkbook(report);
  const sheets = sheetsOf(bytes);
  expect(Object.fromEntries(sheets.Summary.slice(1))).toMatchObject({
    "Left out": "0",
    "Open places": "1",
    Extras: "1",
    "Needs unmet": "1",
    "Soft rules broken": "2",
    "Wage bill": "710",
    Penalty: "141",
  });
  expect(sheets["Left out"]).toHaveLength(1);
  expect(sheets["Not needed"][1][0]).toBe("Temp");
  expect(sheets.Breaches.slice(1).map((cells) => cells.slice(0, 2))).toEqual([
    ["Need unmet", ""],
    ["Soft rule broken", "Bo"],
    ["Soft rule broken", "Bo"],
  ]);
  expect(sheets.Fairness[1]).toEqual(["Ada", "2", "15", "0", "0", "", "1", "1", "2", "15.5", "1", "1"]);

  // Without the pins, every pair has to come from the file.
  const { "overrides.csv": pins, ...unpinned } = SMALL_WARD;
  for (const layout of [undefined, "grid"] as const) {
    const reading = readAssignment({ name: "result.xlsx", bytes: resultWorkbook(report, layout) }, planFrom(unpinned));
    expect(reading.problems, layout).toEqual([]);
    expect(textOf(reading.pairs), layout).toEqual(textOf(report.result.assignments));
  }
  // Dropped among a plan's tables, its sheets add no rule, wish or person.
  const [beside, alone] = [{ "result.xlsx": bytes }, {}].map((more) => contentOf(planFrom({ ...SMALL_WARD, ...more })));
  expect({ ...beside, listed: [] }).toEqual(alone);
});

test("a plan with no rules has the workbook that it always had", async () => {
  const planId = await create({
    "w.csv": "worker\nAda",
    "j.csv": "job,start,end\nDesk,2099-03-02 09:00,2099-03-02 17:00",
  });
  const sheets = sheetsOf(resultWorkbook((await getResult(access, planId, 1)).report));
  expect(Object.keys(sheets)).toEqual(["Summary", "By worker", "By job", "Left out"]);
  expect(sheets.Summary.map(([label]) => label).slice(1, 5)).toEqual([
    "Staff placed",
    "Left out",
    "Open places",
    "Goal",
  ]);
});

test("what a worker is shown holds no cost, no wish and nobody else", () => {
  const share = sharesOf(report)("Bo");
  expect(share.jobs.map(({ key }) => key)).toEqual(["mon", "sat", "tue2", "wed2"]);
  for (const text of [JSON.stringify(share), calendarOf(report, { name: "Ward", source: id, worker: "Bo" })])
    expect(text).not.toMatch(/cost|wage|wish|penalty|\bAda\b|\bCy\b/i);
});

test("breaches, wishes and earlier shifts follow a rename", async () => {
  const planId = await create(SMALL_WARD);
  const [ada, bo] = (await listItems(access, planId, "workers", all)).items;
  await saveItem(access, planId, "workers", bo.id, { worker: "Bea" });
  await saveItem(access, planId, "workers", ada.id, { worker: "Ann" });
  const { part } = await getWorkerPage(access, planId, 1, { ...all, worker: "Bea", jobs: [] });
  expect(part.shortfalls.breaches.items.map(({ reason }) => word(reason))).toEqual([
    expect.stringContaining("Bea"),
    expect.stringContaining("Bea"),
  ]);
  expect(part.shortfalls.wishes.has).toEqual(["tue2"]);
  const [first] = fairnessOf(viewOf((await getResult(access, planId, 1)).report)).rows;
  expect(first).toMatchObject({ worker: { key: "Ann" }, earlier: { shifts: 2 }, wishes: { granted: 1 } });
});

test("someone who is erased leaves their figures in the workbook, and not their name", async () => {
  const planId = await create(SMALL_WARD);
  await eraseWorker(access, planId, "Bo");
  const sheets = sheetsOf(resultWorkbook((await getResult(access, planId, 1)).report));
  expect(JSON.stringify(sheets)).not.toMatch(/\bBo\b/);
  expect(sheets.Breaches).toHaveLength(4);
  expect(sheets.Fairness.find(([name]) => name === "(erased)").slice(1, 4)).toEqual(["4", "33", "2"]);
});

test("a half-worked rota counts its worked shifts once, and keeps their marks", async () => {
  const planId = await create(SMALL_WARD);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2099-03-10T12:00Z") });
  onTestFinished(() => void vi.useRealTimers());
  const later = (await getResult(access, planId, await assign(access, planId))).report;
  expect(later.result.started).toBe(4);
  const figuresOf = (each) => fairnessOf(viewOf(each)).rows.map(({ now, earlier }) => [now, earlier]);
  expect(figuresOf(later)).toEqual(figuresOf(report));
  expect(new WeekMarks(viewOf(later), weekOf(dayOf("2099-03-09"))).on("tue2").map(({ gravity }) => gravity)).toEqual([
    "need",
    "wish",
  ]);
});

test("thousands of breaches are read a page at a time, also from a result in chunks", async () => {
  const people = Array.from({ length: 2100 }, (_, at) => `w${at}`);
  const planId = await create({
    "w.csv": `worker\n${people.join("\n")}`,
    "j.csv": "job\nDesk",
    "e.csv": "worker,job\nw0,Desk",
    "rules.csv": "rule,least,weight\njobs,1,2",
  });
  const [closed] = (await pageOf(planId)).breaches;
  expect(closed.breaches).toMatchObject({ total: 2099, items: { length: 3 } });
  const { whole, breaches } = await pageOf(planId, { openRule: { rule: 1, page: 999 } });
  expect(whole).toBeUndefined();
  expect(word(breaches[0].breaches.items.at(-1).reason)).toContain("w2099");
});
