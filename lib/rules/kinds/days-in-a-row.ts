import { defineRule } from "../define/define-rule";
import { reachOfRun, run } from "../define/shapes";

export const daysInARow = defineRule({
  kind: "days-in-a-row",
  title: "Days in a row",
  sentence: ({ types }) =>
    `{person} works {bounds} ${types.length > 0 ? "{counted}" : "{day|days} [of {jobs}]"} in a row [{days}]`,
  fields: ["type", "days", "least", "most"],
  needs: ["least", "most"],
  unit: "days",
  needsTimes: true,
  must: "limit",
  reach: reachOfRun,
  example: { most: 5 },
  compile: (row, scope) => run(row, scope, row.picked, "on"),
});
