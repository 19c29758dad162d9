import { defineRule } from "../define/define-rule";

export const together = defineRule({
  kind: "together",
  title: "Always together",
  sentence: "{people} work [{jobs}] [{days}] together or not at all",
  fields: ["type", "days"],
  needs: [],
  unit: "times",
  needsTimes: false,
  must: "limit",
  example: {},
  compile: ({ picked }, scope) => ({ shape: "together", jobs: scope.jobsIn(picked) }),
});
