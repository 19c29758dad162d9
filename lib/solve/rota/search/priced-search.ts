/**
 * The search by prices for one level. An auction finds a good rota and rough prices, column generation settles the
 * prices and gives a bound, and many attempts from there close the gap.
 */
import { biddersOf, pruned, tracking } from "../pricing/bidders";
import { Costs } from "../pricing/costs";
import { copyOfTolls, Pricer, type Bidder } from "../pricing/pricer";

import { annealed, WORK_A_MOVE } from "./anneal";
import { Attempts } from "./attempts";
import { Auction } from "./auction";
import { Branching } from "./branching";
import type { Crew } from "./crew";
import type { Incumbent } from "./incumbent";
import { Master, PRESSURE } from "./master";
import type { Random } from "./random";
import type { Root } from "./task";
import type { TimeBudget } from "./time-budget";
import type { Weighing } from "./weights";

const log = (...words: unknown[]): void =>
  void (process.env.V && console.error(Math.round(performance.now()), ...words));
const env = (name: string, value: number): number => Number(process.env[name] ?? value);

/** Shares of the level's work. */
const SHARE = { warming: 0.15, settling: 0.2 };
/** The warming auction's rounds for each tenfold fall in its pressure, and its last pressure in units. */
const WARMING = { rounds: 60, pressure: 1.5, measuredEvery: 10, polish: 0.5 };
/** Column generation starts at a higher pressure. It ends once new rotas gain so few units, or the bound has stalled. */
const SETTLING = {
  firstPressure: 20,
  fall: 0.93,
  sweeps: 15,
  fewestRounds: 60,
  mostRounds: 300,
  gain: 0.01,
  stalled: 40,
};
/** Where it cannot have its fewest rounds: the rounds in which the tolls settle, each at this share of the last one's pace. */
const TOLLING = { rounds: 10, fall: 0.7 };
/** Diagrams may grow until the level's work is this many rounds, within these sizes for one worker. */
const ARCS = { rounds: 2500, fewest: 3000, most: 30_000, mostInAll: 12_000_000 };
/** Pruning starts at a gap of this many units, and is done again when the gap has fallen to this share. */
const PRUNING = { gap: 30, again: 0.6 };

/** The first turn of attempts ends after this many rounds' work, and this much more, has brought nothing. */
const FIRST_PATIENCE = { rounds: 1000, work: 1e6 };
/** Branching gets `share` times the attempts' patience while its tree looks like fitting in `work` times the level's. */
const PROMISING = { share: 2, work: 2, fewestRounds: 10_000 };

export interface Searching {
  incumbent: Incumbent;
  crew: Crew;
  random: Random;
}

export class PricedSearch {
  multipliers: Float64Array;
  private readonly pricer: Pricer;
  private bidders: Bidder[];
  private auction?: Auction;
  private attempts?: Attempts;
  private root?: Root;
  private branching?: Branching;
  private patience = 0;
  private roundWork = 0;
  private rootBound = -Infinity;
  private prunedAt = Infinity;

  /** `work` is what the level may take. */
  constructor(
    private readonly searching: Searching,
    readonly weighing: Weighing,
    private readonly work: number,
  ) {
    const { problem } = searching.incumbent;
    this.pricer = new Pricer(new Costs(problem, weighing.weights), weighing.worth);
    this.multipliers = new Float64Array(problem.rows.list.length);
    this.bidders = biddersOf(this.pricer.costs, weighing.isStrict);
    log("diagrams", JSON.stringify(weighing), this.arcs());
  }

  private arcs(): string {
    return `${this.bidders.reduce((sum, { diagram }) => sum + diagram.head.length, 0)}/${this.bidders.reduce((sum, { diagram }) => sum + diagram.open.length, 0)}`;
  }

  /** A first rota, in about one round. */
  fill(): void {
    const { incumbent, random } = this.searching;
    incumbent.offer(new Auction(this.pricer, this.bidders, random, incumbent.rota).fill().rota);
    log("filled", incumbent.levels.join(" "));
  }

