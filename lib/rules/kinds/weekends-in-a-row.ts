import { mondayOf, weekdayOf, weekOf } from "../../base/calendar";
import { defineRule } from "../define/define-rule";
import { SATURDAY, SUNDAY } from "../define/periods";

const PLANNED = 2;

export const weekendsInARow = defineRule({
  kind: "weekends-in-a-row",
  title: "Weekends in a row",
  sentence: "{person} works at most {most} {weekend|weekends} [of {jobs}] [{days}] in a row",
  fields: ["type", "days", "most"],
  needs: ["most"],
  unit: "times",
  needsTimes: true,
  must: "limit",
  reach: ({ most }) => 7 * Math.ceil((most ?? 0) + 1),
  example: { most: 2 },
  compile: ({ picked, most }, scope) => {
    if (most > weekOf(scope.last) - weekOf(scope.known)) return null;
    // Up to `most`, the state is the number of weekends in a row so far. Those above it last only from a worked Saturday
    // to its Sunday: `settled` plus that number, or `pending` where the history worked a Saturday too many.
    const settled = most + 1;
    const pending = settled + most + 1;
    return {
      shape: "sequence",
      watched: [picked, scope.planned(picked)],
      step: (state, worked, day) => {
        const weekday = weekdayOf(day);
        const over = worked & PLANNED && (state === most || state === pending) ? 1 : 0;
        const longer = Math.min(state + 1, most);
        if (weekday === SUNDAY) {
          if (state >= settled && state < pending) return { state: state - settled };
          return { state: worked || state === pending ? longer : 0, over };
        }
        if (weekday !== SATURDAY || !worked) return { state };
        return state === most && !over ? { state: pending } : { state: settled + longer, over };
      },
      isMonotone: true,
      about: (_, day) => [mondayOf(weekOf(day) - most) + SATURDAY, day],
    };
  },
});
