import { defineRule } from "../define/define-rule";
import { reachOfTotal, total } from "../define/shapes";

export const cost = defineRule({
  kind: "cost",
  title: "Wage bill",
  sentence: "The wages of {people} [for {jobs}] [{days}] come to {bounds} {per}",
  fields: ["type", "days", "per", "least", "most"],
  needs: ["least", "most"],
  unit: "money",
  needsTimes: true,
  must: "limit",
  reach: reachOfTotal,
  example: { most: 5000, per: "week" },
  compile: (row, scope) => ({ ...total(row, scope, "minutes"), rates: scope.hourlyCosts }),
});
