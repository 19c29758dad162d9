import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

test("it bounds the hours of any so many days in a row", () => {
  const rule = ruleOf("hours", { most: 24, per: "3" });
  expect(judged(rule, { Ada: "EEE.NN" })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: "EEN.NN" }).reasons).toEqual([
    "Ada, Mon 1 Mar to Wed 3 Mar: 2 h too many for the rule “Everyone works at most 24 hours in any 3 days”.",
  ]);
});

test("with fewer known days than that, its most holds for them all and its least for none", () => {
  expect(judged(ruleOf("hours", { least: 20, most: 20, per: "28" }), { Ada: "E|EE", Bo: ".|.." })).toMatchObject({
    broken: 4,
    unmet: 0,
  });
});

test("a month ends where the calendar's does", () => {
  expect(
    judged(ruleOf("hours", { most: 16.5, per: "month", weight: 2 }), { Ada: "EE EEE" }, { from: -2 }).penalty,
  ).toBe(15);
});
