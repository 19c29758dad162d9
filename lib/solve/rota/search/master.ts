/**
 * Column generation. Each worker holds a blend of whole rotas, and each round adds their best rota at the prices that
 * the blends have led to. The prices give a Lagrangian bound whether or not they have settled.
 */
import type { Diagram } from "../pricing/diagram";
import type { Bid, Bidder, Pricer } from "../pricing/pricer";
import { TINY } from "../problem/charge";
import type { Picks } from "../problem/schedule";
import { Blends, priceOf, type Column } from "./blends";
import { Market } from "./market";

/** In units. Under less the prices swing, and under more they creep. */
export const PRESSURE = 3;
/** A rota that has had no share for this many rounds is dropped. */
const MOST_IDLE = 6;

export interface Member extends Bidder {
  columns: Column[];
  /** By step: the pair that every path has, -1 where all rest, and `OPEN` where they differ. */
  settled: Int32Array;
  isOpen: Uint8Array;
}

export interface Saved {
  members: Member[];
  lists: Float64Array[];
}

const OPEN = -2;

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

  private readonly blends: Blends;
  /** The loads of the settled steps. */
  private readonly fixed: Float64Array;

  /** The rows that something can still change, and what the others cost. */
  private live: { rows: number[]; cost: number } | null = null;
  private fixedCost = 0;
  private pressure = 0;

  constructor(
    readonly pricer: Pricer,
    multipliers: Float64Array,
  ) {
    this.market = new Market(pricer.costs);
    // A price outside its row's slopes would give a false bound.
    const { below, above } = pricer.costs;
    this.market.multiplier.set(multipliers.map((price, row) => Math.max(below[row], Math.min(above[row], price))));
    this.fixed = Float64Array.from(pricer.costs.problem.rows.list, ({ base }) => base);
    this.blends = new Blends(this.market);
  }

  /** Roughly in nanoseconds. */
  get work(): number {
    return this.blends.work;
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
    given: readonly Pick<Column, "picks" | "cost" | "share">[],
  ): void {
    const old = this.members[at];
    if (old) this.fix(old.settled, -1);
    for (const column of old?.columns ?? []) this.blends.shift(column, -column.share);
    const settled = settledIn(diagram, person.first);
    const isOpen = Uint8Array.from(settled, (pick) => Number(pick === OPEN));
    const member = { person, diagram, tolls, isStrict, columns: [], settled, isOpen };
    this.members[at] = member;
    this.fix(member.settled, 1);
    const rotas = given.filter(({ picks }) => settled.every((pick, step) => pick === OPEN || pick === picks[step]));
    const total = rotas.reduce((sum, { share }) => sum + share, 0);
    for (const rota of rotas) this.add(member, rota, total > TINY ? rota.share / total : 1 / rotas.length);
    if (rotas.length === 0) this.add(member, this.bid(member), 1);
  }

  press(pressure: number): void {
    const { push, costs } = this.market;
    this.pressure = this.pricer.pace = pressure;
    for (let row = 0; row < push.length; row++) push[row] = pressure / costs.stride[row] ** 2;
  }

  /** Moves the blends and the prices, with the rotas at hand. Returns how far the rows are from balance. */
  blend(sweeps: number): number {
    return this.blends.sweep(this.members, this.liveRows().rows, sweeps) / this.pressure;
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
      member.columns = member.columns.filter(({ idle }) => idle <= MOST_IDLE);
      const least = member.columns.reduce((low, column) => Math.min(low, priceOf(column, multiplier)), Infinity);
      if (!member.isOpen.includes(1)) {
        bound += least;
        continue;
      }
      const bid = this.bid(member);
      bound += bid.bound;
      const undercut = least - priceOf(this.add(member, bid, 0), multiplier);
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

  private add(member: Member, rota: Pick<Bid, "picks" | "cost">, share: number): Column {
    const column = this.blends.columnOf(rota, member.isOpen, share);
    member.columns.push(column);
    if (share > 0) this.blends.shift(column, share);
    return column;
  }
}
