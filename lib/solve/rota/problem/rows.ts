/** What ties workers to each other: sums over pairs, each with a convex cost. */
import { startsOf } from "../../../matching/graph";
import { FREE, LIMITS, TINY, type Charge } from "./charge";

export interface Row {
  /** Its load when no pair is chosen. */
  base: number;
  low: number;
  high: number;
  /** For each unit below `low`, above `low`, and above `high`. The last two add up. */
  short: Charge;
  beyond: Charge;
  over: Charge;
}

/**
 * A whole number that is the highest load among its links, and at least `least`. It is taken off each link, and adds
 * `factor` times itself to `row`. That is how rows state a highest, a lowest, or whether a job runs.
 */
export interface Dial {
  links: number[];
  row: number;
  factor: number;
  least: number;
  most: number;
  /** Its value when no pair is chosen. */
  idle: number;
}

/** Item `i` has the entries from `start[i]` up to `start[i + 1]`. */
export interface Entries {
  start: Int32Array;
  index: Int32Array;
  amount: Float64Array;
}

export interface Rows {
  list: Row[];
  dials: Dial[];
  /** By row: the dial that it is a link of, or -1. */
  dialOf: Int32Array;
  /** Each pair's rows, and each row's pairs. */
  ofPair: Entries;
  ofRow: Entries;
}

export function entriesOf(
  count: number,
  owner: ArrayLike<number>,
  index: ArrayLike<number>,
  amount: ArrayLike<number>,
): Entries {
  const start = startsOf(count, owner instanceof Int32Array ? owner : Int32Array.from(owner));
  const next = start.slice();
  const entries = { start, index: new Int32Array(owner.length), amount: new Float64Array(owner.length) };
  for (let at = 0; at < owner.length; at++) {
    const place = next[owner[at]]++;
    entries.index[place] = index[at];
    entries.amount[place] = amount[at];
  }
  return entries;
}

/** Adds `sign` times what the row costs at a load to the levels. */
export function chargeRow(levels: Float64Array, row: Row, load: number, sign: number): void {
  if (load < row.low - TINY) levels[row.short.level] += sign * row.short.weight * (row.low - load);
  else if (row.beyond.weight > 0) levels[row.beyond.level] += sign * row.beyond.weight * (load - row.low);
  if (load > row.high + TINY) levels[row.over.level] += sign * row.over.weight * (load - row.high);
}

export const isBroken = (row: Row, load: number): boolean =>
  (row.over.level === LIMITS && load > row.high + TINY) || (row.short.level === LIMITS && load < row.low - TINY);

export class RowBuilder {
  private readonly list: Row[] = [];
  private readonly dials: Dial[] = [];
  private readonly entries = { row: [] as number[], pair: [] as number[], amount: [] as number[] };

  constructor(private readonly size: number) {}

  /** A limit that no pair bears on is dropped: the checker tells whether pins break it. */
  add(given: Partial<Row>, pairs: ArrayLike<number>, amounts?: readonly number[], hasDial: boolean = false): number {
    const row = { base: 0, low: -Infinity, high: Infinity, short: FREE, beyond: FREE, over: FREE, ...given };
    const isFixed = pairs.length === 0 && !hasDial;
    if (isFixed && row.short.level === LIMITS) row.short = FREE;
    if (isFixed && row.over.level === LIMITS) row.over = FREE;
    for (let at = 0; at < pairs.length; at++) {
      this.entries.row.push(this.list.length);
      this.entries.pair.push(pairs[at]);
      this.entries.amount.push(amounts?.[at] ?? 1);
    }
    return this.list.push(row) - 1;
  }

  /**
   * The highest of some sums, each times `sign`, added `factor` times to a row. A link that is passed costs what the
   * dial's rise would, so a search that holds the dial still is never misled.
   */
  addHighest(
    sums: readonly { base: number; pairs: readonly number[] }[],
    sign: 1 | -1,
    row: number,
    factor: number,
  ): void {
    const { level, weight } = factor > 0 ? this.list[row].over : this.list[row].short;
    const over = { level, weight: weight * Math.abs(factor) };
    const links = sums.map(({ base, pairs }) =>
      this.add(
        { base: sign * base, high: 0, over },
        pairs,
        pairs.map(() => sign),
        true,
      ),
    );
    const highestAt = (share: number): number =>
      sums.reduce((most, { base, pairs }) => Math.max(most, sign * (base + share * pairs.length)), -Infinity);
    const [least, most] = [highestAt(0), highestAt(1)].sort((a, b) => a - b);
    this.dials.push({ links, row, factor, least, most, idle: highestAt(0) });
  }

  build(): Rows {
    const { list, dials, entries } = this;
    const dialOf = new Int32Array(list.length).fill(-1);
    dials.forEach(({ links }, dial) => links.forEach((link) => (dialOf[link] = dial)));
    const ofPair = entriesOf(this.size, entries.pair, entries.row, entries.amount);
    return { list, dials, dialOf, ofPair, ofRow: entriesOf(list.length, entries.row, entries.pair, entries.amount) };
  }
}
