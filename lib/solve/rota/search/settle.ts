/** Column generation on the whole rota, until its prices have settled. */
import type { Incumbent } from "./incumbent";
import { PRESSURE, type Master } from "./master";
import type { TimeBudget } from "./time-budget";
import type { Weighing } from "./weights";

/** The pressure starts high, in units, and falls by this much a round. */
const FALL = { from: 20, by: 0.93 };
const SWEEPS = 15;
/** It needs the fewest to better an auction's prices, and ends once so many in a row have not raised the bound. */
const ROUNDS = { fewest: 60, most: 300, stalled: 40 };
/** In units, a gain that no longer counts. */
const SLIGHT = 0.01;
/** Where only the tolls are settled: in how many rounds, each at this share of the last one's pace. */
const TOLLING = { rounds: 10, fall: 0.7 };

export interface Settling {
  incumbent: Incumbent;
  weighing: Weighing;
  /** What it may take, and what a round is thought to. */
  work: number;
  roundWork: number;
  /** Told of each higher bound. */
  raise: (bound: number) => void;
}

export interface Settled {
  bound: number;
  /** Those that gave the bound. */
  multipliers: Float64Array;
  /** What a round of pricing took. */
  roundWork: number;
}

export function settle(
  master: Master,
  { incumbent, weighing, work, roundWork, raise }: Settling,
  time: TimeBudget,
): Settled {
  const { pricer, market } = master;
  const { unit, level } = weighing;
  const began = pricer.work;
  const best = { bound: -Infinity, multipliers: market.multiplier.slice() };
  let [rounds, stalled] = [0, 0];
  const generate = (pressure: number): number => {
    master.press(unit * pressure);
    const { bound, gain } = master.generate();
    rounds++;
    stalled = pressure > PRESSURE || bound > best.bound + SLIGHT * unit ? 0 : stalled + 1;
    if (bound > best.bound) {
      best.multipliers.set(market.multiplier);
      raise((best.bound = bound));
    }
    return gain;
  };

  const isAffordable = ROUNDS.fewest * roundWork < work;
  while (!isAffordable && rounds < TOLLING.rounds && !time.isOver) generate(TOLLING.fall ** rounds);
  for (let done = Number(!isAffordable); done < 1 && !incumbent.isSettled(level) && stalled < ROUNDS.stalled;) {
    const gain = generate(Math.max(PRESSURE, FALL.from * FALL.by ** rounds));
    if (master.blend(SWEEPS) < SLIGHT && gain < SLIGHT * unit) break;
    done = time.progress(Math.max(rounds / ROUNDS.most, (pricer.work - began + master.work) / work));
  }
  return { ...best, roundWork: rounds > 0 ? (pricer.work - began) / rounds + 1 : roundWork };
}
