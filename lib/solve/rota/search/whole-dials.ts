/** Sets the dials of a market to whole numbers, as an auction needs them. */
import { appendTo } from "../../../base/lists";
import { TINY } from "../problem/charge";
import { isBroken, type Dial } from "../problem/rows";
import type { Market } from "./market";

/** Each dial of a move, with how far it goes. */
type Move = [dial: number, rise: number][];

export class WholeDials {
  private readonly list: Dial[];
  /** By row. Where two dials make a range, the range can also slide. */
  private readonly moves = new Map<number, Move[]>();

  constructor(private readonly market: Market) {
    this.list = market.costs.problem.rows.dials;
    this.list.forEach(({ row }, dial) => {
      const other = this.moves.get(row)?.[0][0][0];
      for (const rise of [1, -1]) {
        appendTo<number, Move>(this.moves, row, [[dial, rise]]);
        if (other !== undefined)
          appendTo<number, Move>(this.moves, row, [
            [dial, rise],
            [other, -rise],
          ]);
      }
    });
  }

  /** So high that no link is in anyone's way. */
  open(): void {
    this.list.forEach(({ most }, dial) => this.market.setDial(dial, most));
  }

  /** Each to the highest of its links, which is its true value. */
  followLoads(): void {
    const { market } = this;
    this.list.forEach(({ links }, dial) =>
      market.setDial(
        dial,
        market.dials[dial] + links.reduce((most, link) => Math.max(most, market.load[link]), -Infinity),
      ),
    );
  }

  /** Makes each move that the prices favour. */
  turn(): void {
    const { market } = this;
    for (const [row, moves] of this.moves)
      for (const move of moves)
        while (this.costOf(row, move) < -TINY)
          for (const [dial, rise] of move) market.setDial(dial, market.dials[dial] + rise);
  }

  /**
   * Nobody alone can mend a job that is short of its minimum, or a party that is split, so its dials are set to empty it.
   * Returns whether any limit is broken.
   */
  evict(): boolean {
    const { market, list } = this;
    const rows = market.costs.problem.rows.list;
    const isOff = (row: number): boolean => isBroken(rows[row], market.load[row]);
    const broken = new Set(list.filter(({ row, links }) => isOff(row) || links.some(isOff)).map(({ row }) => row));
    list.forEach(({ row, idle }, dial) => broken.has(row) && market.setDial(dial, idle));
    const stuck = new Set([...broken].filter(isOff));
    list.forEach(({ row, least }, dial) => stuck.has(row) && market.setDial(dial, least));
    return broken.size > 0 || rows.some((_, row) => isOff(row));
  }

  private costOf(row: number, move: Move): number {
    const { market, list } = this;
    const { load, costs } = market;
    let [cost, added] = [0, 0];
    for (const [dial, rise] of move) {
      const { links, factor, least, most } = list[dial];
      if (market.dials[dial] + rise < least || market.dials[dial] + rise > most) return Infinity;
      for (const link of links) cost -= rise * market.priceAt(link, load[link] - rise / 2);
      added += factor * rise;
    }
    // A row that only dials bear on needs no price, and is charged what it truly costs.
    const { start } = costs.problem.rows.ofRow;
    if (start[row] === start[row + 1]) return cost + costs.ofRow(row, load[row] + added) - costs.ofRow(row, load[row]);
    return cost + added * market.priceAt(row, load[row] + added / 2);
  }
}
