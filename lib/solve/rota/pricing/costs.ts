/** A problem's levels weighed into one number, which prices need. */
import { LIMITS, NEEDS, type Charge } from "../problem/charge";
import type { Meter, Person } from "../problem/person";
import type { Problem } from "../problem/problem";
import { entriesOf, type Entries } from "../problem/rows";

/**
 * What a sum costs: nothing from `least` to `most`, and `short` or `over` for each unit outside. With `softness` the
 * slope grows to those by 1 in that many units, which makes a square of a sum whose two bounds are one.
 */
export interface Curve {
  least: number;
  most: number;
  short: number;
  over: number;
  softness: number;
  reach: number;
  /** What a pair usually adds to it, and more where that pair is in other sums too, whose tolls add up. */
  stride: number;
  /** Outside these it breaks a limit, or misses a need. */
  cap: number;
  floor: number;
}

export function costAt({ least, most, short, over, softness }: Curve, used: number): number {
  const excess = used > most ? used - most : least - used;
  if (excess <= 0) return 0;
  const slope = used > most ? over : short;
  if (softness === 0) return slope * excess;
  return excess < slope * softness ? (excess * excess) / (2 * softness) : slope * (excess - (slope * softness) / 2);
}

/** The sum that costs least when each unit earns `price`, and of several such, the nearest to `used`. */
export function bestSum({ least, most, short, over, softness, reach }: Curve, price: number, used: number): number {
  const low = price <= -short ? 0 : (price > 0 ? most : least) + price * softness;
  const high = price >= over ? reach : (price < 0 ? least : most) + price * softness;
  return Math.max(0, Math.min(reach, Math.max(low, Math.min(high, used))));
}

/** One worker's curves: their meters, and then the rows to which several of their steps add. */
export interface Gauges {
  curves: Curve[];
  uses: Entries;
  sharedRows: number[];
}

export class Costs {
  readonly offset: number;
  readonly pair: Float64Array;
  /** A row's slope is `below` up to its `low`, `between` up to its `high`, and then `above`. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly below: Float64Array;
  readonly between: Float64Array;
  readonly above: Float64Array;
  /** What a pair usually adds to a row. */
  readonly stride: Float64Array;
  /** The rows of each pair that cost anything, and 1 for each entry whose row is among its worker's `sharedRows`. */
  readonly rows: Entries;
  readonly isShared: Uint8Array;
  readonly gauges: Gauges[];

  /** `weights` has an entry a level. */
  constructor(
    readonly problem: Problem,
    readonly weights: readonly number[],
  ) {
    const { aims, size, people } = problem;
    const { list, ofPair, ofRow } = problem.rows;
    this.offset = aims.reduce((sum, { offset = 0 }, level) => sum + offset * weights[level], 0);
    this.pair = new Float64Array(size);
    aims.forEach(({ pairCost }, level) => {
      if (pairCost && weights[level] > 0)
        for (let at = 0; at < size; at++) this.pair[at] += weights[level] * pairCost(at);
    });
    this.low = Float64Array.from(list, ({ low }) => low);
    this.high = Float64Array.from(list, ({ high }) => high);
    this.below = Float64Array.from(list, ({ low, short }) => (low === -Infinity ? 0 : -this.weigh(short)));
    this.between = Float64Array.from(list, ({ beyond }) => this.weigh(beyond));
    this.above = this.between.map(
      (slope, row) => slope + (list[row].high === Infinity ? 0 : this.weigh(list[row].over)),
    );
    this.stride = this.low.map((_, row) => {
      const amounts = ofRow.amount.subarray(ofRow.start[row], ofRow.start[row + 1]);
      return amounts.reduce((sum, amount) => sum + Math.abs(amount), 0) / amounts.length || 1;
    });

    const rows = { start: new Int32Array(size + 1), index: ofPair.index.slice(), amount: ofPair.amount.slice() };
    for (let pair = 0, count = 0; pair < size; rows.start[++pair] = count) {
      for (let at = ofPair.start[pair]; at < ofPair.start[pair + 1]; at++) {
        if (!this.matters(ofPair.index[at])) continue;
        rows.index[count] = ofPair.index[at];
        rows.amount[count++] = ofPair.amount[at];
      }
    }
    this.rows = rows;
    this.isShared = new Uint8Array(rows.start[size]);
    const lastMet = new Int32Array(list.length).fill(-1);
    this.gauges = people.map((person) => this.gaugesOf(person, lastMet));
  }

