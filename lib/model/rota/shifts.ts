/** Jobs that have times. */
import { dayOf, weekOf } from "../../base/calendar";
import { Clock, type Interval } from "../../base/clock";
import { InputError } from "../../base/errors";
import { fact, quoted, reference, type Fact } from "../../wording/fact";
import { isTimed, type Plan, type Worker } from "../plan/plan";

export interface Shift extends Interval {
  /** The day and the week in which it starts. */
  day: number;
  week: number;
}

const MOST_READINGS = 10;

/** Hours such as 7:20 are no exact binary fractions. */
const ROUNDING = 1e-6;

export const weeklyMinutesOf = ({ maxWeeklyHours }: Worker): number =>
  maxWeeklyHours === null ? Infinity : Math.floor(60 * maxWeeklyHours + ROUNDING);

export const restMinutesOf = ({ shiftRules }: Pick<Plan, "shiftRules">): number =>
  Math.ceil(60 * shiftRules.rest - ROUNDING);

/** An entry a job, null for one with no times. */
export function shiftsOf({ jobs, shiftRules }: Pick<Plan, "jobs" | "shiftRules">): (Shift | null)[] {
  const clock = new Clock(shiftRules.zone);
  return jobs.map((job) => {
    if (!isTimed(job)) return null;
    if (job.end <= job.start)
      throw new InputError(fact("shift.endsFirst", { job: quoted(reference("job", job)), end: job.end }));
    const day = dayOf(job.start);
    return { ...clock.intervalOf(job), day, week: weekOf(day) };
  });
}

/** A warning for each start or end that a change of the clocks skips or repeats. */
export function clockReadings({ jobs, shiftRules }: Plan): Fact[] {
  const clock = new Clock(shiftRules.zone);
  const walls = new Set(jobs.filter(isTimed).flatMap(({ start, end }) => [start, end]));
  return [...walls]
    .sort()
    .flatMap((wall) => clock.readingOf(wall) ?? [])
    .slice(0, MOST_READINGS);
}
