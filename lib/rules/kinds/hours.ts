import { defineRule } from "../define/define-rule";
import { reachOfTotal, total } from "../define/shapes";

export const hours = defineRule({
  kind: "hours",
  title: "Hours",
  sentence: "{person} works {bounds} {hour|hours} [of {jobs}] [{days}] {per}",
  fields: ["type", "days", "per", "least", "most"],
  needs: ["least", "most"],
  unit: "hours",
  needsTimes: true,
  must: "limit",
  reach: reachOfTotal,
  example: { most: 48, per: "7" },
  compile: (row, scope) => total(row, scope, "minutes"),
});
