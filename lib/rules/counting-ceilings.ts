/** Upper bounds on what one worker can work. Each limit is taken alone, and the lowest bound stands. */
import { appendTo, countWhile } from "../base/lists";
import type { EligiblePairs } from "../model/plan/eligibility";
import type { Plan } from "../model/plan/plan";
import { advance, isLimit, keyOf, maskOf, startOf, type Position } from "./counting-automata";
import { Effort } from "./counting-finding";
import type { Period, Picks, Primitive, RuleSet, Sequence, Source, Total } from "./primitives/primitive";

export type Measure = Total["measure"];
export type Days = Pick<Period, "first" | "last">;

export interface Ceiling {
  amount: number;
  /** The limit that sets it. Null where the worker's eligible jobs alone do. */
  by: Source | null;
}

export const WHOLE_PLAN: Days = { first: -Infinity, last: Infinity };

const ROUNDING = 1e-6;
const FEWEST_DAYS_FOR_SEQUENCES = 7;

export class Ceilings {
  /** Whether some shift has started. Such a shift has its people, and is no job to come. */
  readonly isUnderWay: boolean;
  /** The day of the first shift that has not started. */
  readonly firstDayToCome: number;
  /** By worker: the rows of their history, and their shifts that have started. */
  readonly fixed: number[][];
  private readonly limits: Primitive[][];
  private readonly toCome: (number[] | undefined)[] = [];

  constructor(
    readonly plan: Plan,
    readonly rules: RuleSet,
    readonly pairs: EligiblePairs,
  ) {
    this.isUnderWay = plan.jobs.some(({ hasStarted }) => hasStarted);
    const sooner = (day: number, job: number): number => (rules.duties[job].day < day ? rules.duties[job].day : day);
    this.firstDayToCome = [...plan.jobs.keys()].filter((job) => this.isToCome(job)).reduce(sooner, Infinity);
    this.fixed = plan.workers.map(() => []);
    rules.duties.forEach(({ owner }, duty) => this.fixed[owner ?? -1]?.push(duty));
    if (this.isUnderWay)
      pairs.job.forEach((job, pair) => plan.jobs[job].hasStarted && this.fixed[pairs.worker[pair]].push(job));
    this.limits = plan.workers.map(() => []);
    const effort = new Effort();
    for (const limit of rules.primitives.filter(isOwnLimit))
      if (effort.spend(limit.workers.length)) for (const worker of limit.workers) this.limits[worker].push(limit);
  }

  /** The jobs that the worker could still be given: those with no times, and then the rest by their start. */
  jobsOf(worker: number): number[] {
    const { pairs, rules } = this;
    const startOfJob = (job: number): number => (Number.isNaN(rules.duties[job].from) ? -1e15 : rules.duties[job].from);
    return (this.toCome[worker] ??= Array.from(pairs.job.subarray(pairs.start[worker], pairs.start[worker + 1]))
      .filter((job) => this.isToCome(job))
      .sort((a, b) => startOfJob(a) - startOfJob(b)));
  }

  /** Whether nothing is settled on the plan's own days. What such shifts break is forgiven, which no automaton knows. */
  startsAfresh(worker: number): boolean {
    return !this.isUnderWay && this.fixed[worker].every((duty) => this.rules.duties[duty].day < this.rules.first);
  }

  jobsToCome(picked: Picks, days: Days = WHOLE_PLAN): number[] {
    return [...this.plan.jobs.keys()].filter((job) => picked[job] && this.isToCome(job) && this.isWithin(job, days));
  }

  private isToCome(job: number): boolean {
    return !this.plan.jobs[job].hasStarted && this.roomOf(job) > 0;
  }

  roomOf(job: number): number {
    const { capacity, extra } = this.plan.jobs[job];
    return capacity + (extra ?? 0);
  }

  valueOf(duty: number, measure: Measure): number {
    return measure === "duties" ? 1 : this.rules.duties[duty].minutes;
  }

  isWithin(duty: number, { first, last }: Days): boolean {
    const { day } = this.rules.duties[duty];
    return Number.isNaN(day) ? first === -Infinity : day >= first && day <= last;
  }

  /** What the worker's history and started shifts add to a total. */
  fixedOf(worker: number, { picked, measure }: Pick<Total, "picked" | "measure">, days: Days): number {
    let sum = 0;
    for (const duty of this.fixed[worker])
      if (picked[duty] && this.isWithin(duty, days)) sum += this.valueOf(duty, measure);
    return sum;
  }

