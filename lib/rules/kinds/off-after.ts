import { defineRule } from "../define/define-rule";
import { reachOfRun } from "../define/shapes";

const PICKED = 1;

export const offAfter = defineRule({
  kind: "off-after",
  title: "Days off after a run",
  sentence: "{person} has at least {least} {day|days} off after a run of {jobs} [{days}]",
  fields: ["type", "days", "least"],
  needs: ["least"],
  unit: "daysOwed",
  needsTimes: true,
  must: "limit",
  reach: reachOfRun,
  example: { least: 2 },
  compile: ({ picked, least }, scope) =>
    least === 0
      ? null
      : {
          shape: "sequence",
          watched: [picked, scope.pick()],
          // The state is the number of days off that are owed, which is all of them during a run.
          step: (owed, worked, day) => {
            if (!worked) return { state: Math.max(0, owed - 1) };
            const state = worked & PICKED ? least : 0;
            const goesOn = owed === least && state === least;
            return owed === 0 || goesOn || day < scope.first ? { state } : { state, over: owed };
          },
          about: (owed, day) => [day - (least - owed) - 1, day],
        },
});
