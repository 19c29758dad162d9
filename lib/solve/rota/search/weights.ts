/** How the levels up to one are weighed into a single cost. Any weights give a true bound; these give a tight one. */
import { LIMITS, NEEDS, PENALTY } from "../problem/charge";
import type { Problem } from "../problem/problem";

export interface Weighing {
  level: number;
  /** Leaves out each worker's rotas that miss a need of their own, so that a bound holds only where none is missed. */
  isStrict: boolean;
  /** An entry a level, 0 after `level`. */
  weights: number[];
  /** What a pair is usually worth, and the size of the small costs that tell good rotas apart. */
  worth: number;
  unit: number;
  /** Under a later aim, what the penalty's unit now weighs. Never below `unit`. */
  heldUnit: number;
}

/** How many of a level's dearest pairs one unit of the level before it outweighs. */
const LEAD = { ofLimits: 30, ofNeeds: 20, ofAims: 3 };
/** Needs that can all be met may weigh far more, since no price then comes near their weight. */
const STRICT_LEAD = 1000;
/** A pair's worth is from 25 to 100 units. */
const UNITS = { fewest: 25, most: 100 };

/** `held` are the later aims before `level` that may stand in its way. */
export function weighingOf(
  { scales, grains, rows, network, people }: Problem,
  level: number,
  isStrict: boolean,
  held: readonly number[] = [],
): Weighing {
  const weights = scales.map((_, at) => Number(at === level));
  let dearest = scales[level].most;
  for (const earlier of [...held.toReversed(), PENALTY].filter((each) => each < level)) {
    weights[earlier] = (LEAD.ofAims * dearest) / Math.max(grains[earlier], scales[earlier].least);
    dearest = weights[earlier] * scales[earlier].most;
  }
  // One unit of a range can cost a pair of everyone's.
  const hasRange = rows.dials.some(({ row }) => rows.list[row].over.level === NEEDS);
  if (level > NEEDS)
    weights[NEEDS] = dearest * (isStrict ? STRICT_LEAD : LEAD.ofNeeds + (hasRange ? people.length : 0));
  weights[LIMITS] = LEAD.ofLimits * weights[NEEDS] * scales[NEEDS].most;

  const first = Math.min(level, PENALTY);
  const places = rows.list.slice(0, network.jobs.length).map(({ short }) => short.weight);
  const median = places.sort((a, b) => a - b)[places.length >> 1];
  const worth = (first === PENALTY && median) || scales[first].most;
  const unit = Math.max(worth / UNITS.most, Math.min(worth / UNITS.fewest, scales[first].least));
  if (level === first) return { level, isStrict, weights, worth, unit, heldUnit: unit };
  const own = scales[level].least / 4;
  const heldUnit = Math.max(own, weights[PENALTY] * unit);
  return { level, isStrict, weights, worth: scales[level].most, unit: own, heldUnit };
}
