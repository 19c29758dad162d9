/**
 * The search by prices for one level. An auction finds a good rota and rough prices, column generation settles the
 * prices and gives a bound, and then attempts and branching close the gap from both sides.
 */
import { biddersOf, tracking } from "../pricing/bidders";
import { Costs } from "../pricing/costs";
import { Pricer, type Bidder } from "../pricing/pricer";
import { LIMITS, NEEDS, TINY } from "../problem/charge";
import { annealed, WORK_A_MOVE } from "./anneal";
import { Attempts } from "./attempts";
import { Auction } from "./auction";
import { Branching } from "./branching";
import type { Crew } from "./crew";
import type { Incumbent } from "./incumbent";
import { Master } from "./master";
import type { Random } from "./random";
import { Roots } from "./roots";
import { settle } from "./settle";
import { isAllocation } from "./rounding";
import type { TimeBudget } from "./time-budget";
import type { Weighing } from "./weights";

/** Shares of the level's work. */
const SHARE = { warming: 0.15, settling: 0.2 };
/** The warming auction's rounds for each tenfold fall in its pressure, and its last pressure in units. */
const WARMING = { rounds: 60, pressure: 1.5, measuredEvery: 15 };
/** Where its bids are not exact, it is followed by annealing for this share of its work. */
const POLISH = 0.5;
/** Diagrams may grow until an arc of each, so many times over, is the level's work, and within these sizes. */
const ARCS = { passes: 5000, fewest: 3000, most: 30_000, mostInAll: 12_000_000 };
/** In a larger allocation, growing the diagrams takes longer than the auction, which does as well on tolls. */
const MOST_PAIRS_TO_TRACK = 60_000;
/** The first turn of attempts ends once this many rounds' work, and this much more, has brought nothing. */
const FIRST_PATIENCE = { rounds: 1000, work: 1e6 };
/** What branching gets beside the attempts: more while its tree looks as if it would fit in `fit` times the level's work. */
const BRANCHING = { promising: 2, otherwise: 0.25, fit: 2, fewestRounds: 10_000 };
/** Large weights leave this much doubt in a bound, as a share of what they weigh. */
const PRECISION = 1e-12;

export interface Searching {
  incumbent: Incumbent;
  crew: Crew;
  random: Random;
}

