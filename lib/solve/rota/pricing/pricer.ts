/** One worker's best rota at given prices. What their diagram does not track is charged a toll, and then mended by detours. */
import { TINY } from "../problem/charge";
import type { Person } from "../problem/person";
import type { Picks } from "../problem/schedule";
import { bestSum, costAt, type Costs, type Curve } from "./costs";
import { Detours, type Metering } from "./detours";
import type { Diagram } from "./diagram";
import { ShortestPath } from "./shortest-path";

/** A worker's tolls, which follow the prices from one call to the next. */
export interface Tolls {
  rate: Float64Array;
  /** Each rate's last change. It grows while the rate goes one way, and halves when it turns. */
  change: Float64Array;
}

export interface Bidder {
  person: Person;
  diagram: Diagram;
  tolls: Tolls;
  /** Whether their diagrams leave out the rotas that miss a need. */
  isStrict: boolean;
}

export interface Bid {
  picks: Picks;
  /** What the rota costs by itself, with no prices. */
  cost: number;
  /** No path of the diagram costs less, prices included. */
  bound: number;
  /** Whether it passes a limit or misses a need of an open meter. */
  isFlawed: boolean;
}

const GROWTH = 1.4;
/** As shares of the scale, for a pair's worth of a meter. */
const CHANGE = { first: 0.02, least: 1e-5 };

export function freshTolls({ gauges }: Costs, { worker }: Person): Tolls {
  const count = gauges[worker].curves.length + gauges[worker].sharedRows.length;
  return { rate: new Float64Array(count), change: new Float64Array(count) };
}

export const copyOfTolls = ({ rate, change }: Tolls): Tolls => ({ rate: rate.slice(), change: change.slice() });

export class Pricer {
  /** By pair: what its rows charge. The caller sets it for the pairs of a bidder's diagram. */
  readonly quotes: Float64Array;
  readonly path = new ShortestPath();
  private readonly detours = new Detours(this.path);
  private arcs = 0;
  private used = new Float64Array();

  /** `scale` is what a pair can be worth. */
  constructor(
    readonly costs: Costs,
    private readonly scale: number,
  ) {
    this.quotes = new Float64Array(costs.problem.size);
  }

  /** Roughly in nanoseconds, and the same on every machine. */
  get work(): number {
    return 2 * this.arcs + 40 * this.detours.walked;
  }

  /** Sets the quotes from a price for each row. Pairs of the steps for which `isOpen` is 0 go free. */
  quote({ person, diagram: { pairs } }: Bidder, prices: Float64Array, isOpen?: Uint8Array): void {
    const { start, index, amount } = this.costs.rows;
    for (let at = 0; at < pairs.length; at++) {
      const pair = person.first + pairs[at];
      let quote = 0;
      if (!isOpen || isOpen[person.stepOf[pairs[at]]])
        for (let entry = start[pair]; entry < start[pair + 1]; entry++) quote += amount[entry] * prices[index[entry]];
      this.quotes[pair] = quote;
    }
  }

  /** `shared` has a curve for each of the worker's shared rows, where the quotes leave those out. */
  bid({ person, diagram, tolls }: Bidder, shared: readonly Curve[] = []): Bid {
    const { path, costs, quotes } = this;
    const { first, steps } = person;
    const { uses, curves: own } = costs.gauges[person.worker];
    const { rate } = tolls;
    const isMetered = diagram.open.length + shared.length > 0;
    const curves: (Curve | null)[] = isMetered ? [...own.map(() => null), ...shared] : [];
    for (const meter of diagram.open) curves[meter] = own[meter];
    let isTolled = false;
    for (let sum = 0; isMetered && sum < rate.length; sum++) {
      const curve = curves[sum];
      rate[sum] = curve ? Math.max(-curve.short, Math.min(curve.over, rate[sum])) : 0;
      isTolled ||= rate[sum] !== 0;
    }

    path.prepare(diagram, person);
    const { pairPrice } = path;
    const { pairs } = diagram;
    for (let at = 0; at < pairs.length; at++) {
      const pair = pairs[at];
      let price = costs.pair[first + pair] + quotes[first + pair];
      if (isTolled)
        for (let use = uses.start[pair]; use < uses.start[pair + 1]; use++)
          price += rate[uses.index[use]] * uses.amount[use];
      pairPrice[pair] = price;
    }
    for (let charge = 0; charge < diagram.counted.length; charge++) {
      path.chargePrice[charge] = 0;
      if (isTolled) for (const tally of diagram.counted[charge]) path.chargePrice[charge] += rate[tally];
    }
    let bound = path.find(diagram);
    this.arcs += diagram.head.length + 6 * pairs.length + 2 * diagram.options.length + 300;

    let cost = 0;
    let isFlawed = false;
    if (isMetered) {
      if (this.used.length < rate.length) this.used = new Float64Array(2 * rate.length);
      const metering = { diagram, person, uses, curves, tolls: rate, used: this.used };
      const wanted = this.measure(metering);
      const misses = wanted.map((best, sum) => this.used[sum] - best);
      curves.forEach((curve, sum) => (bound += curve ? costAt(curve, wanted[sum]) - rate[sum] * wanted[sum] : 0));
      this.detours.mend(metering);
      curves.forEach((curve, sum) => curve && this.retoll(tolls, sum, misses[sum], curve.reach / steps));
      for (const meter of diagram.open) {
        cost += costAt(own[meter], this.used[meter]);
        isFlawed ||= this.used[meter] > own[meter].cap + TINY || this.used[meter] < own[meter].floor - TINY;
      }
    }
    const picks = path.picks.slice(0, steps);
    for (let step = 0; step < steps; step++) {
      cost += diagram.moveCost[diagram.move[path.arcs[step]]];
      if (picks[step] !== -1) cost += costs.pair[(picks[step] += first)];
    }
    return { picks, cost, bound: diagram.isPartial ? -Infinity : bound, isFlawed };
  }

  /** Reads the path's sums, and returns those that the tolls would make best. */
  private measure({ diagram, person, uses, curves, tolls, used }: Metering): number[] {
    const { picks, arcs } = this.path;
    used.fill(0, 0, tolls.length);
    for (let step = 0; step < person.steps; step++) {
      const charge = diagram.moveCharge[diagram.move[arcs[step]]];
      if (charge !== 0) for (const tally of diagram.counted[charge]) used[tally]++;
      const pair = picks[step];
      if (pair !== -1)
        for (let at = uses.start[pair]; at < uses.start[pair + 1]; at++) used[uses.index[at]] += uses.amount[at];
    }
    return curves.map((curve, sum) => (curve ? bestSum(curve, tolls[sum], used[sum]) : used[sum]));
  }

  private retoll({ rate, change }: Tolls, sum: number, miss: number, stride: number): void {
    if (Math.abs(miss) < TINY) return;
    const unit = this.scale / Math.max(1, stride);
    const last = Math.abs(change[sum]);
    const size = last === 0 ? CHANGE.first * unit : change[sum] * miss > 0 ? GROWTH * last : last / 2;
    change[sum] = Math.sign(miss) * Math.max(CHANGE.least * unit, Math.min(size, unit + Math.abs(rate[sum])));
    const moved = rate[sum] + change[sum];
    // Each side of nought prices another bound, so it stops there on the way.
    rate[sum] = moved * rate[sum] < 0 ? 0 : moved;
  }
}
