import { defineRule } from "../define/define-rule";
import { reachOfTotal, total } from "../define/shapes";

export const jobs = defineRule({
  kind: "jobs",
  title: "How many each",
  sentence: "{person} takes {bounds} {counted} [{days}] {per}",
  fields: ["type", "days", "per", "least", "most"],
  needs: ["least", "most"],
  unit: "jobs",
  needsTimes: false,
  must: "limit",
  reach: reachOfTotal,
  example: { most: 5 },
  compile: (row, scope) => total(row, scope, "duties"),
});
