/**
 * Whole rotas by price. Each worker in turn takes the rota that costs them least, paying more for a place that others
 * have filled, and after each round the prices follow the demand. Under low pressure the prices settle, and under high
 * pressure the rotas do.
 */
import { costAt, type Curve } from "../pricing/costs";
import { ownCost } from "../pricing/own-cost";
import type { Bidder, Pricer } from "../pricing/pricer";
import { TINY } from "../problem/charge";

import type { Picks } from "../problem/schedule";
import { Market } from "./market";
import type { Random } from "./random";
import type { Totalled } from "./task";
import { WholeDials } from "./whole-dials";

/** Both as shares of the pressure. */
const PRICE_STEP = 0.3;
const USUAL_NOISE = 0.05;
const EXACT_ROUNDS = 2;
const SMOOTHING = 0.08;
const MOST_TRIES = 20;
const MOST_EVICTIONS = 3;

interface Held {
  picks: Picks;
  /** What it costs by itself. */
  cost: number;
}

export class Auction {
  readonly market: Market;
  /** A running mean of each row's multiplier. */
  readonly mean: Float64Array;
  held: Held[];
  private readonly dials: WholeDials;
  /** By row: the price of one more unit. */
  private readonly asking: Float64Array;
  /** Infinite where workers pay the true costs. */
  private pressure = Infinity;
  private tries = 0;

  constructor(
    private readonly pricer: Pricer,
    readonly bidders: Bidder[],
    private readonly random: Random,
    rota: readonly Picks[],
    private readonly noise: number = USUAL_NOISE,
  ) {
    this.market = new Market(pricer.costs);
    this.dials = new WholeDials(this.market);
    this.asking = new Float64Array(this.market.load.length);
    this.mean = this.asking.slice();
    this.held = pricer.costs.problem.people.map((person) => {
      const picks = rota[person.worker];
      this.count(picks, 1);
      return { picks, cost: ownCost(pricer.costs, person, picks) };
    });
    this.dials.followLoads();
  }

  /** Whether each bid is the worker's very best. */
  get isExact(): boolean {
    const { gauges } = this.pricer.costs;
    return this.bidders.every(
      ({ diagram, person }) => diagram.open.length + gauges[person.worker].sharedRows.length === 0,
    );
  }

  get rota(): Picks[] {
    return this.held.map(({ picks }) => picks);
  }

  /** Lets each worker in turn take the best of what is left. */
  fill(): Totalled {
    this.dials.open();
    this.tries = MOST_TRIES;
    this.pricer.pace = this.pricer.worth;
    const rota = this.settled(1, true);
    this.tries = 0;
    this.dials.followLoads();
    return rota;
  }

  /** What the rotas that are held cost in all. */
  total(): number {
    const { costs, load } = this.market;
    const before = this.market.dials.slice();
    this.dials.followLoads();
    let total = this.held.reduce((sum, { cost }) => sum + cost, costs.offset);
    for (let row = 0; row < load.length; row++) total += costs.ofRow(row, load[row]);
    before.forEach((value, dial) => this.market.setDial(dial, value));
    return total;
  }

  round(pressure: number): void {
    const { market, mean } = this;
    const { load, multiplier, push, costs } = market;
    for (let row = 0; row < push.length; row++) push[row] = pressure / costs.stride[row] ** 2;
    this.pressure = this.pricer.pace = pressure;
    this.bidAll();
    this.dials.turn();
    for (let row = 0; row < load.length; row++) {
      push[row] *= PRICE_STEP;
      multiplier[row] = market.priceAt(row, load[row]);
      mean[row] += SMOOTHING * (multiplier[row] - mean[row]);
    }
  }

  /** The rota that comes of letting each worker pay the true costs for some rounds. `isKept` carries on from it. */
  settled(rounds: number = EXACT_ROUNDS, isKept: boolean = false): Totalled {
    const { market } = this;
    const before = { held: [...this.held], load: market.load.slice(), dials: market.dials.slice() };
    this.pressure = Infinity;
    for (let round = 0; round < rounds && this.bidAll(); round++);
    for (let round = 0; round < MOST_EVICTIONS && this.dials.evict(); round++) this.bidAll();
    const rota = { rota: this.rota, total: this.total() };
    if (isKept) return rota;
    this.held = before.held;
    market.load.set(before.load);
    market.dials.set(before.dials);
    return rota;
  }

