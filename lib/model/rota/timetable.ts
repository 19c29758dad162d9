/** The rules of time, as the checker, the explanations and edits by hand all apply them. */
import { dayFact, hoursFact } from "../../base/calendar";
import { countWhile } from "../../base/lists";
import { fact, type Fact } from "../../wording/fact";
import type { Plan, Worker } from "../plan/plan";
import { shiftFact } from "../plan/shift-words";
import { shiftsOf, type Shift } from "./shifts";

/** A rule that one more job would break, with the jobs that it breaks it together with. */
export interface Clash {
  rule: "overlap" | "rest" | "per_day" | "hours";
  jobs: number[];
  /** The rest that would be left, or the week's work. */
  minutes: number;
}

interface Entry extends Shift {
  job: number;
}

/** Hours such as 7:20 are no exact binary fractions. */
const ROUNDING = 1e-6;

export const weeklyMinutesOf = ({ maxWeeklyHours }: Worker): number =>
  maxWeeklyHours === null ? Infinity : Math.floor(60 * maxWeeklyHours + ROUNDING);

export const restMinutesOf = ({ shiftRules }: Pick<Plan, "shiftRules">): number =>
  Math.ceil(60 * shiftRules.rest - ROUNDING);

/** Who works when. Workers and jobs go by their position in the plan, and a job with no times clashes with nothing. */
export class Timetable {
  readonly shifts: (Shift | null)[];
  /** Each worker's shifts by their start. */
  private readonly diaries: Entry[][];
  private readonly longest: number;
  /** By job. The reasons that name a shift share one fact. */
  private readonly shiftFacts: Fact[] = [];

  constructor(private readonly plan: Pick<Plan, "workers" | "jobs" | "shiftRules">) {
    this.shifts = shiftsOf(plan);
    this.longest = this.shifts.reduce((most, shift) => Math.max(most, shift ? shift.to - shift.from : 0), 0);
    this.diaries = plan.workers.map(() => []);
  }

  add(worker: number, job: number): void {
    const shift = this.shifts[job];
    if (shift) this.diaries[worker].splice(this.placeOf(worker, shift), 0, { ...shift, job });
  }

  remove(worker: number, job: number): void {
    this.diaries[worker] = this.diaries[worker].filter((entry) => entry.job !== job);
  }

  /** Every rule that the job would break, the plainest first. Of the worker's own shifts, only worked ones may overlap. */
  clashesOf(worker: number, job: number): Clash[] {
    const shift = this.shifts[job];
    if (!shift) return [];
    const diary = this.diaries[worker];
    const place = this.placeOf(worker, shift);
    const clashes: Clash[] = [];
    for (const other of [this.lastToEnd(diary, place), diary.at(place)]) {
      if (!other) continue;
      const minutes = Math.max(shift.from - other.to, other.from - shift.to);
      if (minutes < 0) clashes.unshift({ rule: "overlap", jobs: [other.job], minutes });
      else if (minutes < restMinutesOf(this.plan)) clashes.push({ rule: "rest", jobs: [other.job], minutes });
    }

    const { perDay } = this.plan.shiftRules;
    const limit = weeklyMinutesOf(this.plan.workers[worker]);
    if (perDay === null && limit === Infinity) return clashes;
    const [first, last] = [shift.week, shift.week + 1].map((week) => countWhile(diary, (entry) => entry.week < week));
    const inWeek = diary.slice(first, last);
    const onDay = inWeek.filter(({ day }) => day === shift.day);
    const minutes = inWeek.reduce((sum, { from, to }) => sum + to - from, shift.to - shift.from);
    const jobsOf = (entries: Entry[]): number[] => entries.map((entry) => entry.job);
    if (onDay.length >= (perDay ?? Infinity)) clashes.push({ rule: "per_day", jobs: jobsOf(onDay), minutes });
    if (minutes > limit) clashes.push({ rule: "hours", jobs: jobsOf(inWeek), minutes });
    return clashes;
  }

  /** Completes a sentence that starts with the worker's name. */
  clashFact(worker: number, job: number, { rule, jobs: others, minutes }: Clash): Fact {
    const { workers, jobs, shiftRules } = this.plan;
    const { from = 0, day = 0 } = this.shifts[job] ?? {};
    const [other] = others;
    const shift = (): Fact => (this.shiftFacts[other] ??= shiftFact(jobs[other]));
    switch (rule) {
      case "overlap":
        return fact("obstacle.overlap", { shift: shift() });
      case "rest":
        return fact("obstacle.rest", {
          rest: hoursFact(restMinutesOf(this.plan)),
          left: hoursFact(minutes),
          isBefore: from < (this.shifts[other]?.from ?? 0),
          shift: shift(),
        });
      case "per_day":
        return fact("obstacle.perDay", { count: others.length, day: dayFact(day), limit: shiftRules.perDay ?? 0 });
      case "hours":
        return fact("obstacle.hours", {
          hours: hoursFact(minutes),
          limit: hoursFact(weeklyMinutesOf(workers[worker])),
        });
    }
  }

  /** Among the entries before `place`. */
  private lastToEnd(diary: Entry[], place: number): Entry | undefined {
    let last = diary[place - 1];
    for (let at = place - 2; at >= 0 && diary[at].from + this.longest > last.to; at--)
      if (diary[at].to > last.to) last = diary[at];
    return last;
  }

  private placeOf(worker: number, shift: Shift): number {
    return countWhile(this.diaries[worker], ({ from }) => from <= shift.from);
  }
}
