/** Repeats a rota's weeks. */
import { weekdayOf } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import type { Mark } from "./read-cells";

/** The whole weeks of the grid. The odd days at a month's end are no week, though a week may lack its weekend. */
function cycleOf(days: number[]): number {
  const span = days[days.length - 1] + 1 - days[0];
  const weekdays = new Set(days.map(weekdayOf));
  const missing = Array.from({ length: (7 - (span % 7)) % 7 }, (_, at) => weekdayOf(days[0] + span + at));
  return span > 7 && missing.some((weekday) => weekdays.has(weekday)) ? span - (span % 7) : span + missing.length;
}

/** The marks for `weeks` weeks from the day `from`, each on its own weekday. */
export function repeated(marks: Mark[], days: number[], from: number, weeks: number): Mark[] {
  const byDay = new Map<number, Mark[]>();
  for (const mark of marks) appendTo(byDay, mark.day, mark);
  const cycle = cycleOf(days);
  // A pattern of several weeks goes on in step from the grid's own, if that lies before.
  const offset = from > days[0] ? from - days[0] : (weekdayOf(from) - weekdayOf(days[0]) + 7) % 7;
  return Array.from({ length: 7 * weeks }, (_, at) =>
    (byDay.get(days[0] + ((offset + at) % cycle)) ?? []).map((mark) => ({ ...mark, day: from + at })),
  ).flat();
}
