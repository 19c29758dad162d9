/** Days and wall-clock times, which need no time zone. A day is counted from 1970, and a week starts on Monday. */
import { fact, type Fact } from "../wording/fact";
import { word } from "../wording/word";

/** Wall-clock times, as `2027-03-28 08:00`. */
export interface Span {
  start: string;
  end: string;
}

export const MINUTE_MS = 60_000;
export const DAY_MINUTES = 1440;
export const WEEK_MINUTES = 7 * DAY_MINUTES;
export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/** 1 January 1970 was a Thursday. */
const FIRST_WEEKDAY = 3;
const ZERO = "0".charCodeAt(0);

/** Of a wall-clock time, or of a date's start. A long rota asks this many thousand times, so it reads the digits itself. */
export function minutesOf(wall: string): number {
  const pair = (at: number): number => 10 * wall.charCodeAt(at) + wall.charCodeAt(at + 1) - 11 * ZERO;
  const midnight = Date.UTC(100 * pair(0) + pair(2), pair(5) - 1, pair(8)) / MINUTE_MS;
  return wall.length > 10 ? midnight + 60 * pair(11) + pair(14) : midnight;
}

export const wallOf = (minutes: number): string =>
  new Date(minutes * MINUTE_MS).toISOString().slice(0, 16).replace("T", " ");

/** Whether text from outside is a date or a wall-clock time, which the other functions here take on trust. */
export const isReal = (text: string): boolean =>
  !Number.isNaN(minutesOf(text)) && wallOf(minutesOf(text)).startsWith(text);

/** Of a date or a wall-clock time. */
export const dayOf = (text: string): number => Math.floor(minutesOf(text) / DAY_MINUTES);

export const dateOf = (day: number): string => wallOf(day * DAY_MINUTES).slice(0, 10);

/** Of the day's month, or of one that is so many `later`. */
export function firstOfMonth(day: number, later: number = 0): number {
  const date = new Date(day * DAY_MINUTES * MINUTE_MS);
  return date.setUTCMonth(date.getUTCMonth() + later, 1) / MINUTE_MS / DAY_MINUTES;
}

export const weekOf = (day: number): number => Math.floor((day + FIRST_WEEKDAY) / 7);

export const mondayOf = (week: number): number => 7 * week - FIRST_WEEKDAY;

/** 0 is Monday. */
export const weekdayOf = (day: number): number => day - mondayOf(weekOf(day));

export const daysOf = (week: number): number[] => WEEKDAYS.map((_, weekday) => mondayOf(week) + weekday);

/** At the same times on the clock. */
export function weeksLater<Item extends Span>(item: Item, weeks: number): Item {
  const [start, end] = [item.start, item.end].map((time) => wallOf(minutesOf(time) + weeks * WEEK_MINUTES));
  return { ...item, start, end };
}

/** The `08:00` at the end of a time. */
export const clockOf = (wall: string): string => wall.slice(-5);

const startOf = (day: number): { at: number } => ({ at: day * DAY_MINUTES * MINUTE_MS });

/** Such as: Monday. 0 is Monday. */
export const weekdayFact = (weekday: number): Fact => fact("time.weekday", startOf(mondayOf(1) + weekday));

/** Such as: Mon. */
export const shortWeekdayFact = (weekday: number): Fact => fact("time.shortWeekday", startOf(mondayOf(1) + weekday));

/** Such as: Mon 1 Mar. */
export const dayFact = (day: number): Fact => fact("time.day", startOf(day));

/** Such as: Mon 1 Mar 2027. */
export const dateFact = (day: number): Fact => fact("time.date", startOf(day));

/** Such as: Week of Mon 1 Mar 2027. */
export const weekFact = (week: number): Fact => fact("time.week", { monday: dateFact(mondayOf(week)) });

/** Such as: 22:00–07:30. The last day is named only where the clock would not tell it. */
export function clocksFact({ start, end }: Span): Fact {
  const isLong = minutesOf(end) - minutesOf(start) >= DAY_MINUTES;
  const to = isLong ? fact("time.onDay", { day: dayFact(dayOf(end)), clocks: clockOf(end) }) : clockOf(end);
  return fact("time.clocks", { from: clockOf(start), to });
}

/** Such as: Mon 1 Mar 22:00–07:30. */
export const spanFact = (span: Span): Fact =>
  fact("time.onDay", { day: dayFact(dayOf(span.start)), clocks: clocksFact(span) });

export const hoursIn = (minutes: number): number => Math.round(minutes / 0.6) / 100;

/** Such as: 7.5 h. */
export const hoursFact = (minutes: number): Fact => fact("time.hours", { hours: hoursIn(minutes) });

// The same in words, for screens and printed tables.
export const tellDay = (day: number): string => word(dayFact(day));
export const tellDate = (day: number): string => word(dateFact(day));
export const tellWeek = (week: number): string => word(weekFact(week));
export const tellClocks = (span: Span): string => word(clocksFact(span));
export const tellSpan = (span: Span): string => word(spanFact(span));
export const tellHours = (minutes: number): string => word(hoursFact(minutes));

/** The key of a job that has times and no key of its own, which later rows can never change. */
export function timedKey(name: string, { start, end }: Span): string {
  return `${name} ${start}–${dayOf(start) === dayOf(end) ? clockOf(end) : end}`.trim();
}

const minutesIntoDay = (clock: string): number => minutesOf(`1970-01-01 ${clock}`);

/** In minutes since the start of day 0. An end that is not after its start is on the next day. */
export function stretchOn(day: number, from: string, to: string): [start: number, end: number] {
  const [start, end] = [from, to].map((clock) => day * DAY_MINUTES + minutesIntoDay(clock));
  return [start, end > start ? end : end + DAY_MINUTES];
}
