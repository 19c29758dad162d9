import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

test("both its bounds are needs, since no open place could keep them", () => {
  const rule = ruleOf("days-off-in-a-row", { least: 2, most: 3 });
  expect(judged(rule, { Ada: ".E..L...N." })).toMatchObject(KEPT);
  expect(judged(rule, { Ada: "E.L....N" })).toMatchObject({
    broken: 0,
    unmet: 2,
    reasons: [
      "Ada, Tue 2 Mar: 1 day off too few for the rule “Everyone has 2 to 3 days off in a row”.",
      "Ada, Thu 4 Mar to Sun 7 Mar: 1 day off too many for the rule “Everyone has 2 to 3 days off in a row”.",
    ],
  });
});

test("days off in the history count towards a run", () => {
  expect(judged(ruleOf("days-off-in-a-row", { most: 2 }), { Ada: "E....|.E" }).unmet).toBe(1);
});
