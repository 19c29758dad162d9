/** The rows of the places, the groups, the minimums, and the primitives that hold for several workers together. */
import { NO_GROUP } from "../../../matching/layers";
import { hasMinimum, pairsByWorker } from "../../../model/plan/plan";
import { EXTRA_COST } from "../../../model/plan/rule-rows";
import type { Cover, Escort, Primitive, Spread, Together, Total } from "../../../rules/primitives/primitive";
import { chargeOf, FORBIDDEN, PENALTY, type Charge } from "./charge";
import { amountOf, fixedSum, pairOf, stretchIn, type Pairs } from "./pairs";
import { RowBuilder } from "./rows";

interface Sum {
  base: number;
  pairs: number[];
}

export class TeamRows {
  readonly builder: RowBuilder;
  private readonly ofJob: { start: Int32Array; order: Int32Array };
  private readonly pinnedTo: number[][];

  constructor(private readonly pairs: Pairs) {
    const { jobs, pins } = pairs.network;
    this.builder = new RowBuilder(pairs.size);
    this.ofJob = pairsByWorker(jobs.length, pairs.job);
    this.pinnedTo = jobs.map(() => []);
    for (const { u, v } of pins) this.pinnedTo[v].push(u);
  }

  pairsOn(job: number): Int32Array {
    return this.ofJob.order.subarray(this.ofJob.start[job], this.ofJob.start[job + 1]);
  }

  /** A job's row has the job's number. */
  addPlaces(weightOf: (job: number) => number): void {
    const { builder, pinnedTo } = this;
    const { jobs, limits, groups, held } = this.pairs.network;
    jobs.forEach(({ capacity, extra }, job) => {
      const bounds = { base: pinnedTo[job].length, low: capacity, high: capacity + (extra ?? 0) };
      const short = { level: PENALTY, weight: weightOf(job) };
      const beyond = { level: PENALTY, weight: extra ? EXTRA_COST : 0 };
      builder.add({ ...bounds, short, beyond, over: FORBIDDEN }, this.pairsOn(job));
    });
    const ofGroup = groups.map((): number[] => []);
    jobs.forEach((post, job) => {
      if (limits.groupOf[job] !== NO_GROUP)
        for (const pair of this.pairsOn(job)) ofGroup[limits.groupOf[job]].push(pair);
      if (hasMinimum(post)) this.addIfRunning(job, this.sumOn(job), post.minimum ?? 0, FORBIDDEN);
    });
    groups.forEach(({ capacity }, at) =>
      builder.add({ base: held.groups[at], high: capacity ?? Infinity, over: FORBIDDEN }, ofGroup[at]),
    );
  }

  add(primitive: Primitive): void {
    if (primitive.shape === "total" && primitive.rates) this.addTotal(primitive, primitive.rates);
    else if (primitive.shape === "cover") this.addCover(primitive);
    else if (primitive.shape === "escort") this.addEscort(primitive);
    else if (primitive.shape === "together") this.addTogether(primitive);
    else if (primitive.shape === "spread") this.addSpread(primitive);
  }

  private sumOn(job: number, counts: (worker: number) => boolean = () => true): Sum {
    const pairs = [...this.pairsOn(job)].filter((pair) => counts(this.pairs.worker[pair]));
    return { base: this.pinnedTo[job].filter(counts).length, pairs };
  }

  /** The sum is at least `least`, unless the job has nobody. */
  private addIfRunning(job: number, { base, pairs }: Sum, least: number, short: Charge): void {
    const everyone = [...this.pairsOn(job)].map((pair) => ({ base: 0, pairs: [pair] }));
    if (this.pinnedTo[job].length > 0) this.builder.add({ base, low: least, short }, pairs);
    else if (everyone.length > 0)
      this.builder.addHighest(everyone, 1, this.builder.add({ low: 0, short }, pairs, undefined, true), -least);
  }

