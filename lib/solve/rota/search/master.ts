/**
 * Column generation. Each worker holds a blend of whole rotas, and the blends are moved towards the least total by
 * pairwise Frank–Wolfe steps inside the method of multipliers. That takes no matrix, and steadies the prices, so few
 * rounds of pricing are needed. The prices give a Lagrangian bound whether or not they have settled.
 */
import type { Diagram } from "../pricing/diagram";
import type { Bid, Bidder, Pricer } from "../pricing/pricer";
import { TINY } from "../problem/charge";
import type { Picks } from "../problem/schedule";
import { Market } from "./market";

/** In units. Under less the prices swing, and under more they creep. */
export const PRESSURE = 3;
const PRICE_STEP = 0.25;
/** Rotas with no share are looked at in one sweep of this many, and dropped after this many rounds. */
const IDLE = { sweeps: 4, rounds: 6 };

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

export interface Member extends Bidder {
  columns: Column[];
  /** By step: the pair that every path has, -1 where all rest, and `OPEN` where they differ. */
  settled: Int32Array;
  isOpen: Uint8Array;
}

interface Saved {
  members: Member[];
  lists: Float64Array[];
}

export const OPEN = -2;

function settledIn({ layerStart, arcStart, move, optionStart, options }: Diagram, first: number): Int32Array {
  const settled = new Int32Array(layerStart.length - 2);
  for (let step = 0; step < settled.length; step++) {
    const [from, end] = [arcStart[layerStart[step]], arcStart[layerStart[step + 1]]];
    for (let arc = from; arc < end && settled[step] !== OPEN; arc++) {
      const count = optionStart[move[arc] + 1] - optionStart[move[arc]];
      const pick = count === 0 ? -1 : first + options[optionStart[move[arc]]];
      settled[step] = count > 1 || (arc > from && pick !== settled[step]) ? OPEN : pick;
    }
  }
  return settled;
}

export class Master {
  readonly market: Market;
  readonly members: Member[] = [];

  /** Roughly in nanoseconds. */
  work = 0;
  private readonly price: Float64Array;
  /** The loads of the settled steps. */
  private readonly fixed: Float64Array;
  private readonly change: Float64Array;
  private readonly ones: Float64Array;
  /** The rows that something can still change, and what the others cost. */
  private live: { rows: number[]; cost: number } | null = null;
  private fixedCost = 0;
  private pressure = 0;

  constructor(
    readonly pricer: Pricer,
    multipliers: Float64Array,
  ) {
    this.market = new Market(pricer.costs);
    this.market.multiplier.set(multipliers);
    this.fixed = Float64Array.from(pricer.costs.problem.rows.list, ({ base }) => base);
    [this.price, this.change] = [0, 1].map(() => new Float64Array(multipliers.length));
    this.ones = this.price.map(() => 1);
  }

  /** Takes in a worker who keeps this rota. */
  hold({ picks, cost }: Pick<Bid, "picks" | "cost">): void {
    this.fixedCost += cost;
    this.fix(picks, 1);
  }

  /** Puts a worker at a position, with these rotas, in place of whoever was there. */
  seat(
    at: number,
    { person, diagram, tolls, isStrict }: Bidder,
    rotas: readonly Pick<Column, "picks" | "cost" | "share">[],
  ): void {
    const old = this.members[at];
    if (old) this.fix(old.settled, -1);
    for (const column of old?.columns ?? []) this.shift(column, -column.share);
    const settled = settledIn(diagram, person.first);
    const isOpen = Uint8Array.from(settled, (pick) => Number(pick === OPEN));
    const member = { person, diagram, tolls, isStrict, columns: [], settled, isOpen };
    this.members[at] = member;
    this.fix(member.settled, 1);
    const total = rotas.reduce((sum, { share }) => sum + share, 0);
    for (const rota of rotas) this.add(member, rota, total > TINY ? rota.share / total : 1 / rotas.length);
    if (rotas.length === 0) this.add(member, this.bid(member), 1);
  }