  /** The most that the worker can add of the picked jobs of these days. */
  mostOf(worker: number, picked: Picks, measure: Measure, days: Days, effort: Effort): Ceiling {
    const { duties } = this.rules;
    const all = this.jobsOf(worker);
    const from = days.first === -Infinity ? 0 : countWhile(all, (job) => !(duties[job].day >= days.first));
    const to = countWhile(all, (job) => !(duties[job].day > days.last));
    const jobs = all.slice(from, to).filter((job) => picked[job]);
    const limits = this.limits[worker];
    effort.spend(20 + 10 * (to - from) + limits.length);

    const gap = limits.find((limit) => limit.shape === "gap");
    const pack = (some: number[]): number => this.packed(some, measure, gap?.minutes ?? -Infinity);
    let best: Ceiling = { amount: this.packed(jobs, measure, gap ? 0 : -Infinity), by: null };
    const consider = (amount: number, by: Source): void => void (amount < best.amount && (best = { amount, by }));
    if (gap) consider(pack(jobs), gap.source);
    for (const limit of limits) {
      if (best.amount === 0 || !effort.spend(4 * jobs.length)) break;
      if (limit.shape === "total") consider(this.underTotal(worker, jobs, measure, limit, pack), limit.source);
      else if (
        limit.shape === "sequence" &&
        this.startsAfresh(worker) &&
        days.last - days.first + 1 >= FEWEST_DAYS_FOR_SEQUENCES
      )
        consider(this.underSequence(worker, jobs, limit, pack, effort), limit.source);
    }
    return best;
  }

  /** Weighted interval scheduling: the most of the jobs with at least `gap` minutes between any two. */
  private packed(jobs: number[], measure: Measure, gap: number): number {
    const { duties } = this.rules;
    const best = new Array<number>(jobs.length + 1).fill(0);
    for (let at = jobs.length - 1; at >= 0; at--) {
      const free = duties[jobs[at]].to + gap;
      const next = Math.max(
        at + 1,
        countWhile(jobs, (job) => !(duties[job].from >= free)),
      );
      best[at] = Math.max(best[at + 1], this.valueOf(jobs[at], measure) + best[Number.isNaN(free) ? at + 1 : next]);
    }
    return best[0];
  }

  private underTotal(
    worker: number,
    jobs: number[],
    measure: Measure,
    limit: Total,
    pack: (jobs: number[]) => number,
  ): number {
    const periods = disjoint(limit.periods);
    const inside = new Map<Period, number[]>();
    const outside: number[] = [];
    for (const job of jobs) {
      const period = periods[countWhile(periods, ({ last }) => last < this.rules.duties[job].day)] as
        Period | undefined;
      if (period && limit.picked[job] && this.isWithin(job, period)) appendTo(inside, period, job);
      else outside.push(job);
    }
    let amount = pack(outside);
    for (const [period, own] of inside) {
      const room = Math.max(0, limit.most - this.fixedOf(worker, limit, period)) + ROUNDING;
      const shortestFirst = own.toSorted((a, b) => this.valueOf(a, "minutes") - this.valueOf(b, "minutes"));
      let [fitting, used] = [0, 0];
      while (fitting < own.length && (used += this.valueOf(shortestFirst[fitting], limit.measure)) <= room) fitting++;
      const longest = shortestFirst
        .slice(own.length - fitting)
        .reduce((sum, job) => sum + this.valueOf(job, measure), 0);
      amount += Math.min(pack(own), longest, measure === limit.measure ? room : Infinity);
    }
    return amount;
  }

  /** The longest path through the automaton, where a day is worth the most that it could be for what is worked on it. */
  private underSequence(
    worker: number,
    jobs: number[],
    limit: Sequence,
    pack: (jobs: number[]) => number,
    effort: Effort,
  ): number {
    const { duties, known, first } = this.rules;
    const last = duties[jobs[jobs.length - 1]].day;
    if (Number.isNaN(last) || !effort.spend(last - known)) return Infinity;
    const byDay = new Map<number, number[]>();
    for (const job of jobs) appendTo(byDay, duties[job].day, job);
    const masks = Array.from({ length: 2 ** limit.watched.length }, (_, mask) => mask);
    let paths = [{ at: startOf(this.rules, limit, this.fixed[worker]), amount: pack(byDay.get(NaN) ?? []) }];
    for (let day = first; day <= last; day++) {
      const own = byDay.get(day) ?? [];
      if (!effort.spend(masks.length * (10 * paths.length + own.length))) return Infinity;
      const next = new Map<string, { at: Position; amount: number }>();
      for (const mask of masks) {
        const worth = pack(own.filter((job) => (maskOf(limit.watched, job) & ~mask) === 0));
        for (const { at: from, amount } of paths) {
          const at = advance(limit, isLimit, from, mask, day);
          if (at && amount + worth > (next.get(keyOf(at))?.amount ?? -1))
            next.set(keyOf(at), { at, amount: amount + worth });
        }
      }
      paths = [...next.values()];
    }
    return paths.length === 0 ? Infinity : paths.reduce((most, { amount }) => Math.max(most, amount), 0);
  }
}

function isOwnLimit(primitive: Primitive): boolean {
  if (primitive.shape === "gap") return true;
  if (primitive.over !== "limit") return false;
  return (
    primitive.shape === "sequence" || (primitive.shape === "total" && !primitive.rates && primitive.most < Infinity)
  );
}

const chosenPeriods = new WeakMap<readonly Period[], Period[]>();

/** Periods of which no two overlap, chosen greedily. */
export function disjoint(periods: readonly Period[]): Period[] {
  let chosen = chosenPeriods.get(periods);
  if (chosen) return chosen;
  chosenPeriods.set(periods, (chosen = []));
  for (const period of periods)
    if (chosen.length === 0 || period.first > chosen[chosen.length - 1].last) chosen.push(period);
  return chosen;
}
