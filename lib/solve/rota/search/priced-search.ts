/**
 * The search by prices for one level. An auction on small diagrams finds a good rota and rough prices, column generation
 * on larger ones settles the prices and gives a bound, and many attempts from there close the gap.
 */
import { biddersOf, pruned, tracking } from "../pricing/bidders";
import { Costs } from "../pricing/costs";
import { Pricer, type Bidder } from "../pricing/pricer";
import { idlePicks } from "../problem/schedule";
import { attempt, env, type Root, type Task } from "./attempt";
import { Auction } from "./auction";
import type { Incumbent } from "./incumbent";
import { Master } from "./master";
import type { Random } from "./random";
import type { TimeBudget } from "./time-budget";
import type { Weighing } from "./weights";

const log = (...words: unknown[]): void =>
  void (process.env.V && console.error(Math.round(performance.now()), ...words));

interface Arm extends Pick<Task, "method" | "part" | "size"> {
  work: number;
  share: number;
}

export class PricedSearch {
  readonly costs: Costs;
  multipliers: Float64Array;
  private readonly pricer: Pricer;
  private bidders: Bidder[];
  private auction: Auction;
  private root?: Root;
  private readonly arms: Arm[];
  private roundWork = 0;
  private rootBound = -Infinity;
  private prunedAt = Infinity;
  /** Work done on attempts, and when one last succeeded. */
  private work = 0;
  private improvedAt = 0;

  constructor(
    private readonly incumbent: Incumbent,
    readonly weighing: Weighing,
    isStrict: boolean,
    private readonly random: Random,
  ) {
    const { problem } = incumbent;
    this.costs = new Costs(problem, weighing.weights);
    this.pricer = new Pricer(this.costs, weighing.worth);
    this.multipliers = new Float64Array(problem.rows.list.length);
    this.bidders = biddersOf(this.costs, isStrict);
    this.auction = new Auction(this.pricer, this.bidders, random, incumbent.rota);
    this.arms = (
      process.env.ARMS ??
      "auction:whole:4,auction:days:1,auction:both:1,dive:whole:0.7,dive:days:1.5,dive:people:1,dive:both:1,dive:doubt:1.5"
    )
      .split(",")
      .map((text) => {
        const [method, part, share] = text.split(":");
        return { method, part, size: 0.3, work: 0, share: Number(share) } as Arm;
      });
    log("diagrams", weighing, this.arcs());
  }

  private arcs(): string {
    return `${this.bidders.reduce((sum, { diagram }) => sum + diagram.head.length, 0)}/${this.bidders.reduce((sum, { diagram }) => sum + diagram.open.length, 0)}`;
  }

  /** A first rota, in about one round. */
  fill(): void {
    const { incumbent, pricer } = this;
    if (incumbent.size > 0) incumbent.offer(this.auction.fill().rota);
    this.auction = new Auction(pricer, this.bidders, this.random, incumbent.problem.people.map(idlePicks));
    incumbent.offer(this.auction.fill().rota);
    log("filled", incumbent.levels);
  }

  /** `from` is the pressure to start at, and `work` what the whole level may take. */
  warm(from: number, work: number, time: TimeBudget): void {
    const { auction, pricer, incumbent, weighing } = this;
    auction.market.multiplier.set(this.multipliers);
    auction.mean.set(this.multipliers);
    const to = 1.5 * weighing.unit;
    const began = pricer.work;
    const most = env("WARM", 100) * Math.max(1, Math.log(from / to) / Math.log(15));
    for (let round = 1, done = 0; done < 1 && !incumbent.isProven(weighing.level); round++) {
      auction.round(from * (to / from) ** done);
      done = time.progress(Math.max(round / most, (pricer.work - began) / (0.12 * work)));
      if (done >= 1 || round === 5 || (done > 0.5 && round % 10 === 0)) incumbent.offer(auction.settled(2).rota);
    }
    this.multipliers = auction.mean.slice();
    log("warm", incumbent.levels);
  }