  press(pressure: number): void {
    const { push, costs } = this.market;
    this.pressure = pressure;
    for (let row = 0; row < push.length; row++) push[row] = pressure / costs.stride[row] ** 2;
  }

  /** Moves the blends and the prices, with the rotas at hand. Returns how far the rows are from balance. */
  blend(sweeps: number): number {
    const { market, price, members } = this;
    const { multiplier, load, costs } = market;
    const { rows } = this.liveRows();
    let residual = 0;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (const row of rows) price[row] = market.priceAt(row, load[row]);

      for (const { columns } of members) if (columns.length > 1) this.improve(columns, sweep % IDLE.sweeps === 0);
      for (let dial = 0; dial < market.dials.length; dial++) this.turn(dial);
      residual = 0;
      for (const row of rows) {
        const moved = price[row] - multiplier[row];
        multiplier[row] += PRICE_STEP * moved;
        residual += Math.abs(moved) * costs.stride[row];
      }
      this.work += 12 * rows.length;
    }
    return residual / this.pressure;
  }

  /** Finds each worker's best rota at the present prices. Returns the bound, and how much the new rotas undercut the old. */
  generate(): { bound: number; gain: number } {
    const { market } = this;
    const { multiplier, costs } = market;
    const { rows, cost } = this.liveRows();
    let bound = costs.offset + this.fixedCost + cost + market.boundAt(multiplier, rows, this.fixed);
    let gain = 0;
    for (const member of this.members) {
      for (const column of member.columns) column.idle = column.share > 0 ? 0 : column.idle + 1;
      member.columns = member.columns.filter(({ idle }) => idle <= IDLE.rounds);
      const least = member.columns.reduce((low, column) => Math.min(low, this.priceOf(column, multiplier)), Infinity);
      if (!member.settled.includes(OPEN)) {
        bound += least;
        continue;
      }
      const bid = this.bid(member);
      bound += bid.bound;
      const undercut = least - this.priceOf(this.add(member, bid, 0), multiplier);
      if (undercut > TINY) gain += undercut;
      else member.columns.pop();
    }
    return { bound, gain };
  }

  /** What it would cost if each member had one of these rotas whole. */
  totalOf(columns: readonly Column[]): number {
    const { costs } = this.market;
    const live = this.liveRows();
    const load = this.fixed.slice();
    let total = costs.offset + this.fixedCost + live.cost;
    for (const { cost, rows, amounts } of columns) {
      total += cost;
      for (let at = 0; at < rows.length; at++) load[rows[at]] += amounts[at];
    }
    for (const { links, row, factor } of costs.problem.rows.dials) {
      const highest = links.reduce((most, link) => Math.max(most, load[link]), -Infinity);
      for (const link of links) load[link] -= highest;
      load[row] += factor * highest;
    }
    for (const row of live.rows) total += costs.ofRow(row, load[row]);
    return total;
  }

  save(): Saved {
    const { load, multiplier, dials } = this.market;
    const members = this.members.map((member) => ({
      ...member,
      columns: member.columns.map((column) => ({ ...column })),
    }));
    return { members, lists: [load, multiplier, dials, this.fixed].map((list) => list.slice()) };
  }

  /** What was saved is used up. */
  restore({ members, lists }: Saved): void {
    const { load, multiplier, dials } = this.market;
    [load, multiplier, dials, this.fixed].forEach((list, at) => list.set(lists[at]));
    this.members.splice(0, members.length, ...members);
    this.live = null;
  }

  private bid(member: Member): Bid {
    this.pricer.quote(member, this.market.multiplier, member.isOpen);
    return this.pricer.bid(member);
  }

  private liveRows(): NonNullable<Master["live"]> {
    if (this.live) return this.live;
    const { costs, load } = this.market;
    const { start, index } = costs.rows;
    const isLive = new Uint8Array(load.length);
    for (const { links, row } of costs.problem.rows.dials) for (const each of [row, ...links]) isLive[each] = 1;
    for (const { person, diagram, settled } of this.members) {
      for (let at = 0; at < diagram.pairs.length; at++) {
        const own = diagram.pairs[at];
        if (settled[person.stepOf[own]] !== OPEN) continue;
        for (let entry = start[person.first + own]; entry < start[person.first + own + 1]; entry++)
          isLive[index[entry]] = 1;
      }
    }
    const live = { rows: [] as number[], cost: 0 };
    for (let row = 0; row < load.length; row++) {
      if (isLive[row]) live.rows.push(row);
      else live.cost += costs.ofRow(row, this.fixed[row]);
    }
    return (this.live = live);
  }

  private fix(picks: Picks, sign: 1 | -1): void {
    const { start, index, amount } = this.market.costs.rows;
    this.live = null;
    for (const pair of picks) {
      for (let entry = start[Math.max(0, pair)]; pair >= 0 && entry < start[pair + 1]; entry++) {
        this.fixed[index[entry]] += sign * amount[entry];
        this.market.load[index[entry]] += sign * amount[entry];
      }
    }
  }

  add(member: Member, { picks, cost }: Pick<Bid, "picks" | "cost">, share: number): Column {
    const { start, index, amount } = this.market.costs.rows;
    const { change } = this;
    const rows: number[] = [];
    for (let step = 0; step < picks.length; step++) {
      const pair = picks[step];
      if (pair === -1 || member.settled[step] !== OPEN) continue;
      for (let entry = start[pair]; entry < start[pair + 1]; entry++) {
        if (change[index[entry]] === 0) rows.push(index[entry]);
        change[index[entry]] += amount[entry];
      }
    }
    const isPlain = rows.every((row) => change[row] === 1);
    const amounts = isPlain ? this.ones : Float64Array.from(rows, (row) => change[row]);
    for (const row of rows) change[row] = 0;
    const column = { picks, cost, rows: new Int32Array(rows), amounts, share, idle: 0, price: 0.5 };
    member.columns.push(column);
    if (share > 0) this.shift(column, share);
    return column;
  }

  private shift({ rows, amounts }: Column, share: number): void {
    for (let at = 0; at < rows.length; at++) this.market.load[rows[at]] += share * amounts[at];
  }

  private priceOf({ cost, rows, amounts }: Column, prices: Float64Array): number {
    let price = cost;
    for (let at = 0; at < rows.length; at++) price += amounts[at] * prices[rows[at]];
    return price;
  }

  /** Moves share from each of a worker's dearer rotas to their cheapest. */
  private improve(columns: Column[], isFull: boolean): void {
    let best: Column | undefined;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      if (!isFull && column.share === 0) continue;
      column.price = this.priceOf(column, this.price);
      this.work += 10 + 2 * column.rows.length;
      if (!best || column.price < best.price) best = column;
    }
    for (let at = 0; best && at < columns.length; at++)
      if (columns[at].share > 0 && columns[at].price > best.price + TINY) this.transfer(columns[at], best);
  }

  private transfer(from: Column, to: Column): void {
    const { change, price, market } = this;
    const { push, load } = market;
    for (let at = 0; at < to.rows.length; at++) change[to.rows[at]] = to.amounts[at];
    let slope = to.cost - from.cost;
    let curvature = TINY;
    for (let at = 0; at < from.rows.length; at++) {
      const row = from.rows[at];
      const amount = from.amounts[at];
      curvature += push[row] * amount * (amount - 2 * change[row]);
      slope -= price[row] * amount;
      change[row] -= amount;
    }
    for (let at = 0; at < to.rows.length; at++) {
      const row = to.rows[at];
      const amount = to.amounts[at];
      curvature += push[row] * amount * amount;
      slope += price[row] * amount;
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
    this.work += 30 + 10 * (from.rows.length + to.rows.length);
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
