import { defineRule } from "../define/define-rule";

export const even = defineRule({
  kind: "even",
  title: "Shared evenly",
  sentence: "{people} share {jobs} [{days}] evenly, to within {most}",
  fields: ["type", "days", "most"],
  needs: [],
  unit: "jobs",
  needsTimes: false,
  must: "need",
  example: { most: 1 },
  compile: ({ picked, most }) => ({ shape: "spread", picked, most: most === Infinity ? 1 : most }),
});
