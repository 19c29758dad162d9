import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

test("a weekend with just one day worked is a need unmet", () => {
  expect(judged(ruleOf("whole-weekends"), { Ada: ".....EN ......." })).toMatchObject(KEPT);
  expect(judged(ruleOf("whole-weekends"), { Ada: ".....E. ......L" })).toMatchObject({
    broken: 0,
    unmet: 2,
    breaches: [{ day: "2027-03-06", lastDay: "2027-03-07" }, { day: "2027-03-13" }],
  });
});

test("a weekend that the plan's first or last day cuts is not judged", () => {
  expect(judged(ruleOf("whole-weekends"), { Ada: "E|. .....E" }, { from: -1 })).toMatchObject(KEPT);
});