export class PricedSearch {
  multipliers: Float64Array;
  private readonly pricer: Pricer;
  private bidders: Bidder[];
  private warmed?: { auction: Auction; roundWork: number };
  private attempts?: Attempts;
  private branching?: Branching;
  private patience = 0;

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
  }

  /** A first rota, in about one round. */
  fill(): void {
    const { incumbent, random } = this.searching;
    incumbent.offer(new Auction(this.pricer, this.bidders, random, incumbent.rota).fill().rota);
  }

  /** An auction whose pressure falls from `from`. */
  warm(from: number, time: TimeBudget): void {
    const { pricer } = this;
    const { level, unit } = this.weighing;
    const { incumbent, random } = this.searching;
    if (time.isOver) return;
    const { problem } = incumbent;
    if (problem.size <= MOST_PAIRS_TO_TRACK || !isAllocation(problem)) this.track(1 / 2, time);
    const auction = new Auction(pricer, this.bidders, random, incumbent.rota);
    for (const prices of [auction.market.multiplier, auction.mean]) prices.set(this.multipliers);
    const to = WARMING.pressure * unit;
    const [began, rounds] = [pricer.work, WARMING.rounds * Math.max(1, Math.log10(from / to))];
    let [round, last] = [0, incumbent.rota];
    for (let done = 0; done < 1 && (round === 0 || !incumbent.isSettled(level));) {
      auction.round(from * (to / from) ** done);
      done = time.progress(Math.max(++round / rounds, (pricer.work - began) / (SHARE.warming * this.work)));
      if (done >= 1 || round % WARMING.measuredEvery === 0) incumbent.offer((last = auction.settled().rota));
    }
    this.multipliers = auction.mean.slice();
    this.warmed = { auction, roundWork: (pricer.work - began) / round };
    if (auction.isExact || incumbent.isSettled(level)) return;
    const moves = (POLISH * (pricer.work - began)) / WORK_A_MOVE;
    incumbent.offer(annealed(pricer.costs, last, { level, moves, warmth: 0 }, random, time).rota);
  }

  /** Settles the prices, and raises the bound. */
  settle(time: TimeBudget): void {
    const { pricer, weighing, work, warmed, searching } = this;
    const { incumbent } = searching;
    if (!warmed || time.isOver || this.bidders.length === 0) return;
    this.track(1, time);
    const master = new Master(pricer, this.multipliers);
    this.bidders.forEach((bidder, at) =>
      master.seat(at, bidder, [{ ...warmed.auction.held[bidder.person.worker], share: 1 }]),
    );
    const raise = (bound: number): void => this.raise(bound);
    const settled = settle(
      master,
      { incumbent, weighing, work: SHARE.settling * work, roundWork: warmed.roundWork, raise },
      time,
    );
    const { roundWork } = settled;
    this.multipliers = settled.multipliers;
    this.attempts = new Attempts({
      ...searching,
      pricer,
      work,
      roundWork,
      roots: new Roots(master, weighing, settled),
    });
    if (this.canProve && BRANCHING.fewestRounds * roundWork < work)
      this.branching = new Branching(master, incumbent, weighing);
    this.patience = FIRST_PATIENCE.rounds * roundWork + FIRST_PATIENCE.work;
  }

  /** Tries for better rotas and for a proof by turns, each twice as patient as the last, up to `patience`. */
  close(patience: number, time: TimeBudget): void {
    const { attempts, branching } = this;
    const { level } = this.weighing;
    const { incumbent } = this.searching;
    const isOpen = (): boolean => !incumbent.isSettled(level) && !time.isOver;
    for (
      this.patience = Math.min(this.patience, patience);
      attempts && isOpen() && this.patience <= patience;
      this.patience *= 2
    ) {
      attempts.run(level, this.patience, time);
      if (!branching || !isOpen()) continue;
      const isPromising = branching.work < BRANCHING.fit * this.work * branching.closed;
      const work = this.patience * (isPromising ? BRANCHING.promising : BRANCHING.otherwise);
      if (branching.run(work, time)) incumbent.raise(level, incumbent.levels[level]);
    }
  }

  /** Frees the other threads for a later level. */
  end(): void {
    this.attempts?.end();
  }

  /** Whether the diagrams hold every rota that is as good as the best on the earlier levels. */
  private get canProve(): boolean {
    const { bidders, weighing } = this;
    const { levels, problem } = this.searching.incumbent;
    const isWhole = bidders.length === problem.people.length && bidders.every(({ diagram }) => !diagram.isPartial);
    return isWhole && levels[LIMITS] < TINY && (!weighing.isStrict || levels[NEEDS] < TINY);
  }

  private raise(bound: number): void {
    const { incumbent } = this.searching;
    const { weights, level } = this.weighing;
    const earlier = weights.reduce((sum, weight, at) => sum + (at < level ? weight * incumbent.levels[at] : 0), 0);
    if (this.canProve) incumbent.raise(level, bound - earlier - PRECISION * Math.abs(earlier));
  }

  /** Gives the diagrams this share of their room: first for the meters with a least, and then for the dearest. */
  private track(share: number, time: TimeBudget): void {
    const { costs } = this.pricer;
    const each = Math.min(ARCS.mostInAll, this.work / ARCS.passes) / this.bidders.length;
    const mostArcs = share * Math.max(ARCS.fewest, Math.min(ARCS.most, each));
    this.bidders = this.bidders.map((bidder) => {
      const { curves } = costs.gauges[bidder.person.worker];
      const hasLeast = (meter: number): number => Number(curves[meter].least > 0);
      const toll = (meter: number): number => Math.abs(bidder.tolls.rate[meter]);
      const meters = [...bidder.diagram.open].sort((a, b) => hasLeast(b) - hasLeast(a) || toll(b) - toll(a) || a - b);
      return time.isOver ? bidder : (tracking(costs, bidder, meters, mostArcs) ?? bidder);
    });
  }
}
