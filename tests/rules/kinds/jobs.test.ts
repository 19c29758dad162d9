import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

test("its most is a limit, its least a need, and with a weight each job costs that", () => {
  expect(judged(ruleOf("jobs", { least: 2, most: 3 }), { Ada: "EE..", Bo: "ELN." })).toMatchObject(KEPT);
  expect(judged(ruleOf("jobs", { least: 2, most: 3 }), { Ada: "EEEE", Bo: "...." })).toMatchObject({
    broken: 1,
    unmet: 2,
  });
  expect(judged(ruleOf("jobs", { least: 2, most: 3, weight: 5 }), { Ada: "EEEE", Bo: "...." })).toMatchObject({
    ...KEPT,
    penalty: 15,
  });
});

test("it picks by type in any letter case, by weekday and by date", () => {
  const none = (given) => judged(ruleOf("jobs", { most: 0, ...given }), { Ada: "ELNNE.N" }).broken;
  expect(
    [
      { types: ["night"] },
      { types: ["Early", "Late"] },
      { days: ["Mon", "2027-03-03"] },
      { types: ["Night"], days: ["sun"] },
    ].map(none),
  ).toEqual([3, 3, 2, 1]);
});

test("a * holds for each type in turn, and the reason names the one", () => {
  expect(judged(ruleOf("jobs", { types: ["*"], most: 2 }), { Ada: "EELLNNN" }).reasons).toEqual([
    "Ada: 1 shift too many for the rule “Everyone takes at most 2 Night shifts in this plan”.",
  ]);
});

test("history counts in a week but not in the plan, and by itself breaks nothing", () => {
  const lines = { Ada: "EEE|E..." };
  expect(judged(ruleOf("jobs", { most: 1 }), lines, { from: 3 })).toMatchObject(KEPT);
  expect(judged(ruleOf("jobs", { most: 2, per: "week" }), lines, { from: 3 }).broken).toBe(1);
  expect(judged(ruleOf("jobs", { most: 2, per: "week" }), { Ada: "EEE|...." }, { from: 3 })).toMatchObject(KEPT);
});

test("its least holds only in a period that is wholly known", () => {
  const { unmet, breaches } = judged(ruleOf("jobs", { least: 3, per: "week" }), { Ada: ".. E...... .." }, { from: -2 });
  expect(unmet).toBe(2);
  expect(breaches).toMatchObject([
    { rule: 1, kind: "jobs", worker: "Ada", day: "2027-03-01", lastDay: "2027-03-07", need: true },
  ]);
});
