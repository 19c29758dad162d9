import { defineRule } from "../define/define-rule";
import { reachOfRun, run } from "../define/shapes";

export const daysOffInARow = defineRule({
  kind: "days-off-in-a-row",
  title: "Days off in a row",
  sentence: "{person} has {bounds} {day|days} off in a row",
  fields: ["least", "most"],
  needs: ["least", "most"],
  unit: "daysOff",
  needsTimes: true,
  // Leaving places open cannot keep it.
  must: "need",
  reach: reachOfRun,
  example: { least: 2 },
  compile: (row, scope) => run(row, scope, scope.pick(), "off"),
});