  /** Returns whether anyone is better off. */
  private bidAll(): boolean {
    const { bidders, random, asking } = this;
    for (let row = 0; row < asking.length; row++) asking[row] = this.quote(row, 1);
    let isChanged = false;
    for (const at of random.order(bidders.length)) isChanged = this.bid(bidders[at]) || isChanged;
    return isChanged;
  }

  /** What it costs to add this much to a row. */
  private quote(row: number, amount: number): number {
    const { market } = this;
    const load = market.load[row];
    if (this.pressure < Infinity) return amount * market.priceAt(row, load + amount / 2);
    return market.costs.ofRow(row, load + amount) - market.costs.ofRow(row, load);
  }

  private bid(bidder: Bidder): boolean {
    const { pricer, asking, random, pressure } = this;
    const { quotes, costs } = pricer;
    const { start, index, amount } = costs.rows;
    const { isShared } = costs;
    const { worker, first } = bidder.person;
    const { pairs } = bidder.diagram;
    const old = this.held[worker];
    this.count(old.picks, -1);
    const noise = pressure < Infinity ? this.noise * pressure : 0;
    for (let at = 0; at < pairs.length; at++) {
      const pair = first + pairs[at];
      let quote = noise * (random.fraction() - 0.5);
      for (let entry = start[pair]; entry < start[pair + 1]; entry++)
        if (!isShared[entry])
          quote += amount[entry] === 1 ? asking[index[entry]] : this.quote(index[entry], amount[entry]);
      quotes[pair] = quote;
    }
    const { sharedRows } = costs.gauges[worker];
    const shared = sharedRows.map((row) => this.curveOf(row, bidder.person.steps));
    let bid = pricer.bid(bidder, shared);
    // Each try raises the tolls of what it broke.
    for (let left = this.tries; bid.isFlawed && left > 0; left--) bid = pricer.bid(bidder, shared);
    const gain = this.priceOf(worker, old, shared) - this.priceOf(worker, bid, shared);
    if (gain > -TINY) this.held[worker] = bid;
    this.count(this.held[worker].picks, 1);
    return gain > TINY;
  }

  /** What a shared row costs, by how much of it one worker takes. */
  private curveOf(row: number, steps: number): Curve {
    const { costs, load, multiplier, push } = this.market;
    const softness = this.pressure < Infinity ? 1 / push[row] : 0;
    const at = load[row] + multiplier[row] * softness;
    const [low, high, short, over] = [costs.low[row] - at, costs.high[row] - at, -costs.below[row], costs.above[row]];
    const { start, amount } = costs.problem.rows.ofRow;
    const common = { softness, reach: steps * costs.stride[row], stride: costs.stride[row], cap: Infinity, floor: 0 };
    return amount[start[row]] > 0
      ? { least: low, most: high, short, over, ...common }
      : { least: -high, most: -low, short: over, over: short, ...common };
  }

  private priceOf(worker: number, { picks, cost }: Held, shared: readonly Curve[]): number {
    const { quotes, costs } = this.pricer;
    let price = cost;
    for (let step = 0; step < picks.length; step++) if (picks[step] !== -1) price += quotes[picks[step]];
    if (shared.length === 0) return price;
    const { uses, curves } = costs.gauges[worker];
    const used = new Float64Array(curves.length + shared.length);
    for (const pair of picks) {
      const own = pair - costs.problem.first[worker];
      if (pair !== -1)
        for (let at = uses.start[own]; at < uses.start[own + 1]; at++) used[uses.index[at]] += uses.amount[at];
    }
    return shared.reduce((sum, curve, at) => sum + costAt(curve, used[curves.length + at]), price);
  }

  private count(picks: Picks, sign: 1 | -1): void {
    const { load, costs } = this.market;
    const { start, index, amount } = costs.rows;
    for (let step = 0; step < picks.length; step++) {
      const pair = picks[step];
      if (pair === -1) continue;
      for (let entry = start[pair]; entry < start[pair + 1]; entry++) {
        load[index[entry]] += sign * amount[entry];
        this.asking[index[entry]] = this.quote(index[entry], 1);
      }
    }
  }
}
