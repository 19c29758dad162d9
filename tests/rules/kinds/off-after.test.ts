import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const rule = ruleOf("off-after", { types: ["Night"], least: 2 });

test("each day off that is missing after a run is a unit", () => {
  const broken = (line) => judged(rule, { Ada: line }).broken;
  expect(["NN..E", "NN.E.", "NNE..", "N.N..", "NEE..", "...NN", "EEL.E"].map(broken)).toEqual([0, 1, 2, 1, 2, 0, 0]);
  expect(judged(rule, { Ada: "NN.E" }).reasons).toEqual([
    "Ada, Tue 2 Mar to Thu 4 Mar: 1 day off too few for the rule “Everyone has at least 2 days off after a run of Night shifts”.",
  ]);
});

test("only a shift of the plan breaks it", () => {
  expect(judged(rule, { Ada: "N.|E." }).broken).toBe(1);
  expect(judged(rule, { Ada: "NE|E." })).toMatchObject(KEPT);
});