  /** An auction whose pressure falls from `from`. */
  warm(from: number, time: TimeBudget): void {
    const { pricer, weighing } = this;
    const { incumbent, random } = this.searching;
    this.track(1 / 2, time);
    const auction = (this.auction = new Auction(pricer, this.bidders, random, incumbent.rota));
    auction.market.multiplier.set(this.multipliers);
    auction.mean.set(this.multipliers);
    const to = WARMING.pressure * weighing.unit;
    const [began, rounds] = [pricer.work, WARMING.rounds * Math.max(1, Math.log10(from / to))];
    let round = 0;
    for (let done = 0; done < 1 && !time.isOver;) {
      round++;
      auction.round(from * (to / from) ** done);
      done = time.progress(Math.max(round / rounds, (pricer.work - began) / (SHARE.warming * this.work)));
      if (done < 1 && round % (done < 0.5 ? 2 * WARMING.measuredEvery : WARMING.measuredEvery) !== 0) continue;
      incumbent.offer(auction.settled().rota);
      if (incumbent.isSettled(weighing.level)) break;
    }
    this.multipliers = auction.mean.slice();
    this.roundWork = (pricer.work - began) / round;
    if (!auction.isExact && !incumbent.isSettled(weighing.level)) {
      const annealing = {
        level: weighing.level,
        moves: (WARMING.polish * (pricer.work - began)) / WORK_A_MOVE,
        warmth: 0,
      };
      incumbent.offer(annealed(pricer.costs, auction.settled().rota, annealing, random, time).rota);
    }
    log("warm", incumbent.levels.join(" "));
  }

  /** Settles the prices, and raises the bound. */
  settle(time: TimeBudget): void {
    const { pricer, weighing, work } = this;
    const { incumbent } = this.searching;
    const { unit, level } = weighing;
    if (!this.auction || time.isOver) return;
    this.track(1, time);
    const master = new Master(pricer, this.multipliers);
    for (const [at, bidder] of this.bidders.entries())
      master.seat(at, bidder, [{ ...this.auction.held[bidder.person.worker], share: 1 }]);
    const began = pricer.work;
    const isAffordable = SETTLING.fewestRounds * this.roundWork < SHARE.settling * work;
    let [round, stalled] = [0, 0];
    // Column generation that is cut short has worse prices than the auction, so then only the tolls are settled.
    for (; !isAffordable && round < TOLLING.rounds && (round === 0 || !time.isOver); round++) {
      master.press(unit * TOLLING.fall ** round);
      const { bound } = master.generate();
      log("toll", bound);
      if (bound > this.rootBound) this.raise(bound, master.market.multiplier);
    }
    for (let done = Number(!isAffordable); done < 1 && !incumbent.isSettled(level) && stalled < SETTLING.stalled;) {
      const pressure = SETTLING.firstPressure * SETTLING.fall ** round++;
      master.press(unit * Math.max(PRESSURE, pressure));
      const { bound, gain } = master.generate();
      stalled = pressure > PRESSURE || bound > this.rootBound + SETTLING.gain * unit ? 0 : stalled + 1;
      if (bound > this.rootBound) this.raise(bound, master.market.multiplier);
      if (master.blend(SETTLING.sweeps) < SETTLING.gain && gain < SETTLING.gain * unit) break;
      done = time.progress(
        Math.max(round / SETTLING.mostRounds, (pricer.work - began + master.work) / (SHARE.settling * work)),
      );
    }
    const seats = master.members.map(({ person, diagram, tolls, isStrict, columns }) => {
      const blend = columns.filter(({ share }) => share > 0).map(({ picks, cost, share }) => ({ picks, cost, share }));
      return { worker: person.worker, diagram, tolls: copyOfTolls(tolls), isStrict, blend };
    });
    const root = { weighing, seats, multipliers: this.multipliers };
    const roundWork = (pricer.work - began) / Math.max(1, round) + 1;
    const rootFor = (total: number): Root => (this.root = this.prunedFor(this.root ?? root, total));
    if (seats.length > 0) this.attempts = new Attempts({ ...this.searching, pricer, work, roundWork, rootFor });
    const isExact = this.isWhole && this.bidders.every(({ diagram }) => !diagram.isPartial);
    if (isExact && roundWork * PROMISING.fewestRounds < work)
      this.branching = new Branching(master, incumbent, weighing);
    this.patience = FIRST_PATIENCE.rounds * roundWork + FIRST_PATIENCE.work;
    log("settled", this.rootBound, round, incumbent.bounds[level], roundWork);
  }

