/** What keeps someone from a place, and why someone has none, where rules have a price. */
import type { Unassigned } from "../../model/result/result";
import { isOfTable } from "../../rules/judge";
import { isGain, isNeed, type Price } from "../../rules/price";
import type { Primitive } from "../../rules/primitives/primitive";
import type { Obstacle, Staffing } from "../../rules/staffing";
import { fact } from "../../wording/fact";

export interface Hindrance extends Obstacle {
  /** The rule of the table that stands in the way, if one does. */
  primitive?: Primitive;
}

/** Pricing a pair takes a pass over the plan's days, and this many days are priced in all. */
const MOST_DAYS_PRICED = 1_500_000;
const LEAST_DAYS_A_PRICE = 28;
/** Of the jobs that someone with nothing could take. */
const MOST_SAMPLED = 60;

export class Hindrances {
  private prices: number;

  constructor(private readonly staffing: Staffing) {
    const { known, last } = staffing.judge.rules;
    this.prices = staffing.hasPenalty ? MOST_DAYS_PRICED / Math.max(last - known || 0, LEAST_DAYS_A_PRICE) : 0;
  }

  /** The price of one more pair. Null where the plan has no penalty, or so many have been priced that it would be slow. */
  priceOf(worker: number, job: number): Price | null {
    return this.prices-- > 0 ? this.staffing.priceOf([], [[worker, job]]) : null;
  }

  /** The first obstacle, or else what would cost more than the place is worth. */
  of(worker: number, job: number): Hindrance | undefined {
    const { staffing } = this;
    const obstacle = staffing.obstacleTo(worker, job);
    if (obstacle)
      return obstacle.kind === "rule" ? { ...obstacle, primitive: obstacle.clash?.finding.primitive } : obstacle;
    const price = this.priceOf(worker, job);
    if (!price || isGain(price)) return undefined;
    const [worst] = price.worse;
    if (!worst) return price.lostWishes.length > 0 ? { kind: "cost", explain: () => fact("obstacle.wish") } : undefined;
    const { primitive } = worst;
    const explain: Obstacle["explain"] = () =>
      fact("obstacle.cost", { rule: staffing.teller.rule(primitive), isNeed: isNeed(worst) });
    return { kind: "cost", explain, primitive };
  }

  /** For a worker who has none of the `jobs` that they are eligible for, where the rules are why. */
  ofUnused(worker: number, jobs: number[]): Pick<Unassigned, "cause" | "reason"> | undefined {
    const { staffing } = this;
    if (!staffing.hasPenalty || jobs.length === 0) return undefined;
    const sample = jobs
      .toSorted((a, b) => Number(staffing.openIn(b) > 0) - Number(staffing.openIn(a) > 0))
      .slice(0, MOST_SAMPLED);
    const sparing = this.sparing(worker, jobs, sample);
    if (sparing !== undefined)
      return { cause: "spare", reason: fact("leftOut.spare", { rule: sparing && staffing.teller.rule(sparing) }) };
    const open = jobs.filter((job) => staffing.openIn(job) > 0 && staffing.hasGroupRoom(job));
    const hindrances = (open.length > 0 ? open : jobs).map((job) =>
      open.length > 0 ? this.of(worker, job) : staffing.obstacleTo(worker, job),
    );
    const first = hindrances.find((each) => each?.kind === "rule" || each?.kind === "cost");
    if (!first || hindrances.includes(undefined)) return undefined;
    return { cause: "rules", reason: fact("leftOut.hindered", { isOpen: open.length > 0, obstacle: first.explain() }) };
  }

  /** The rule by which it is right not to use them, or null for their own wishes. Undefined if nothing says so. */
  private sparing(worker: number, jobs: number[], sample: number[]): Primitive | null | undefined {
    const { judge } = this.staffing;
    const totals = judge
      .primitivesOf(worker)
      .flatMap((each) => (isOfTable(each) && each.shape === "total" ? each : []));
    if (totals.some(({ least, rates }) => least > 0 && !rates)) return undefined;
    const isAgainst = ({ rates, most, picked }: (typeof totals)[number]): boolean =>
      (rates ? rates[worker] > 0 && most < Infinity : most === 0) && jobs.every((job) => picked[job]);
    const outright = totals.find(isAgainst);
    if (outright || Number.isNaN(judge.rules.first)) return outright;
    let found: Primitive | null | undefined;
    for (const job of sample) {
      const price = this.priceOf(worker, job);
      const own = price?.worse.find((finding) => finding.side === "over");
      if (!own && !price?.lostWishes.length) return undefined;
      found ??= own?.primitive ?? null;
    }
    return found;
  }
}
