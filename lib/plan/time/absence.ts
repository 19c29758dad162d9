/** Turns days and hours into spells. Apart from the forms' schemas, so that a browser can do it without loading zod. */
import { InputError } from "../input-error";
import { DAY_MINUTES, dayOf, minutesOf, wallOf, type Span } from "./calendar";
import type { Absence, Days } from "./forms";
import { weeklyTime } from "./spells";

const minutesIntoDay = (clock: string): number => minutesOf(`1970-01-01 ${clock}`);

/** In minutes since the start of day 0. An end that is not after its start is on the next day. */
export function stretchOn(day: number, from: string, to: string): [start: number, end: number] {
  const [start, end] = [from, to].map((clock) => day * DAY_MINUTES + minutesIntoDay(clock));
  return [start, end > start ? end : end + DAY_MINUTES];
}

export function dayRangeOf({ first, last }: Days): [first: number, last: number] {
  if (last < first) throw new InputError("The last day is before the first. Correct one of them.");
  return [dayOf(first), dayOf(last)];
}

export function spellsOf(absence: Absence): Span[] {
  const { from = "00:00", to = "00:00" } = absence;
  if ("weekdays" in absence) {
    const stretches = absence.weekdays.map((weekday) => stretchOn(weekday, from, to).map(weeklyTime));
    return stretches.map(([start, end]) => ({ start, end }));
  }
  const [first, last] = dayRangeOf(absence);
  const [[start], [, end]] = [stretchOn(first, from, to), stretchOn(last, first === last ? from : "00:00", to)];
  return [{ start: wallOf(start), end: wallOf(end) }];
}
