import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const rule = ruleOf("weekends-in-a-row", { most: 1 });

test("each of the plan's weekends past the most is a unit", () => {
  expect(judged(rule, { Ada: ".....EE ....... .....EE" })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: ".....EE .....EE ......E" }).broken).toBe(2);
});

test("the history's weekends count towards a run", () => {
  expect(judged(rule, { Ada: "E.|.....E." }).reasons).toEqual([
    "Ada, Sat 27 Feb to Sat 6 Mar: against the rule “Everyone works at most 1 weekend in a row”.",
  ]);
});

test("a weekend that began in the history is over only if the plan adds to it", () => {
  const broken = (line) => judged(rule, { Ada: line }, { from: -1 }).broken;
  expect(["E......E|. .......", "E......E|E .......", "E......E|. ......E"].map(broken)).toEqual([0, 1, 1]);
});
