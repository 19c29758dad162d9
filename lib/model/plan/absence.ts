/** Turns days and hours into spells. Apart from the forms' schemas, so that a browser can do it without loading zod. */
import { dayOf, stretchOn, wallOf, WEEKDAYS } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";
import { spellOf, weeklyTime, type Spell } from "./spells";
import type { Absence, Days } from "./time-forms";

export function dayRangeOf({ first, last }: Days): [first: number, last: number] {
  if (last < first) throw new InputError(fact("form.lastDayBeforeFirst"));
  return [dayOf(first), dayOf(last)];
}

/** More days than this with the same hours are kept as weekly time off, which takes seven spells. */
const MOST_SINGLE_DAYS = 7;

export function spellsOf(absence: Absence): Spell[] {
  const { from = "00:00", to = "00:00", type } = absence;
  if (absence.weekdays) {
    const { weekdays, first, last } = absence;
    if (first && last) dayRangeOf({ first, last });
    const stretches = weekdays.map((weekday) => stretchOn(weekday, from, to).map(weeklyTime));
    return stretches.map(([start, end]) => spellOf({ start, end, first, last, type }));
  }
  const [first, last] = dayRangeOf(absence);
  if (absence.isDaily && from !== to) {
    if (last - first >= MOST_SINGLE_DAYS) return spellsOf({ ...absence, weekdays: [...WEEKDAYS.keys()] });
    const days = Array.from({ length: last - first + 1 }, (_, at) => stretchOn(first + at, from, to).map(wallOf));
    return days.map(([start, end]) => spellOf({ start, end, type }));
  }
  const [start] = stretchOn(first, from, to);
  const [, end] = stretchOn(last, first === last ? from : "00:00", to);
  return [spellOf({ start: wallOf(start), end: wallOf(end), type })];
}
