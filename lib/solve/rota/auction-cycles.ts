/** The two uses of the auction: to fill and bound the places, and to meet a later aim with no place lost. */
import type { Auction } from "./auction";
import type { Incumbent } from "./incumbent";
import { reaches, valueOf, type Aim } from "./objectives";
import type { TimeBudget } from "./search/time-budget";

const HIGH = 0.12;
const LOWEST = 2e-5;
/** The share of a cycle that is spent under high pressure. */
const HOT = 0.45;
const ROUNDS_A_BOUND = 12;

/** One cycle from high pressure to low. `most` is the bound so far, and `tighten` is told of each lower one. */
export function bidForPlaces(
  auction: Auction,
  incumbent: Incumbent,
  {
    most,
    rounds,
    timeBudget,
    tighten,
  }: { most: number; rounds: number; timeBudget: TimeBudget; tighten: (most: number) => void },
): void {
  const { best } = incumbent;
  // A short cycle cannot follow the prices down as far.
  const low = Math.max(LOWEST, 30 / rounds ** 2);
  for (let round = 1, done = 0; done < 1 && best.size < most; round++) {
    const pressure = HIGH * (low / HIGH) ** Math.max(0, (done - HOT) / (1 - HOT));
    const placed = auction.round(pressure);
    done = timeBudget.progress(round / rounds);
    const isMilestone = round % ROUNDS_A_BOUND === 0 || done >= 1;
    if (placed > best.size || isMilestone) incumbent.offer(auction.picked);
    if (isMilestone && done > HOT) tighten((most = Math.min(most, auction.bound())));
  }
}

/** What a unit of the last aim is worth against a place. It falls while places are being lost, and else rises. */
const WORTH = { least: 0.005, first: 0.05, most: 0.1 };
/** How many times more an earlier aim is worth than the last. It rises while that aim is being spoilt. */
const LEAD = { least: 0.5, first: 3, most: 50 };
const NUDGE = 1.02;

/** The pressure at the start and the end of a cycle, as multiples of the worth. Tight plans need more than loose ones. */
export const PRESSURES = [
  [1, 0.3],
  [3, 1],
  [2, 0.5],
] as const;

interface AimCycle {
  /** Those after the places, up to the one in hand. */
  aims: Aim[];
  pressures: readonly [first: number, last: number];
  rounds: number;
  timeBudget: TimeBudget;
  isMet: () => boolean;
}

const nudged = (value: number, rises: boolean, { least, most }: typeof WORTH): number =>
  Math.min(most, Math.max(least, rises ? value * NUDGE : value / NUDGE));

export function bidForAims(auction: Auction, incumbent: Incumbent, cycle: AimCycle): void {
  const { aims, pressures, rounds, timeBudget, isMet } = cycle;
  const { best, trial } = incumbent;
  let worth = WORTH.first / (aims.length > 2 ? LEAD.first : 1);
  let leads = aims.slice(0, -1).map(() => LEAD.first);
  for (let round = 1, done = 0; done < 1 && !isMet(); round++) {
    const objectives = aims.map((aim, at) => ({ aim, worth: (worth * (leads[at] ?? 1)) / aim.scale }));
    auction.roundWith(objectives, worth * pressures[0] * (pressures[1] / pressures[0]) ** done);
    incumbent.offer(auction.picked);
    worth = nudged(worth, trial.size === best.size, WORTH);
    const isSpoilt = (aim: Aim): boolean => !reaches(aim, valueOf(aim, trial), valueOf(aim, best));
    leads = leads.map((lead, at) => nudged(lead, isSpoilt(aims[at]), LEAD));
    done = timeBudget.progress(round / rounds);
  }
}