  /** Settles the prices, and raises the bound. */
  settle(work: number, time: TimeBudget): void {
    const { costs, pricer, incumbent, weighing } = this;
    const { unit, level } = weighing;
    const mostArcs = Math.min(
      env("CAP", 3e4) * Math.max(1, work / 15e9),
      (env("CAPALL", 3e6) * work) / 15e9 / this.bidders.length,
    );
    this.bidders = this.bidders.map((bidder) =>
      time.isOver ? bidder : (tracking(costs, bidder, this.urgency(bidder), mostArcs) ?? bidder),
    );
    log("tracked", this.arcs());
    const master = new Master(pricer, this.multipliers);
    this.bidders.forEach((bidder, at) =>
      master.seat(at, bidder, [{ ...this.auction.held[bidder.person.worker], share: 1 }]),
    );
    const isWhole = this.bidders.length === costs.problem.people.length;
    const began = pricer.work;
    let round = 0;
    for (let done = 0, stale = 0; done < 1 && !incumbent.isProven(level); round++) {
      master.press(unit * Math.max(env("P", 3), 20 * 0.93 ** round));
      const { bound, gain } = master.generate();
      stale = bound > this.rootBound + 0.02 * unit ? 0 : stale + 1;
      if (bound > this.rootBound) [this.rootBound, this.multipliers] = [bound, master.market.multiplier.slice()];
      if (isWhole) this.raise(bound);
      const residual = master.blend(15);
      if ((gain < 0.03 * unit && residual < 0.03) || (round > 60 && stale > 30)) break;
      done = time.progress(Math.max(round / 300, (pricer.work - began + master.work) / (0.2 * work)));
      this.roundWork = (pricer.work - began) / (round + 1);
    }
    const blends: Root["blends"] = [];
    for (const { person, columns } of master.members) blends[person.worker] = columns.filter(({ share }) => share > 0);
    const grain = costs.problem.grains[level];
    this.root = { pricer, bidders: this.bidders, multipliers: this.multipliers, blends, grain, unit };
    log("settled", this.rootBound, round, incumbent.bounds[level], this.roundWork);
  }

  /** Tries for better rotas, until this much work has brought none. */
  improve(patience: number, work: number, time: TimeBudget): void {
    const { incumbent, costs, root, weighing, random } = this;
    while (root && !incumbent.isProven(weighing.level) && this.work - this.improvedAt < patience && !time.isOver) {
      const from = { rota: incumbent.rota, total: costs.total(incumbent.levels) };
      this.prune(root, from.total);
      const arm = this.arms.reduce((a, b) => (b.work / b.share < a.work / a.share ? b : a));
      const affordable = (0.15 * work) / this.roundWork;
      const rounds = arm.part === "whole" ? Math.min(affordable, 100 * 4 ** random.fraction()) : 80;
      const answer = attempt(
        root,
        { ...arm, rounds: Math.max(20, Math.round(rounds)), seed: random.below(2 ** 30), from },
        () => time.isOver,
      );
      const spent = answer.work + 200_000;
      arm.work += spent;
      this.work += spent;
      arm.size = Math.min(1, arm.size * (answer.isExhausted ? 1.1 : 0.9));
      const before = incumbent.levels[weighing.level];
      if (answer.found) incumbent.offer(answer.found.rota);
      if (incumbent.levels[weighing.level] !== before) this.improvedAt = this.work;
      if (incumbent.levels[weighing.level] !== before || process.env.V === "2")
        log(
          arm.method,
          arm.part,
          arm.size.toFixed(2),
          answer.found?.total,
          incumbent.levels.join(" "),
          Math.round(this.work / 1e6),
        );
    }
  }

  private raise(bound: number): void {
    const { incumbent, weighing } = this;
    const earlier = weighing.weights.reduce(
      (sum, weight, at) => sum + (at < weighing.level ? weight * incumbent.levels[at] : 0),
      0,
    );
    incumbent.raise(weighing.level, bound - earlier - 1e-12 * Math.abs(earlier));
  }

  private urgency({ person, diagram, tolls }: Bidder): number[] {
    const { curves } = this.costs.gauges[person.worker];
    const hasLeast = (meter: number): number => Number(curves[meter].least > 0);
    return [...diagram.open].sort(
      (a, b) => hasLeast(b) - hasLeast(a) || Math.abs(tolls.rate[b]) - Math.abs(tolls.rate[a]) || a - b,
    );
  }

  /** No rota as good as the best has a worker on a path that is dearer than their cheapest by more than the gap. */
  private prune(root: Root, total: number): void {
    const gap = total - this.rootBound;
    if (!(gap < Math.min(30 * root.unit, 0.6 * this.prunedAt))) return;
    this.prunedAt = gap;
    const master = new Master(this.pricer, root.multipliers);
    this.bidders = root.bidders = root.bidders.map((bidder) => {
      master.seat(0, bidder, []);
      const diagram = pruned(this.pricer, bidder, gap + 1e-6);
      return (
        tracking(this.costs, { ...bidder, diagram }, diagram.open, Math.max(5000, bidder.diagram.head.length)) ?? bidder
      );
    });
    log("pruned", gap, this.arcs());
  }
}
