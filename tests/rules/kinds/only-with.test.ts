import { expect, test } from "vitest";
import { judged, KEPT, ruleOf } from "../../support/wards";

const rule = ruleOf("only-with", { skills: ["trainee"], then: ["mentor"] });
const skills = { Ada: ["trainee"], Bo: ["mentor"], Cy: ["trainee", "mentor"] };

test("each picked person with no such colleague on the job is a unit", () => {
  expect(judged(rule, { Ada: "EL.", Bo: "ELN" }, { skills })).toMatchObject(KEPT);
  expect(judged({ ...rule, weight: 9 }, { Ada: "EL", Bo: "EN" }, { skills }).breaches).toMatchObject([
    { worker: "Ada", job: "L1", penalty: 9 },
  ]);
});

test("nobody is their own colleague", () => {
  expect(judged(rule, { Ada: "E", Cy: "E" }, { skills }).reasons).toEqual([expect.stringMatching(/^Cy, E0, /)]);
});
