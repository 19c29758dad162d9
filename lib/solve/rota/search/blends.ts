/**
 * Solves the master program by pairwise Frank–Wolfe steps inside the method of multipliers. Unlike the simplex method,
 * that takes no matrix and steadies the prices, so few rounds of pricing are needed.
 */
import { TINY } from "../problem/charge";
import type { Picks } from "../problem/schedule";
import type { Market } from "./market";

export interface Column {
  picks: Picks;
  cost: number;
  /** What its pairs add to the rows, but for those of the steps that are settled. */
  rows: Int32Array;
  amounts: Float64Array;
  share: number;
  /** Rounds of pricing since it had a share. */
  idle: number;
  price: number;
}

/** As a share of the pressure. With a whole step the prices swing for ever. */
const PRICE_STEP = 0.25;
/** Rotas with no share are looked at in one sweep of this many. */
const IDLE_SWEEPS = 4;

export function priceOf({ cost, rows, amounts }: Column, prices: Float64Array): number {
  let price = cost;
  for (let at = 0; at < rows.length; at++) price += amounts[at] * prices[rows[at]];
  return price;
}

export class Blends {
  /** Roughly in nanoseconds. */
  work = 0;
  private readonly price: Float64Array;
  /** All 0 between uses. */
  private readonly change: Float64Array;
  private readonly ones: Float64Array;

  constructor(private readonly market: Market) {
    [this.price, this.change, this.ones] = [0, 0, 1].map((value) => new Float64Array(market.load.length).fill(value));
  }

  /** It leaves out the steps for which `isOpen` is 0. */
  columnOf({ picks, cost }: Pick<Column, "picks" | "cost">, isOpen: Uint8Array, share: number): Column {
    const { start, index, amount } = this.market.costs.rows;
    const { change } = this;
    const rows: number[] = [];
    for (let step = 0; step < picks.length; step++) {
      const pair = picks[step];
      if (pair === -1 || !isOpen[step]) continue;
      for (let entry = start[pair]; entry < start[pair + 1]; entry++) {
        if (change[index[entry]] === 0) rows.push(index[entry]);
        change[index[entry]] += amount[entry];
      }
    }
    const amounts = rows.every((row) => change[row] === 1) ? this.ones : Float64Array.from(rows, (row) => change[row]);
    for (const row of rows) change[row] = 0;
    return { picks, cost, rows: new Int32Array(rows), amounts, share, idle: 0, price: cost };
  }

  /** Adds a share of the column to the loads. */
  shift({ rows, amounts }: Column, share: number): void {
    for (let at = 0; at < rows.length; at++) this.market.load[rows[at]] += share * amounts[at];
  }

  /** Returns how far the last sweep moved the prices. */
  sweep(members: readonly { columns: Column[] }[], rows: readonly number[], sweeps: number): number {
    const { market, price } = this;
    const { multiplier, load, costs } = market;
    let moved = 0;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let at = 0; at < rows.length; at++) price[rows[at]] = market.priceAt(rows[at], load[rows[at]]);
      for (let at = 0; at < members.length; at++)
        if (members[at].columns.length > 1) this.improve(members[at].columns, sweep % IDLE_SWEEPS === 0);
      for (let dial = 0; dial < market.dials.length; dial++) this.turn(dial);
      moved = 0;
      for (let at = 0; at < rows.length; at++) {
        const row = rows[at];
        moved += Math.abs(price[row] - multiplier[row]) * costs.stride[row];
        multiplier[row] += PRICE_STEP * (price[row] - multiplier[row]);
      }
      this.work += 12 * rows.length;
    }
    return moved;
  }

  /** Moves share from each of a worker's dearer rotas to their cheapest. */
  private improve(columns: Column[], hasIdle: boolean): void {
    let best: Column | undefined;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      if (!hasIdle && column.share === 0) continue;
      column.price = priceOf(column, this.price);
      this.work += 10 + 2 * column.rows.length;
      if (!best || column.price < best.price) best = column;
    }
    for (let at = 0; best && at < columns.length; at++)
      if (columns[at].share > 0 && columns[at].price > best.price + TINY) this.transfer(columns[at], best);
  }

  /** As much share as is best if every row's price moved with its load, which is never too much. */
  private transfer(from: Column, to: Column): void {
    const { change, price, market } = this;
    const { push, load } = market;
    let slope = to.cost - from.cost;
    let curvature = TINY;
    for (let at = 0; at < to.rows.length; at++) {
      const row = to.rows[at];
      const amount = (change[row] = to.amounts[at]);
      curvature += push[row] * amount * amount;
      slope += price[row] * amount;
    }
    for (let at = 0; at < from.rows.length; at++) {
      const row = from.rows[at];
      const amount = from.amounts[at];
      curvature += push[row] * amount * (amount - 2 * change[row]);
      slope -= price[row] * amount;
      change[row] -= amount;
    }
    const share = Math.max(-to.share, Math.min(from.share, -slope / curvature));
    from.share -= share;
    to.share += share;
    for (let side = 0, rows = from.rows; side < 2; side++, rows = to.rows) {
      for (let at = 0; at < rows.length; at++) {
        const row = rows[at];
        if (change[row] === 0) continue;
        price[row] = market.priceAt(row, (load[row] += share * change[row]));
        change[row] = 0;
      }
    }
    this.work += 30 + 8 * (from.rows.length + to.rows.length);
  }

  private turn(dial: number): void {
    const { market, price } = this;
    const { links, row, factor, least, most } = market.costs.problem.rows.dials[dial];
    const curvature = links.reduce((sum, link) => sum + market.push[link], factor * factor * market.push[row]);
    market.setDial(dial, Math.max(least, Math.min(most, market.dials[dial] - market.dialSlope(dial, 0) / curvature)));
    for (const link of links) price[link] = market.priceAt(link, market.load[link]);
    price[row] = market.priceAt(row, market.load[row]);
    this.work += 30 * links.length;
  }
}
