import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const costs = { Ada: 10, Bo: 30 };

test("it sums the wages of all whom it picks, and someone with no cost adds nothing", () => {
  const lines = { Ada: "EE", Bo: "N.", Cy: "EE" };
  expect(judged(ruleOf("cost", { most: 460 }), lines, { costs })).toMatchObject(KEPT);
  expect(judged(ruleOf("cost", { most: 400 }), lines, { costs }).reasons).toEqual([
    "The whole plan: 60 too much for the rule “The wages of the staff come to at most 400 in this plan”.",
  ]);
  expect(
    judged(ruleOf("cost", { most: 0, skills: ["agency"], weight: 0.5 }), lines, { costs, skills: { Bo: ["Agency"] } })
      .penalty,
  ).toBe(150);
});

test("where the history has spent a week's budget, only what the plan adds is over", () => {
  expect(judged(ruleOf("cost", { most: 100, per: "week" }), { Ada: ".|E", Bo: "E|." }, { costs, from: 1 }).broken).toBe(
    80,
  );
});
