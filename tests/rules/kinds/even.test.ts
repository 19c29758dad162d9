import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const rule = ruleOf("even", { types: ["Night"] });

test("the highest and the lowest count may differ by 1, or by its most", () => {
  expect(judged(rule, { Ada: "NNE", Bo: "N.." })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: "NNN", Bo: "N..", Cy: "EEE" })).toMatchObject({
    broken: 0,
    unmet: 2,
    reasons: [
      "Ada has 3 and Cy has 0: 2 too far apart for the rule “The staff share Night shifts evenly, to within 1”.",
    ],
  });
  expect(judged({ ...rule, most: 0 }, { Ada: "NNE", Bo: "N.." }).unmet).toBe(1);
});

test("the history counts", () => {
  expect(judged(rule, { Ada: "NNN|...", Bo: "...|NNN" })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: "NNN|N..", Bo: "...|N.." }).unmet).toBe(2);
});