  private addTotal(total: Total, rates: Float64Array): void {
    const { first, job, dayOf, rules } = this.pairs;
    const [short, over] = [total.short, total.over].map((strength) => chargeOf(strength, total.unit));
    for (const period of total.periods) {
      const [members, amounts]: number[][] = [[], []];
      for (const worker of total.workers) {
        const [from, end] = stretchIn(job.subarray(first[worker], first[worker + 1]), dayOf, period);
        for (let pair = first[worker] + from; pair < first[worker] + end; pair++) {
          const amount = total.picked[job[pair]] * amountOf(total, rules, job[pair]) * rates[worker];
          if (amount > 0) [members[members.length], amounts[amounts.length]] = [pair, amount];
        }
      }
      const { all, room } = fixedSum(this.pairs, total, period, total.workers);
      const low = period.isWhole && total.least > 0 ? total.least - all : -Infinity;
      this.builder.add({ low, high: room, short, over }, members, amounts);
    }
  }

  private addCover({ workers, jobs, least, most, ...strengths }: Cover): void {
    const picked = new Set(workers);
    const [short, over] = [strengths.short, strengths.over].map((strength) => chargeOf(strength));
    for (const job of jobs) {
      const sum = this.sumOn(job, (worker) => picked.has(worker));
      const isTimed = this.pairs.dayOf[job] !== Infinity;
      const low = isTimed && least > 0 ? least : -Infinity;
      if (low > sum.base || most < sum.base + sum.pairs.length)
        this.builder.add({ base: sum.base, low, high: most, short, over }, sum.pairs);
      if (!isTimed && least > 0) this.addIfRunning(job, sum, least, short);
    }
  }

  private addEscort({ workers, jobs, escorts, over }: Escort): void {
    const picked = new Set(workers);
    const short = chargeOf(over);
    for (const job of jobs) {
      const othersOf = (worker: number): Sum => this.sumOn(job, (other) => other !== worker && escorts[other] === 1);
      for (const worker of this.pinnedTo[job].filter((each) => picked.has(each))) {
        const { base, pairs } = othersOf(worker);
        if (base === 0) this.builder.add({ low: 1, short }, pairs);
      }
      for (const pair of this.sumOn(job, (worker) => picked.has(worker)).pairs) {
        const { base, pairs } = othersOf(this.pairs.worker[pair]);
        if (base === 0) this.builder.add({ low: 0, short }, [pair, ...pairs], [-1, ...pairs.map(() => 1)]);
      }
    }
  }

  private addTogether({ workers, jobs, over }: Together): void {
    for (const job of workers.length > 1 ? jobs : []) {
      const sums = workers.map((worker): Sum => {
        const pair = pairOf(this.pairs, worker, job);
        return { base: Number(this.pinnedTo[job].includes(worker)), pairs: pair === -1 ? [] : [pair] };
      });
      const isFixed = sums.every(({ pairs }) => pairs.length === 0);
      if (!isFixed || over !== "limit") this.addRange(sums, 0, chargeOf(over));
    }
  }

  private addSpread({ workers, picked, carried, most, short }: Spread): void {
    const { first, job, fixed } = this.pairs;
    const sums = workers.map((worker): Sum => {
      const pairs: number[] = [];
      for (let pair = first[worker]; pair < first[worker + 1]; pair++) if (picked[job[pair]]) pairs.push(pair);
      return { base: carried[worker] + fixed[worker].filter((duty) => picked[duty]).length, pairs };
    });
    if (sums.length > 1) this.addRange(sums, most, chargeOf(short));
  }

  /** The highest of the sums is at most `most` above the lowest. */
  private addRange(sums: readonly Sum[], most: number, over: Charge): void {
    const row = this.builder.add({ high: most, over }, [], undefined, true);
    this.builder.addHighest(sums, 1, row, 1);
    this.builder.addHighest(sums, -1, row, 1);
  }
}
