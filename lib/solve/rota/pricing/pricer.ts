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
/** As shares of the most that a toll may move. */
const CHANGE = { first: 0.3, least: 0.02 };
/** A call costs about as much as this many arcs. */
const CALL_ARCS = 400;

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
  /** How far a toll may move in one call, for a pair's worth of its sum. */
  pace = 1;
  private used = new Float64Array();

  /** `worth` is what a pair can be worth. */
  constructor(
    readonly costs: Costs,
    readonly worth: number,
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
    const { pairPrice, chargePrice } = path;
    const { pairs, counted } = diagram;
    for (let at = 0; at < pairs.length; at++) {
      const pair = pairs[at];
      let price = costs.pair[person.first + pair] + quotes[person.first + pair];
      if (isTolled)
        for (let use = uses.start[pair]; use < uses.start[pair + 1]; use++)
          price += rate[uses.index[use]] * uses.amount[use];
      pairPrice[pair] = price;
    }
    for (let charge = 0; charge < counted.length; charge++) {
      chargePrice[charge] = 0;
      if (isTolled) for (const tally of counted[charge]) chargePrice[charge] += rate[tally];
    }
    let bound = path.find(diagram);
    this.arcs += diagram.head.length + 6 * pairs.length + 2 * diagram.options.length + CALL_ARCS;
    if (this.used.length < rate.length) this.used = new Float64Array(2 * rate.length);
    const metering = { diagram, person, uses, curves, tolls: isMetered ? rate.slice() : rate, used: this.used };
    if (!isMetered) return this.bidOf(metering, bound);

    this.measure(metering);
    curves.forEach((curve, sum) => {
      if (!curve) return;
      const wanted = bestSum(curve, rate[sum], this.used[sum]);
      bound += costAt(curve, wanted) - rate[sum] * wanted;
      this.retoll(tolls, sum, this.used[sum] - wanted, curve.stride);
    });
    this.detours.mend(metering);
    return this.bidOf(metering, bound);
  }

  private bidOf({ diagram, person: { first, steps, worker }, used }: Metering, bound: number): Bid {
    const { path, costs } = this;
    const { curves } = costs.gauges[worker];
    let cost = 0;
    let isFlawed = false;
    for (const meter of diagram.open) {
      cost += costAt(curves[meter], used[meter]);
      isFlawed ||= used[meter] > curves[meter].cap + TINY || used[meter] < curves[meter].floor - TINY;
    }
    const picks = path.picks.slice(0, steps);
    for (let step = 0; step < steps; step++) {
      cost += diagram.moveCost[diagram.move[path.arcs[step]]];
      if (picks[step] !== -1) cost += costs.pair[(picks[step] += first)];
    }
    return { picks, cost, bound: diagram.isPartial ? -Infinity : bound, isFlawed };
  }

  /** Reads the path's sums. */
  private measure({ diagram, person, uses, tolls, used }: Metering): void {
    const { picks, arcs } = this.path;
    used.fill(0, 0, tolls.length);
    for (let step = 0; step < person.steps; step++) {
      const charge = diagram.moveCharge[diagram.move[arcs[step]]];
      if (charge !== 0) for (const tally of diagram.counted[charge]) used[tally]++;
      const pair = picks[step];
      if (pair !== -1)
        for (let at = uses.start[pair]; at < uses.start[pair + 1]; at++) used[uses.index[at]] += uses.amount[at];
    }
  }

  private retoll({ rate, change }: Tolls, sum: number, miss: number, stride: number): void {
    if (Math.abs(miss) < TINY) return;
    const unit = this.pace / stride;
    const last = Math.abs(change[sum]);
    const size = last === 0 ? CHANGE.first * unit : change[sum] * miss > 0 ? GROWTH * last : last / 2;
    change[sum] = Math.sign(miss) * Math.max(CHANGE.least * unit, Math.min(size, unit));
    const moved = rate[sum] + change[sum];
    // Each side of nought prices another bound, so it stops there on the way.
    rate[sum] = moved * rate[sum] < 0 ? 0 : moved;
  }
}
