/** A spell of time off has dates, or comes every week, as from `Tuesday 17:00` to `Wednesday 00:00`. */
import {
  clockOf,
  DAY_MINUTES,
  dayOf,
  minutesOf,
  mondayOf,
  tellDay,
  wallOf,
  WEEK_MINUTES,
  WEEKDAYS,
  weekOf,
  type Span,
} from "./calendar";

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
export function partOff(spell: Span, span: Span): Span | null {
  let { start, end } = spell;
  if (isWeekly(spell)) {
    const opens = minutesIntoWeek(start);
    const length = (minutesIntoWeek(end) - opens + WEEK_MINUTES) % WEEK_MINUTES || WEEK_MINUTES;
    let from = mondayOf(weekOf(dayOf(span.start)) - 1) * DAY_MINUTES + opens;
    while (from + length <= minutesOf(span.start)) from += WEEK_MINUTES;
    [start, end] = [wallOf(from), wallOf(from + length)];
  }
  if (start >= span.end || end <= span.start) return null;
  return { start: start > span.start ? start : span.start, end: end < span.end ? end : span.end };
}

/** Such as: every Tuesday 17:00–24:00, or: Mon 1 Mar to Wed 3 Mar. */
export function tellSpell(spell: Span): string {
  const weekly = isWeekly(spell);
  const [from, to] = [spell.start, spell.end].map(clockOf);
  const dayName = (time: string, earlier: number): string =>
    weekly ? WEEKDAYS[(WEEKDAYS.indexOf(time.slice(0, -6)) + 7 - earlier) % 7] : tellDay(dayOf(time) - earlier);
  const [first, last] = [dayName(spell.start, 0), dayName(spell.end, Number(to === "00:00"))];
  const until = to === "00:00" ? "24:00" : to;
  const isOneDay = first === last && from < until;
  const days =
    from === "00:00" && to === "00:00"
      ? isOneDay
        ? first
        : `${first} to ${last}`
      : isOneDay
        ? `${first} ${from}–${until}`
        : `${first} ${from} to ${last} ${until}`;
  return weekly ? `every ${days}` : days;
}
