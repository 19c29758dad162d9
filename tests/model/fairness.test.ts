import { expect, test } from "vitest";
import { dateOf, dayOf } from "../../lib/base/calendar";
import { fairnessOf, sortedBy } from "../../lib/model/result/fairness";
import { plainVerdictOf, tellLoad } from "../../lib/model/result/key-figures";
import { tellProgress } from "../../lib/model/result/progress";
import { reportOf } from "../../lib/model/result/report";
import { typeTonesOf, unsaidTypeOf } from "../../lib/model/result/type-tones";
import { viewOf } from "../../lib/model/result/view";
import { SharedWatcher } from "../../lib/offload/watcher";
import { planFrom } from "../support/plans";

/** Each shift is [worker, day from Monday 22 March 2027, start, end, type, break]. The clocks go forward on day 6. */
function fairness(shifts, workers = "worker\nAda\nBo\nCy") {
  const at = (day, clock) => `${dateOf(dayOf("2027-03-22") + day)} ${clock}`;
  const rows = shifts.map(
    ([, day, start, end, type = "", pause = ""], job) =>
      `j${job},${at(day, start)},${at(day + Number(end <= start), end)},${type},${pause}`,
  );
  const plan = planFrom({
    "workers.csv": workers,
    "jobs.csv": ["job,start,end,type,break", ...rows].join("\n"),
    "settings.csv": "setting,value\nzone,Europe/London",
  });
  const assignments = shifts.map(([worker], job) => ({ worker, job: `j${job}`, rank: null }));
  return fairnessOf(viewOf(reportOf(plan, "staff", { assignments, unassigned: [] }))).rows;
}

test.each([
  ["22:00", "06:00", 1],
  ["00:00", "08:00", 1],
  ["18:00", "02:00", 1],
  ["08:00", "08:00", 1],
  ["17:00", "01:00", 0],
  ["04:00", "12:00", 0],
])("where no type says so, %s to %s counts as %i nights", (start, end, nights) => {
  expect(fairness([["Ada", 0, start, end, "N"]])[0].now.nights).toBe(nights);
});

test("a type that says night decides for every shift that has a type", () => {
  const rows = fairness([
    ["Ada", 0, "19:00", "23:30", "ICU;Waking night"],
    ["Bo", 0, "22:00", "06:00", "Fortnightly"],
    ["Cy", 0, "22:00", "06:00"],
  ]);
  expect(rows.map(({ now }) => now.nights)).toEqual([1, 0, 1]);
});

test("hours are those that pass, less the break, and both days make one weekend", () => {
  const [ada] = fairness([
    ["Ada", 4, "22:00", "06:00"],
    ["Ada", 5, "22:00", "06:00", "", 30],
    ["Ada", 6, "22:00", "06:00"],
    ["Ada", 13, "09:00", "10:00"],
  ]);
  expect(ada.now).toMatchObject({ shifts: 4, minutes: 480 + 390 + 480 + 60, weekends: 2 });
});

test("many nights stand out, and hours only against a person's own target", () => {
  const nights = [0, 1, 2, 3].map((day) => ["Ada", day, "22:00", "06:00"]);
  const rows = fairness(
    [...nights, ["Bo", 0, "09:00", "17:00"], ["Cy", 6, "09:00", "17:00"]],
    "worker,target_weekly_hours\nAda,32\nBo,10\nCy,32",
  );
  expect(rows.map(({ now }) => now.outliers)).toEqual([{ nights: "high" }, {}, { minutes: "low" }]);
  const names = (order, isReversed) => sortedBy(rows, order, isReversed).map(({ worker }) => worker.key);
  expect(names("weekends", false)).toEqual(["Cy", "Ada", "Bo"]);
  expect(names("minutes", true)).toEqual(["Bo", "Cy", "Ada"]);
});

test.each([
  [1300, 1300, "No rota does better."],
  [1300, 1299.9, "Another rota could be at most 0.1% better."],
  [1300, 1177, "Another rota could be at most 9.5% better."],
  [1300, 1000, "Another rota could be at most 24% better."],
  [2, 0, "Another rota could be at most 2 points better."],
])("a penalty of %d with a bound of %d reads: %s", (penalty, lowerBound, verdict) => {
  expect(plainVerdictOf({ isRota: true, score: { penalty, lowerBound, isUnmetLeast: true } })).toBe(verdict);
});

test("a search tells of its penalty across threads, and of places where it has none", () => {
  const watcher = new SharedWatcher();
  const told = (progress) => (watcher.report(progress), tellProgress(new SharedWatcher(watcher.memory).progress));
  const pairs = { assigned: 366, upperBound: 388 };
  expect(told({ ...pairs, stage: "penalty", score: { unmet: 0, penalty: 1300.5, lowerBound: 1177 } })).toBe(
    "Weighing the rules and wishes: every need met, and a penalty of 1,300.5, within 10% of the best.",
  );
  expect(told({ ...pairs, stage: "filled" })).toBe("Filling places: 366 filled, of at most 388.");
});

test("a job never reads as more than full", () => {
  expect([tellLoad(3, 4), tellLoad(6, 4)]).toEqual(["3 of 4", "4 of 4 + 2 extras"]);
});

test("up to eight types each have a colour of their own, and a type is always written too", () => {
  const tonesOf = (...types) => typeTonesOf(types.map((type) => ({ types: [type] })));
  const many = tonesOf("A", "B", "Night", "Night cover", "Early", "Late", "C", "D");
  expect(new Set(many.values()).size).toBe(8);
  expect(tonesOf("Nights").get("Nights")).toBe(many.get("Night"));
  expect(["Early", "Ward 7 early", "Desk"].map((title) => unsaidTypeOf({ types: ["Early"] }, title))).toEqual([
    undefined,
    undefined,
    "Early",
  ]);
  expect(unsaidTypeOf({ types: ["E"] }, "Desk")).toBe("E");
});