  weigh({ level, weight }: Charge): number {
    return weight * this.weights[level];
  }

  matters(row: number): boolean {
    return this.below[row] !== 0 || this.above[row] !== 0;
  }

  ofRow(row: number, load: number): number {
    const { low, high, below, between, above } = this;
    if (load < low[row]) return below[row] * (load - low[row]);
    const passed = load > high[row] ? (above[row] - between[row]) * (load - high[row]) : 0;
    return passed + (between[row] === 0 ? 0 : between[row] * (load - low[row]));
  }

  total(levels: ArrayLike<number>): number {
    return this.weights.reduce((sum, weight, level) => sum + weight * levels[level], 0);
  }

  private curveOf({ least, most, short, over, square, target, reach }: Meter, stride: number): Curve {
    const cap = over.level === LIMITS ? most : Infinity;
    const floor = short.level === NEEDS ? least : 0;
    const weight = this.weigh(square);
    const slopes = { short: least > 0 ? this.weigh(short) : 0, over: most < Infinity ? this.weigh(over) : 0 };
    if (weight === 0) return { least, most, ...slopes, softness: 0, reach, stride, cap, floor };
    return {
      least: target,
      most: target,
      short: Infinity,
      over: Infinity,
      softness: 1 / (2 * weight),
      reach,
      stride,
      cap,
      floor,
    };
  }

  private gaugesOf({ first, end, meters, uses, stepOf }: Person, lastMet: Int32Array): Gauges {
    const { start, index, amount } = this.rows;
    const strides = meters.map(() => ({ sum: 0, count: 0 }));
    for (let own = 0; own < end - first; own++) {
      for (let at = uses.start[own]; at < uses.start[own + 1]; at++) {
        strides[uses.index[at]].sum += uses.amount[at] * Math.sqrt(uses.start[own + 1] - uses.start[own]);
        strides[uses.index[at]].count++;
      }
    }
    const curves = meters.map((meter, at) => this.curveOf(meter, strides[at].sum / strides[at].count || 1));
    const shared = new Map<number, number>();
    for (let pair = first; pair < end; pair++) {
      for (let at = start[pair]; at < start[pair + 1]; at++) {
        const before = lastMet[index[at]];
        if (before >= first && stepOf[before - first] !== stepOf[pair - first] && !shared.has(index[at]))
          shared.set(index[at], meters.length + shared.size);
        lastMet[index[at]] = pair;
      }
    }
    if (shared.size === 0) return { curves, uses, sharedRows: [] };
    const [owners, gauges, amounts]: number[][] = [[], [], []];
    const note = (own: number, gauge: number, added: number): void => {
      owners.push(own);
      gauges.push(gauge);
      amounts.push(added);
    };
    for (let pair = first, own = 0; pair < end; pair++, own++) {
      for (let at = uses.start[own]; at < uses.start[own + 1]; at++) note(own, uses.index[at], uses.amount[at]);
      for (let at = start[pair]; at < start[pair + 1]; at++) {
        const gauge = shared.get(index[at]);
        this.isShared[at] = Number(gauge !== undefined);
        if (gauge !== undefined) note(own, gauge, Math.abs(amount[at]));
      }
    }
    return { curves, uses: entriesOf(end - first, owners, gauges, amounts), sharedRows: [...shared.keys()] };
  }
}
