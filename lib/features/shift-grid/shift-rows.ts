/** A rota's shifts as rows of a grid. The shifts of a row differ only in their day and their places. */
import { clockOf, DAY_MINUTES, dayOf, minutesOf, wallOf, WEEKDAYS, type Span } from "../../base/calendar";
import { appendTo, remembered } from "../../base/lists";
import { isTimed, type Job } from "../../model/plan/plan";
import { titleOf, UNTITLED } from "../../model/plan/shift-words";
import { fold } from "../../model/plan/skills";

export type Shift = Job & Span;

export interface ShiftRow {
  id: string;
  title: string;
  /** The latest of them, of which a new one is a copy. */
  model: Shift;
  /** A day may have several that are alike. */
  byDay: Map<number, Shift[]>;
}

const DAY_OR_WEEK = new RegExp(
  `(?<!\\S)(${WEEKDAYS.flatMap((day) => [day, day.slice(0, 3)]).join("|")}|(wk|week ?)\\d+)(?!\\S)`,
  "gi",
);

/** Its name, else its type, else its key. The day in "Mon opening" is left out, since the column says it. */
function rowTitleOf(job: Shift): string {
  const title = job.name === null && job.types.length > 0 ? job.types[0] : titleOf(job);
  return title.replace(DAY_OR_WEEK, " ").replace(/\s+/g, " ").trim() || UNTITLED;
}

const lengthOf = ({ start, end }: Span): number => minutesOf(end) - minutesOf(start);

/** By id, in the order of the day. */
export function shiftRowsOf(jobs: readonly Job[]): Map<string, ShiftRow> {
  const rows = new Map<string, ShiftRow>();
  for (const job of jobs.filter(isTimed)) {
    const title = rowTitleOf(job);
    const labels = [job.types, job.skills].map((list) => list.map(fold).sort());
    const id = JSON.stringify([clockOf(job.start), lengthOf(job), fold(title), ...labels, job.group]);
    const row = remembered(rows, id, () => ({ id, title, model: job, byDay: new Map() }));
    if (job.start > row.model.start) row.model = job;
    appendTo(row.byDay, dayOf(job.start), job);
  }
  return new Map([...rows].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Null where the day has no such shift. */
export const placesOn = ({ byDay }: ShiftRow, day: number): number | null =>
  byDay.get(day)?.reduce((sum, { capacity }) => sum + capacity, 0) ?? null;

export function spanOn({ model }: ShiftRow, day: number): Span {
  const start = minutesOf(model.start) + (day - dayOf(model.start)) * DAY_MINUTES;
  return { start: wallOf(start), end: wallOf(start + lengthOf(model)) };
}
