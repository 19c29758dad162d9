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
  reach: () => "totals",
  example: { most: 1 },
  compile: ({ picked, carried, most }) => ({
    shape: "spread",
    picked,
    carried: carried(),
    most: most === Infinity ? 1 : most,
  }),
});
