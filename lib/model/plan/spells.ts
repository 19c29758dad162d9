/** A spell of time off has dates, or comes every week, as from `Tuesday 17:00` to `Wednesday 00:00`. */
import {
  clockOf,
  dateFact,
  dateOf,
  DAY_MINUTES,
  dayFact,
  dayOf,
  minutesOf,
  mondayOf,
  wallOf,
  WEEK_MINUTES,
  weekdayFact,
  WEEKDAYS,
  weekOf,
  type Span,
} from "../../base/calendar";
import { fact, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";

export interface Spell extends Span {
  /** The first and the last date on which a weekly one starts. Without them it has no beginning, or no end. */
  first?: string;
  last?: string;
  /** Without it, a dated spell is leave, and a weekly one a day off. */
  type?: "sick";
}

/** Equal for spells of the same times, of which a worker has only one, whatever its type. */
export const spellText = ({ start, end, first = "", last = "" }: Spell): string => `${start} ${end} ${first} ${last}`;

/** Without the fields that are empty. */
export const spellOf = ({ start, end, first, last, type }: Omit<Spell, "type"> & { type?: "sick" | null }): Spell => ({
  start,
  end,
  ...(first && { first }),
  ...(last && { last }),
  ...(type && { type }),
});

/** Whether none of it is still to come. */
export const isOver = (spell: Spell, now: string): boolean =>
  partOff(spell, { start: now, end: "9999-12-31 00:00" }) === null;

export const isWeekly = ({ start }: Span): boolean => !/^\d/.test(start);

/** Minutes after the start of a Monday, as `Tuesday 17:00`. */
export const weeklyTime = (minutes: number): string =>
  `${WEEKDAYS[Math.floor(minutes / DAY_MINUTES) % 7]} ${clockOf(wallOf(minutes))}`;

const minutesIntoWeek = (time: string): number =>
  WEEKDAYS.indexOf(time.slice(0, -6)) * DAY_MINUTES + minutesOf(`1970-01-01 ${clockOf(time)}`);

/** Weekly spells first, from Monday on. */
export function bySpellStart(a: Span, b: Span): number {
  const [first, second] = [a, b].map((spell) => (isWeekly(spell) ? minutesIntoWeek : minutesOf)(spell.start));
  return Number(isWeekly(b)) - Number(isWeekly(a)) || first - second;
}

/** The part of `span` that the spell covers, or for a weekly one the first such part. Null if they do not meet. */
export function partOff(spell: Spell, span: Span): Span | null {
  let { start, end } = spell;
  if (isWeekly(spell)) {
    const opens = minutesIntoWeek(start);
    const length = (minutesIntoWeek(end) - opens + WEEK_MINUTES) % WEEK_MINUTES || WEEK_MINUTES;
    const firstDay = spell.first ? dayOf(spell.first) : -Infinity;
    let from = mondayOf(weekOf(Math.max(dayOf(span.start), firstDay)) - 1) * DAY_MINUTES + opens;
    while (from + length <= minutesOf(span.start) || from < firstDay * DAY_MINUTES) from += WEEK_MINUTES;
    if (spell.last && from >= (dayOf(spell.last) + 1) * DAY_MINUTES) return null;
    [start, end] = [wallOf(from), wallOf(from + length)];
  }
  if (start >= span.end || end <= span.start) return null;
  return { start: start > span.start ? start : span.start, end: end < span.end ? end : span.end };
}

/** Such as: every Tuesday 17:00–24:00 from Tue 2 Mar 2027, or: Mon 1 Mar to Wed 3 Mar 2027. */
export function spellFact(spell: Spell): Fact {
  const days = stretchFact(spell);
  if (!isWeekly(spell)) return days;
  const dated = (date?: string): Fact | null => (date ? dateFact(dayOf(date)) : null);
  return fact("time.weekly", { days, first: dated(spell.first), last: dated(spell.last) });
}

export const tellSpell = (spell: Spell): string => word(spellFact(spell));

function stretchFact(spell: Span): Fact {
  const weekly = isWeekly(spell);
  const from = clockOf(spell.start);
  const endsAtMidnight = clockOf(spell.end) === "00:00";
  const to = endsAtMidnight ? "24:00" : clockOf(spell.end);
  const dayIn = (time: string, earlier: number): number =>
    weekly ? (WEEKDAYS.indexOf(time.slice(0, -6)) + 7 - earlier) % 7 : dayOf(time) - earlier;
  const firstDay = dayIn(spell.start, 0);
  const lastDay = dayIn(spell.end, Number(endsAtMidnight));
  const isWholeDays = from === "00:00" && endsAtMidnight;
  const last = weekly ? weekdayFact(lastDay) : dateFact(lastDay);
  if (firstDay === lastDay && from < to)
    return isWholeDays ? last : fact("time.onDay", { day: last, clocks: fact("time.clocks", { from, to }) });

  const isSameYear = dateOf(firstDay).slice(0, 4) === dateOf(lastDay).slice(0, 4);
  const first = weekly ? weekdayFact(firstDay) : isSameYear ? dayFact(firstDay) : dateFact(firstDay);
  const at = (day: Fact, clocks: string): Fact => (isWholeDays ? day : fact("time.onDay", { day, clocks }));
  return fact("time.between", { first: at(first, from), last: at(last, to) });
}