  /** Tries for better rotas and for a proof by turns, with more patience each time, up to this much work that brings nothing. */
  close(patience: number, time: TimeBudget): void {
    const { attempts, branching, weighing } = this;
    const { incumbent } = this.searching;
    const isOpen = (): boolean => !incumbent.isSettled(weighing.level) && !time.isOver;
    for (; attempts && isOpen() && this.patience <= patience; this.patience *= 2) {
      attempts.run(weighing.level, this.patience, time);
      if (!branching || !isOpen()) continue;
      const isPromising = branching.work < PROMISING.work * this.work * branching.closed;
      if (branching.run(this.patience * (isPromising ? PROMISING.share : 1 / PROMISING.share ** 2), time))
        incumbent.raise(weighing.level, incumbent.levels[weighing.level]);
      log("branched", branching.work / 1e6, branching.closed, incumbent.levels.join(" "));
    }
  }

  /** Frees the other threads for a later level. */
  end(): void {
    this.attempts?.end();
  }

  /** A bound leaves out any worker who has no diagram. */
  private get isWhole(): boolean {
    return this.bidders.length === this.searching.incumbent.problem.people.length;
  }

  private raise(bound: number, multipliers: Float64Array): void {
    const { incumbent } = this.searching;
    const { weights, level } = this.weighing;
    [this.rootBound, this.multipliers] = [bound, multipliers.slice()];
    const earlier = weights.reduce((sum, weight, at) => sum + (at < level ? weight * incumbent.levels[at] : 0), 0);
    if (this.isWhole) incumbent.raise(level, bound - earlier - 1e-12 * Math.abs(earlier));
  }

  /** Gives the diagrams this share of their room: first for the meters with a least, and then for the dearest. */
  private track(share: number, time: TimeBudget): void {
    const { costs } = this.pricer;
    const inAll = Math.min(ARCS.mostInAll, this.work / (2 * env("AR", ARCS.rounds)));
    const mostArcs = share * Math.max(ARCS.fewest, Math.min(env("CAP", ARCS.most), inAll / this.bidders.length));
    this.bidders = this.bidders.map((bidder) => {
      const { curves } = costs.gauges[bidder.person.worker];
      const hasLeast = (meter: number): number => Number(curves[meter].least > 0);
      const toll = (meter: number): number => Math.abs(bidder.tolls.rate[meter]);
      const meters = [...bidder.diagram.open].sort((a, b) => hasLeast(b) - hasLeast(a) || toll(b) - toll(a) || a - b);
      return time.isOver ? bidder : (tracking(costs, bidder, meters, mostArcs) ?? bidder);
    });
    log("tracked", this.arcs());
  }

  /** No rota as good as the best has a worker on a path that is dearer than their cheapest by more than the gap. */
  private prunedFor(root: Root, total: number): Root {
    const { pricer } = this;
    const gap = Math.max(0, total - this.rootBound);
    if (gap >= Math.min(PRUNING.gap * root.weighing.unit, PRUNING.again * this.prunedAt)) return root;
    this.prunedAt = gap;
    const seats = root.seats.map((seat) => {
      const bidder = { ...seat, tolls: copyOfTolls(seat.tolls), person: pricer.costs.problem.people[seat.worker] };
      pricer.quote(bidder, root.multipliers);
      pricer.bid(bidder);
      const diagram = pruned(pricer, bidder, gap + root.weighing.unit / 100);
      const tracked = tracking(
        pricer.costs,
        { ...bidder, diagram },
        diagram.open,
        Math.max(ARCS.fewest, seat.diagram.head.length),
      );
      return { ...seat, diagram: tracked?.diagram ?? seat.diagram };
    });
    log(
      "pruned",
      gap,
      seats.reduce((sum, { diagram }) => sum + diagram.head.length, 0),
    );
    return { ...root, seats };
  }
}
