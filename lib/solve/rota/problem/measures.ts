/** The sizes of each level's costs, by which the search rounds its bounds and sets its steps. */
import type { Aim } from "./aim";
import { chargeOf, commonDivisor, LIMITS, NEEDS, type Charge } from "./charge";
import type { Pairs } from "./pairs";
import type { Person } from "./person";
import type { Rows } from "./rows";

/** The least and the most that one pair can change a level by, for one cause. */
export interface Scale {
  least: number;
  most: number;
}

/** Each list has an entry a level. */
export interface Measures {
  /** Whether any rota could miss a need. */
  hasNeeds: boolean;
  /** Two totals that differ at all differ by a multiple of this. */
  grains: number[];
  scales: Scale[];
  /** No total is lower. */
  floors: number[];
}

/** A result's figures are rounded to this. */
const FINEST = 0.001;

export function measuresOf({
  aims,
  people,
  rows,
  rules,
  size,
  first,
}: Pairs & { aims: Aim[]; people: Person[]; rows: Rows }): Measures {
  const grains = aims.map(() => 0);
  const scales = aims.map(() => ({ least: Infinity, most: 0 }));
  const floors = aims.map(({ offset = 0 }) => offset);
  /** `usual` is what a pair adds, and every amount is a sum of multiples of `parts`. */
  const note = ({ level, weight }: Charge, usual: number, ...parts: number[]): void => {
    if (weight === 0 || level === LIMITS) return;
    for (const part of parts) if (Number.isFinite(part)) grains[level] = commonDivisor(grains[level], weight * part);
    if (usual === 0) return;
    scales[level].least = Math.min(scales[level].least, weight * usual);
    scales[level].most = Math.max(scales[level].most, weight * usual);
  };

  aims.forEach(({ pairCost, workers }, level) => {
    for (const [from, end] of workers?.map((worker) => [first[worker], first[worker + 1]]) ?? [[0, size]]) {
      for (let pair = from; pairCost && pair < end; pair++) {
        const cost = pairCost(pair);
        if (cost !== 0) note({ level, weight: Math.abs(cost) }, 1, 1);
        floors[level] += Math.min(0, cost);
      }
    }
  });
  const { start, amount } = rows.ofRow;
  const hasDial = new Set(rows.dials.map(({ row }) => row));
  rows.list.forEach(({ base, low, high, short, beyond, over }, row) => {
    const amounts = amount.subarray(start[row], start[row + 1]);
    const unit = amounts.reduce(commonDivisor, 0) || 1;
    const reach = amounts.reduce((sum, each) => sum + Math.max(0, each), 0);
    const usual = amounts.length > 0 ? Math.max(1, reach / amounts.length) : Number(hasDial.has(row));
    if (low > -Infinity) for (const charge of [short, beyond]) note(charge, usual, unit, low - base);
    if (high < Infinity) note(over, usual, unit, high - base);
    if (!hasDial.has(row) && low > base + reach) floors[short.level] += short.weight * (low - base - reach);
  });
  for (const { meters, uses } of people) {
    const sums = meters.map(() => ({ unit: 0, usual: 1 }));
    for (let at = 0; at < uses.index.length; at++) {
      const sum = sums[uses.index[at]];
      if (uses.amount[at] !== sum.unit) sum.unit = commonDivisor(sum.unit, uses.amount[at]);
      sum.usual = Math.max(sum.usual, uses.amount[at]);
    }
    meters.forEach(({ least, most, short, over, square, target, reach }, at) => {
      const { usual } = sums[at];
      const unit = sums[at].unit || 1;
      if (least > 0) note(short, usual, unit, least);
      if (most < Infinity) note(over, usual, unit, most);
      if (least > reach) floors[short.level] += short.weight * (least - reach);
      note(square, usual === 1 ? 2 : usual ** 2 / 4, unit ** 2, 2 * unit * target);
      note(square, 2 * usual * Math.max(Math.abs(target), Math.abs(reach - target)));
    });
  }
  for (const { shape, over, short } of rules.primitives)
    if (shape === "sequence" || shape === "succession")
      for (const strength of [over, short]) note(chargeOf(strength), 1, 1);
  return {
    hasNeeds: scales[NEEDS].most > 0,
    grains: grains.map((grain) => (grain === 0 ? 1 : Math.max(FINEST, grain))),
    scales: scales.map((scale) => (scale.most === 0 ? { least: 1, most: 1 } : scale)),
    floors,
  };
}
