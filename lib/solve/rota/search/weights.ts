/** How the levels up to one are weighed into a single cost. Any weights give a true bound; these give a tight one. */
import { LIMITS, NEEDS, PENALTY } from "../problem/charge";
import type { Problem } from "../problem/problem";

export interface Weighing {
  level: number;
  /** An entry a level, 0 after `level`. */
  weights: number[];
  /** What a pair is usually worth, and the size of the small costs that tell good rotas apart. */
  worth: number;
  unit: number;
}

/** How many of a level's dearest pairs one unit of the level before it outweighs. */
const LEAD = { ofLimits: 30, ofNeeds: 20, ofAims: 3 };
/** A pair's worth is from 25 to 100 units. */
const UNITS = { fewest: 25, most: 100 };

/** `held` are the later aims before `level` that may stand in its way. */
export function weighingOf(
  { scales, grains, rows, network }: Problem,
  level: number,
  held: readonly number[] = [],
): Weighing {
  const weights = scales.map((_, at) => Number(at === level));
  let dearest = scales[level].most;
  for (const earlier of [...held.toReversed(), PENALTY].filter((each) => each < level)) {
    weights[earlier] = (LEAD.ofAims * dearest) / Math.max(grains[earlier], scales[earlier].least);
    dearest = weights[earlier] * scales[earlier].most;
  }
  if (level > NEEDS) weights[NEEDS] = LEAD.ofNeeds * dearest;
  weights[LIMITS] = LEAD.ofLimits * weights[NEEDS] * scales[NEEDS].most;
  if (level > PENALTY) return { level, weights, worth: scales[level].most, unit: scales[level].least / 4 };

  const places = rows.list.slice(0, network.jobs.length).map(({ short }) => short.weight);
  const median = places.sort((a, b) => a - b)[places.length >> 1];
  const worth = (level === PENALTY && median) || scales[level].most;
  return {
    level,
    weights,
    worth,
    unit: Math.max(worth / UNITS.most, Math.min(worth / UNITS.fewest, scales[level].least)),
  };
}
