import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const nights = ruleOf("days-in-a-row", { types: ["Night"], least: 2, most: 3 });

test("a run that is too long is one breach, with a unit for each day past the most", () => {
  expect(judged(nights, { Ada: ".NNN.NNE" })).toMatchObject(KEPT);
  const { penalty, reasons } = judged({ ...nights, weight: 10 }, { Ada: ".NNNNN." });
  expect(penalty).toBe(20);
  expect(reasons).toEqual([
    "Ada, Tue 2 Mar to Sat 6 Mar: 2 days too many for the rule “Everyone works 2 to 3 Night shifts in a row”.",
  ]);
});

test("a run goes on from the history, whose own days are never over", () => {
  expect(judged(nights, { Ada: "NNNNN|N.." }).broken).toBe(1);
  expect(judged(nights, { Ada: "NNNNN|..." })).toMatchObject(KEPT);
});

test("a run is too short only where both its ends are known, and the plan ends it", () => {
  const unmet = (line) => judged(nights, { Ada: line }).unmet;
  expect([".N..", "N...", "...N", "E.N|..", "EN.|..", "N|.."].map(unmet)).toEqual([1, 0, 0, 1, 0, 0]);
});
