/** The periods of a rota that has been carried on. What holds "in this plan" holds in each of them. */
import { dateOf, dayOf, firstOfMonth } from "../../base/calendar";
import { isTimed, type Plan } from "../plan/plan";

/** The first period ends just before the day `start`, and each later one lasts `length` months or weeks. */
export interface Rhythm {
  start: number;
  length: number;
  unit: "M" | "W";
}

/** As it is stored: an interval of ISO 8601, such as `2027-04-01/P1M`. */
export const RHYTHM_TEXT = /^(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))\/P([1-9]\d{0,5})([MW])$/;

export const rhythmText = ({ start, length, unit }: Rhythm): string => `${dateOf(start)}/P${length}${unit}`;

/** The start of each period up to the day `last`, and that of the one after. */
export function startsThrough({ start, length, unit }: Rhythm, last: number): number[] {
  const starts = [start];
  for (let day = start; day <= last; starts.push(day))
    day = unit === "W" ? day + 7 * length : firstOfMonth(day, length);
  return starts;
}

/** Null where the plan's shifts, of which `first` is the first day, have been replaced by others that do not fit it. */
export function rhythmOf(text: string | null, first: number): Rhythm | null {
  const [, date, length, unit] = RHYTHM_TEXT.exec(text ?? "") ?? [];
  if (!date) return null;
  const rhythm = { start: dayOf(date), length: Number(length), unit: unit as Rhythm["unit"] };
  const own = startsThrough(rhythm, first).at(-2);
  return own === undefined || first - own < 7 ? rhythm : null;
}

/** The starts for shifts from the day `first` to the day `last`, or none where the stored rhythm does not fit them. */
export function periodStartsOf(text: string | null, first: number, last: number): number[] {
  const rhythm = rhythmOf(text, first);
  return rhythm ? startsThrough(rhythm, last) : [];
}

/** A plan that ends within its first period stays as it is. */
export function withPeriods(plan: Plan, periodStarts: number[]): Plan {
  if (periodStarts.length <= 1) return plan;
  return {
    ...plan,
    frame: { ...plan.frame, periodStarts },
    workers: plan.workers.map((worker) =>
      worker.maxJobs === null ? worker : { ...worker, maxJobs: null, maxPerPeriod: worker.maxJobs },
    ),
  };
}

/** A whole plan in the periods of the rhythm that is stored with it, if its shifts still fit that. */
export function inPeriods(plan: Plan, text: string | null): Plan {
  const days = text === null ? [] : plan.jobs.filter(isTimed).map(({ start }) => dayOf(start));
  if (days.length === 0) return plan;
  days.sort((a, b) => a - b);
  return withPeriods(plan, periodStartsOf(text, days[0], days[days.length - 1]));
}
