import { expect, test } from "vitest";
import { judged, ruleOf } from "../../support/wards";

const skills = { Ada: ["senior"], Bo: ["senior", "keys"] };

test("each picked job needs so many of the picked people, even when it has nobody", () => {
  const rule = ruleOf("cover", { skills: ["senior"], types: ["Night"], least: 1 });
  expect(judged(rule, { Ada: "N..", Bo: "...", Cy: "NN." }, { skills })).toMatchObject({
    unmet: 2,
    breaches: [{ job: "N1", day: "2027-03-02", need: true }, { job: "N2" }],
  });
});

test("a most of 1 keeps people apart, and names them", () => {
  expect(
    judged(ruleOf("cover", { workers: ["Ada", "Bo"], most: 1 }), { Ada: "EE", Bo: "EL", Cy: "EE" }).reasons,
  ).toEqual([
    "Ada and Bo, E0, Mon 1 Mar 07:00–15:00: 1 person too many for the rule “Each shift has at most 1 of Ada and Bo”.",
  ]);
});

test("a * holds for each skill in turn", () => {
  expect(
    judged(ruleOf("cover", { skills: ["*"], types: ["Early"], least: 1 }), { Ada: "E..", Bo: ".E." }, { skills }).unmet,
  ).toBe(3);
});
