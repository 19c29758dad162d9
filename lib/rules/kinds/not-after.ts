import { defineRule } from "../define/define-rule";

export const notAfter = defineRule({
  kind: "not-after",
  title: "Not on the day after",
  sentence: "{person} works no {then} on the day after {jobs} [{days}]",
  fields: ["type", "days", "then"],
  needs: ["then"],
  then: "types",
  unit: "times",
  needsTimes: true,
  must: "limit",
  example: {},
  compile: ({ picked, then }, scope) => ({ shape: "succession", picked, then: scope.planned(scope.pick(then)) }),
});
