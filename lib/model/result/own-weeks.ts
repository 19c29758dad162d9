/** One worker's shifts, a week at a time. */
import { dayOf, weekOf, type Span } from "../../base/calendar";
import type { Clock } from "../../base/clock";
import { appendTo } from "../../base/lists";
import type { SharedJob } from "./share";
import { workedMinutes } from "./weeks";

export interface OwnShift extends Omit<SharedJob, keyof Span>, Span {
  /** Elapsed, less the break. */
  minutes: number;
  stage: "over" | "underWay" | "toCome";
}

export interface OwnWeek {
  /** As `weekOf` counts them. */
  week: number;
  /** A week lasts until its last night ends. */
  isPast: boolean;
  isCurrent: boolean;
  minutes: number;
  shifts: OwnShift[];
}

/** The weeks in which one of `jobs` starts, which are in order of time. `now` is in minutes since 1970. */
export function ownWeeksOf(jobs: readonly SharedJob[], clock: Clock, now: number): OwnWeek[] {
  const byWeek = new Map<number, OwnShift[]>();
  for (const { start, end, ...job } of jobs) {
    if (!start || !end) continue;
    const shift = { ...job, start, end };
    const { from, to } = clock.intervalOf(shift);
    const stage = to <= now ? "over" : from <= now ? "underWay" : "toCome";
    appendTo(byWeek, weekOf(dayOf(start)), { ...shift, stage, minutes: workedMinutes(shift, clock) });
  }
  const current = weekOf(dayOf(clock.wallAt(Math.floor(now))));
  return [...byWeek].map(([week, shifts]) => ({
    week,
    isPast: week < current && shifts.every(({ stage }) => stage === "over"),
    isCurrent: week === current,
    minutes: shifts.reduce((sum, { minutes }) => sum + minutes, 0),
    shifts,
  }));
}
