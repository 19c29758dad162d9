import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const rule = ruleOf("together", { workers: ["Ada", "Bo"] });

test("each job with some of them but not all is a unit", () => {
  expect(judged(rule, { Ada: "E.N", Bo: "E.N", Cy: "LLL" })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: "EL", Bo: "EN" }).broken).toBe(2);
  expect(judged({ ...rule, types: ["Night"] }, { Ada: "EL", Bo: "EN" }).reasons).toEqual([
    "Bo, N1, Tue 2 Mar 21:00–07:00: against the rule “Ada and Bo work Night shifts together or not at all”.",
  ]);
});
