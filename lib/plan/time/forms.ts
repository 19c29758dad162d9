/** Days and hours as the app's forms give them. */
import { z } from "zod";
import { readTime, tidy } from "../cells";
import { readCell } from "../fields";
import { InputError } from "../input-error";
import { clockOf, DAY_MINUTES, dayOf, minutesOf, wallOf, type Span } from "./calendar";
import { weeklyTime } from "./spells";

const DATE_ADVICE = "Give each date with its day, month and a year from 1970 to 2999.";

export const dateSchema = z.iso.date(DATE_ADVICE).refine((date) => date >= "1970" && date < "3000", DATE_ADVICE);
export const clockSchema = z.iso.time({ precision: -1, error: "Give each time with its hours and minutes." });
/** 0 is Monday. */
export const weekdaysSchema = z.int().min(0).max(6).array().min(1, "Tick at least one day of the week.").max(7);

const hours = { from: clockSchema.optional(), to: clockSchema.optional() };

export const daysSchema = z.object({ first: dateSchema, last: dateSchema });

/** With no `from` it starts with the day, and with no `to` it lasts to the day's end. */
export const absenceSchema = z.union([daysSchema.extend(hours), z.object({ weekdays: weekdaysSchema, ...hours })], {
  error: "Give the first and the last day off, or tick the days of the week.",
});

export type Days = z.infer<typeof daysSchema>;
export type Absence = z.infer<typeof absenceSchema>;

const minutesIntoDay = (clock: string): number => minutesOf(`1970-01-01 ${clock}`);

/** In minutes since the start of day 0. An end that is not after its start is on the next day. */
export function stretchOn(day: number, from: string, to: string): [start: number, end: number] {
  const [start, end] = [from, to].map((clock) => day * DAY_MINUTES + minutesIntoDay(clock));
  return [start, end > start ? end : end + DAY_MINUTES];
}

/** An end that is typed as a time alone gets the day on which the clock next shows it. Any other stays as it is. */
export function datedEnd(end: string, start: string): string {
  const clock = tidy(end).padStart(5, "0");
  const wall = clockSchema.safeParse(clock).success && readCell("start", readTime, tidy(start));
  return wall ? wallOf(stretchOn(dayOf(wall), clockOf(wall), clock)[1]) : end;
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
