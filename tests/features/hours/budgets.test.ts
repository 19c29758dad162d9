import { expect, test } from "vitest";
import { dayOf } from "../../../lib/base/calendar";
import { planPeriodsOf, spendingUnder } from "../../../lib/features/hours/budgets";
import { BLANK_RULE } from "../../../lib/model/plan/rule-rows";

const range = (first, last) => ({ first: dayOf(first), last: dayOf(last) });

test("a budget in this plan is given anew for each month that Next month adds", () => {
  const rule = { ...BLANK_RULE, kind: "cost", most: 610 };
  const budgetOf = (periods, asked) =>
    spendingUnder(rule, [], asked, planPeriodsOf(periods, range("2027-03-01", "2027-04-30"))).budgetCents / 100;
  const april = range("2027-04-01", "2027-04-30");
  expect([
    budgetOf(null, april),
    budgetOf("2027-03-01/P1M", april),
    budgetOf("2027-03-01/P1M", range("2027-01-01", "2027-12-31")),
  ]).toEqual([300, 610, 1220]);
});
