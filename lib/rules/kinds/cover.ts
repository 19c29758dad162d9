import { defineRule } from "../define/define-rule";

export const cover = defineRule({
  kind: "cover",
  title: "Who is on each",
  sentence: "Each {job} [{days}] has {bounds} of {people}",
  fields: ["type", "days", "least", "most"],
  needs: ["least", "most"],
  unit: "people",
  needsTimes: false,
  must: "limit",
  countsLeavers: true,
  example: { least: 1 },
  compile: ({ picked, least, most }, scope) => ({
    shape: "cover",
    jobs: scope.jobsIn(picked).filter((job) => scope.plan.jobs[job].capacity > 0),
    least,
    most,
  }),
});
