import { defineRule } from "../define/define-rule";

export const onlyWith = defineRule({
  kind: "only-with",
  title: "Only with a colleague",
  sentence: "{person} works [{jobs}] [{days}] only beside someone with {then}",
  fields: ["type", "days", "then"],
  needs: ["then"],
  then: "skills",
  unit: "times",
  needsTimes: false,
  must: "limit",
  example: {},
  compile: ({ picked, then }, scope) => ({ shape: "escort", jobs: scope.jobsIn(picked), escorts: scope.skilled(then) }),
});
