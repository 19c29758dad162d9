import { DAY_MINUTES, dayOf, minutesOf, wallOf } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { isWeekly, partOff, type Spell } from "../../model/plan/spells";
import { daysIn, type DayRange } from "./period";

/** Less time off than this counts as half a day. */
const WHOLE_DAY_MINUTES = 8 * 60;

/** Calendar days, on which spells that overlap count once. */
function daysCovered(spells: Spell[], period: DayRange): number {
  const parts = new Map<number, number[][]>();
  for (const spell of spells) {
    const days = isWeekly(spell)
      ? period
      : { first: Math.max(period.first, dayOf(spell.start)), last: Math.min(period.last, dayOf(spell.end)) };
    for (const day of daysIn(days)) {
      const part = partOff(spell, { start: wallOf(day * DAY_MINUTES), end: wallOf((day + 1) * DAY_MINUTES) });
      if (part) appendTo(parts, day, [part.start, part.end].map(minutesOf));
    }
  }
  let total = 0;
  for (const stretches of parts.values()) {
    let [minutes, until] = [0, -Infinity];
    for (const [from, to] of stretches.sort(([a], [b]) => a - b)) {
      minutes += Math.max(0, to - Math.max(from, until));
      until = Math.max(until, to);
    }
    total += minutes >= WHOLE_DAY_MINUTES ? 1 : 0.5;
  }
  return total;
}

/** Sickness during leave is sickness, and a day off that comes every week is no leave. */
export function daysAway(spells: Spell[], period: DayRange): { leaveDays: number; sickDays: number } {
  const away = spells.filter((spell) => spell.type === "sick" || !isWeekly(spell));
  const sick = away.filter(({ type }) => type === "sick");
  const sickDays = daysCovered(sick, period);
  return { leaveDays: daysCovered(away, period) - sickDays, sickDays };
}
