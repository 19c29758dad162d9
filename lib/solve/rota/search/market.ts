/**
 * Prices on rows, by the method of multipliers. A row's price is its multiplier plus the pressure times its excess, held
 * within the slopes of its true cost. So under no pressure it is the multiplier, and under great pressure the true slope.
 */
import type { Costs } from "../pricing/costs";

export class Market {
  readonly load: Float64Array;
  readonly multiplier: Float64Array;
  /** The pressure on each row. */
  readonly push: Float64Array;
  readonly dials: Float64Array;

  /** It starts with nobody placed. */
  constructor(readonly costs: Costs) {
    const { list, dials } = costs.problem.rows;
    this.load = Float64Array.from(list, ({ base }) => base);
    this.multiplier = new Float64Array(list.length);
    this.push = new Float64Array(list.length);
    this.dials = new Float64Array(dials.length);
    dials.forEach(({ idle }, dial) => this.setDial(dial, idle));
  }

  priceAt(row: number, load: number): number {
    const { low, high, below, between, above } = this.costs;
    const multiplier = this.multiplier[row];
    const push = this.push[row];
    const short = multiplier + push * (load - low[row]);
    if (short < between[row]) return short > below[row] ? short : below[row];
    const over = multiplier + push * (load - high[row]);
    if (over > between[row]) return over < above[row] ? over : above[row];
    return between[row];
  }

  setDial(dial: number, value: number): void {
    const { links, row, factor } = this.costs.problem.rows.dials[dial];
    const rise = value - this.dials[dial];
    this.dials[dial] = value;
    for (const link of links) this.load[link] -= rise;
    this.load[row] += factor * rise;
  }

  /** What raising a dial costs for each unit, once it has risen by this much. */
  dialSlope(dial: number, rise: number): number {
    const { links, row, factor } = this.costs.problem.rows.dials[dial];
    let slope = factor * this.priceAt(row, this.load[row] + factor * rise);
    for (const link of links) slope -= this.priceAt(link, this.load[link] - rise);
    return slope;
  }

  /** What the rows and the dials add to a Lagrangian bound at these prices, given the loads that are fixed. */
  boundAt(prices: Float64Array, rows: Iterable<number>, fixed: Float64Array): number {
    const { costs } = this;
    let bound = 0;
    for (const row of rows) {
      const price = prices[row];
      const kink = price > costs.between[row] ? costs.high[row] : price < costs.between[row] ? costs.low[row] : NaN;
      const best = Number.isFinite(kink) ? kink : Math.max(costs.low[row], Math.min(costs.high[row], 0));
      bound += costs.ofRow(row, best) + price * (fixed[row] - best);
    }
    costs.problem.rows.dials.forEach(({ links, row, factor, least, most }) => {
      const slope = links.reduce((sum, link) => sum - prices[link], factor * prices[row]);
      bound += slope * (slope > 0 ? least : most);
    });
    return bound;
  }
}
