import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

test("a weekend counts once, whichever of its days are worked", () => {
  const lines = { Ada: "EEEEEEE .....N. ......L", Bo: "EEEEE.. ....N.. ......." };
  expect(judged(ruleOf("weekends", { least: 1, most: 2 }), lines)).toMatchObject({
    broken: 1,
    unmet: 1,
    reasons: [expect.stringMatching(/^Ada: 1 weekend too many/), expect.stringMatching(/^Bo: 1 weekend too few/)],
  });
});

test("only the plan's own shifts count", () => {
  const rule = ruleOf("weekends", { most: 0 });
  expect(judged(rule, { Ada: "E|.E" }, { from: -1 })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: "E|E." }, { from: -1 }).broken).toBe(1);
});
