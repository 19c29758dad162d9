import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const rule = ruleOf("not-after", { types: ["Late"], then: ["Early", "Night"] });

test("each day with such a shift, after a day with a picked one, is a unit", () => {
  expect(judged(rule, { Ada: "ELL.E" })).toMatchObject(KEPT);
  expect(judged({ ...rule, weight: 4 }, { Ada: "LELN" }).penalty).toBe(8);
  expect(judged(rule, { Ada: ".LE" }).reasons).toEqual([
    "Ada, Tue 2 Mar to Wed 3 Mar: against the rule “Everyone works no Early or Night shift on the day after Late shifts”.",
  ]);
});

test("its days pick the first of the two, which may be in the history", () => {
  expect(judged({ ...rule, days: ["sun"] }, { Ada: "LEL|ELE" }).broken).toBe(1);
});
