import { weekdayOf } from "../../base/calendar";
import { defineRule } from "../define/define-rule";
import { SATURDAY, SUNDAY } from "../define/periods";

export const wholeWeekends = defineRule({
  kind: "whole-weekends",
  title: "Whole weekends",
  sentence: "{person} works [{jobs} on] both days of a weekend or neither [{days}]",
  fields: ["type", "days"],
  needs: [],
  unit: "times",
  needsTimes: true,
  must: "need",
  example: {},
  compile: ({ picked }, { first }) => ({
    shape: "sequence",
    watched: [picked],
    // The state is 1 on the morning after a worked Saturday.
    step: (state, worked, day) => {
      if (weekdayOf(day) === SATURDAY) return { state: worked };
      return weekdayOf(day) === SUNDAY && day > first && worked !== state ? { state: 0, short: 1 } : { state: 0 };
    },
    about: (_, day) => [day - 1, day],
  }),
});
