import { dayOf, weekdayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { appendTo, remembered } from "../../base/lists";
import { indexByKey, type Plan } from "../../model/plan/plan";
import { fold } from "../../model/plan/skills";
import type { Carried } from "../../model/plan/frame";
import { fact } from "../../wording/fact";
import type { Duty, Period, Picks } from "../primitives/primitive";
import { dutiesOf } from "./duties";
import { isDate, ownPeriods, periodsOf, perOf, weekdayNamed } from "./periods";

/** What compiling takes of a plan. */
export type RuledPlan = Pick<
  Plan,
  "workers" | "jobs" | "overrides" | "shiftRules" | "rules" | "wishes" | "history" | "frame"
>;

/** Roughly, in bytes. Ten thousand rules that each pick other days of a year's 12,000 shifts take a quarter of it. */
const MOST_SIZE = 2 ** 29;
const BYTES_A_NUMBER = 8;

export const keyOfLabels = (labels: readonly string[]): string => [...new Set(labels.map(fold))].sort().join(";");

function indexByLabel(labels: readonly (readonly string[])[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  labels.forEach((own, at) => new Set(own.map(fold)).forEach((label) => appendTo(index, label, at)));
  return index;
}

/** The plan as a rule sees it. Whatever two rules ask alike is worked out once, and shared. */
export class Scope {
  readonly workerAt: Map<string, number>;
  readonly duties: Duty[];
  /** The first known day, and the plan's first and last. NaN in a plan with no times. */
  readonly known: number;
  readonly first: number;
  readonly last: number;
  /** By worker. */
  readonly hourlyCosts: Float64Array;
  private readonly ofType: Map<string, number[]>;
  private readonly withSkill: Map<string, number[]>;
  private readonly picks = new Map<string, Picks>();
  private readonly ofPlan = new Map<Picks, Picks>();
  private readonly jobLists = new Map<Picks, number[]>();
  private readonly workerLists = new Map<string, number[]>();
  private readonly periodLists = new Map<string, Period[]>();
  private size = 0;

  constructor(readonly plan: RuledPlan) {
    const { workers, jobs, history } = plan;
    this.workerAt = indexByKey(workers);
    this.duties = dutiesOf(plan, this.workerAt);
    const days = this.duties.slice(0, jobs.length).flatMap(({ day }) => (Number.isNaN(day) ? [] : day));
    this.first = days.reduce((a, b) => Math.min(a, b), days[0] ?? NaN);
    this.last = days.reduce((a, b) => Math.max(a, b), this.first);
    const known = plan.frame?.known ? dayOf(plan.frame.known) : this.first;
    this.known = this.duties.slice(jobs.length).reduce((soonest, { day }) => Math.min(soonest, day), known);
    this.hourlyCosts = Float64Array.from(workers, ({ hourlyCost }) => hourlyCost ?? 0);
    this.ofType = indexByLabel([...jobs, ...history].map(({ types }) => types));
    this.withSkill = indexByLabel(workers.map(({ skills }) => skills));
  }

  get hasTimes(): boolean {
    return !Number.isNaN(this.first);
  }

  /** The duties with any of the types that start on any of the days. An empty list picks all. */
  pick(types: readonly string[] = [], days: readonly string[] = []): Picks {
    return remembered(this.picks, `${keyOfLabels(types)}\0${keyOfLabels(days)}`, () => {
      const { duties } = this;
      const picked = new Uint8Array(this.spend(duties.length));
      const weekdays = new Set(days.map(weekdayNamed));
      const dates = new Set(days.filter(isDate).map(dayOf));
      const consider = (duty: number): void => {
        const { day } = duties[duty];
        if (days.length === 0 || dates.has(day) || weekdays.has(weekdayOf(day))) picked[duty] = 1;
      };
      if (types.length === 0) for (let duty = 0; duty < duties.length; duty++) consider(duty);
      for (const type of types) this.ofType.get(fold(type))?.forEach(consider);
      return picked;
    });
  }

  /** By worker, how many of their carried shifts the same would pick. */
  carried(types: readonly string[], days: readonly string[]): number[] {
    const [wanted, weekdays] = [new Set(types.map(fold)), new Set(days.map(weekdayNamed))];
    const isPicked = ({ types: own, weekday, date }: Carried): boolean =>
      (types.length === 0 || own.some((type) => wanted.has(fold(type)))) &&
      (days.length === 0 || weekdays.has(weekday) || days.includes(date ?? ""));
    this.spend(BYTES_A_NUMBER * this.plan.workers.length);
    return this.plan.workers.map(({ carried = [] }) =>
      carried.filter(isPicked).reduce((sum, { count }) => sum + count, 0),
    );
  }

  /** The same as `picked`, on the days of one period. */
  within(picked: Picks, { first, last }: Period): Picks {
    this.spend(picked.length);
    return picked.map((bit, duty) => (this.duties[duty].day >= first && this.duties[duty].day <= last ? bit : 0));
  }

  /** The same, less the history. */
  planned(picked: Picks): Picks {
    const { jobs, history } = this.plan;
    if (history.length === 0) return picked;
    return remembered(this.ofPlan, picked, () => picked.slice(0, this.spend(picked.length)).fill(0, jobs.length));
  }

  /** The positions of the picked jobs. */
  jobsIn(picked: Picks): number[] {
    return remembered(this.jobLists, picked, () => {
      const jobs: number[] = [];
      for (let job = 0; job < this.plan.jobs.length; job++) if (picked[job]) jobs.push(job);
      this.spend(BYTES_A_NUMBER * jobs.length);
      return jobs;
    });
  }

  /** In order of position: those who have all the skills, of the named or else of everyone. */
  people(keys: readonly string[], skills: readonly string[], withLeavers: boolean = false): number[] {
    return remembered(this.workerLists, `${withLeavers}\0${keyOfLabels(skills)}\0${keys.join("\0")}`, () => {
      const { workers } = this.plan;
      const wanted = skills.map(fold);
      const named = [...new Set(keys)].flatMap((key) => this.workerAt.get(key) ?? []).sort((a, b) => a - b);
      const others = (): number[] => (skills.length > 0 ? (this.withSkill.get(wanted[0]) ?? []) : [...workers.keys()]);
      const people = (keys.length > 0 ? named : others()).filter((worker) => {
        const { skills: held, hasLeft } = workers[worker];
        return (withLeavers || !hasLeft) && wanted.every((skill) => held.some((own) => fold(own) === skill));
      });
      this.spend(BYTES_A_NUMBER * people.length);
      return people;
    });
  }

  /** By worker, whether they have all the skills. */
  skilled(skills: readonly string[]): Picks {
    return remembered(this.picks, keyOfLabels(skills), () => {
      const picked = new Uint8Array(this.spend(this.plan.workers.length));
      for (const worker of this.people([], skills)) picked[worker] = 1;
      return picked;
    });
  }

  periods(per: string | null): Period[] {
    return remembered(this.periodLists, perOf(per), () => {
      const starts = perOf(per) === "plan" ? this.plan.frame?.periodStarts : undefined;
      const periods = starts ? ownPeriods(starts, this) : periodsOf(perOf(per), this);
      this.spend(6 * BYTES_A_NUMBER * periods.length);
      return periods;
    });
  }

  /** Counts memory that is about to be kept, and refuses rules that would take too much. */
  spend(bytes: number): number {
    this.size += bytes;
    if (this.size > MOST_SIZE) throw new InputError(fact("rule.tooLarge"));
    return bytes;
  }
}
