/** A spell of time off has dates, or comes every week, as from `Tuesday 17:00` to `Wednesday 00:00`. */
import {
  clockOf,
  dateOf,
  DAY_MINUTES,
  dayOf,
  minutesOf,
  mondayOf,
  tellDate,
  tellDay,
  wallOf,
  WEEK_MINUTES,
  WEEKDAYS,
  weekOf,
  type Span,
} from "../../base/calendar";

export interface Spell extends Span {
  /** The first and the last date on which a weekly one starts. Without them it has no beginning, or no end. */
  first?: string;
  last?: string;
}

/** Equal for equal spells. */
export const spellText = ({ start, end, first = "", last = "" }: Spell): string => `${start} ${end} ${first} ${last}`;

/** Without the fields that are empty. */
export const spellOf = ({ start, end, first, last }: Spell): Spell => ({
  start,
  end,
  ...(first && { first }),
  ...(last && { last }),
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
export function tellSpell(spell: Spell): string {
  const weekly = isWeekly(spell);
  const [from, to] = [spell.start, spell.end].map(clockOf);
  const dayName = (time: string, earlier: number): string =>
    weekly ? WEEKDAYS[(WEEKDAYS.indexOf(time.slice(0, -6)) + 7 - earlier) % 7] : tellDay(dayOf(time) - earlier);
  const ending = Number(to === "00:00");
  const yearOf = (time: string, earlier: number): string =>
    weekly ? "" : ` ${dateOf(dayOf(time) - earlier).slice(0, 4)}`;
  const firstYear = yearOf(spell.start, 0);
  const lastYear = yearOf(spell.end, ending);
  const opening = dayName(spell.start, 0);
  const last = dayName(spell.end, ending) + lastYear;
  const until = to === "00:00" ? "24:00" : to;
  const isOneDay = opening + firstYear === last && from < until;
  const first = isOneDay || firstYear !== lastYear ? opening + firstYear : opening;
  const days =
    from === "00:00" && to === "00:00"
      ? isOneDay
        ? first
        : `${first} to ${last}`
      : isOneDay
        ? `${first} ${from}–${until}`
        : `${first} ${from} to ${last} ${until}`;
  if (!weekly) return days;
  const since = spell.first ? ` from ${tellDate(dayOf(spell.first))}` : "";
  return `every ${days}${since}${spell.last ? ` until ${tellDate(dayOf(spell.last))}` : ""}`;
}
