/** Simulated annealing on one level, with exact costs. No move may cost anything on an earlier one. */
import { LIMITS, PENALTY, TINY } from "../problem/charge";
import type { Costs } from "../pricing/costs";
import { Schedule, type Picks } from "../problem/schedule";
import type { Totalled } from "./task";
import { Chain } from "./chain";
import { compare } from "./incumbent";
import type { Random } from "./random";
import type { TimeBudget } from "./time-budget";

const MOVES_A_BATCH = 500;
const MOVES_A_SURVEY = 20 * MOVES_A_BATCH;
/** As shares of the level's smallest cost. */
const HEAT = { first: 0.6, last: 0.12 };
/** The share of the moves that force a pair in or out, and how much more it may be while places can still be gained. */
const FORCED = { later: 0.12, first: 0.3 };
const MOST_DAYS = 7;

export const WORK_A_MOVE = 1000;

export interface Annealing {
  level: number;
  /** The level can go no lower. */
  least?: number;
  moves: number;
  /** Multiplies the first heat. With 0, it stays at the last. */
  warmth?: number;
}

export function annealed(
  costs: Costs,
  rota: readonly Picks[],
  annealing: Annealing,
  random: Random,
  time: TimeBudget,
): Totalled {
  const schedule = new Schedule(costs.problem);
  schedule.become(rota);
  anneal(schedule, annealing, random, time);
  return { rota: schedule.copy(), total: costs.total(schedule.levels) };
}

/** In a large plan these are too few for random moves to find. */
function pairsOfBareJobs(trial: Schedule): number[] {
  const { job, size, network } = trial.problem;
  const isStaffed = network.held.right.slice();
  for (let pair = 0; pair < size; pair++) if (trial.has(pair)) isStaffed[job[pair]] = 1;
  const pairs: number[] = [];
  for (let pair = 0; pair < size; pair++) if (!isStaffed[job[pair]]) pairs.push(pair);
  return pairs;
}

/** Leaves the schedule at the best that it met. */
export function anneal(
  trial: Schedule,
  { level, moves, warmth = 1, ...given }: Annealing,
  random: Random,
  time: TimeBudget,
): void {
  const { size, grains, scales, aims, floors } = trial.problem;
  const chain = new Chain(trial, random);
  const [before, best] = [trial.levels.slice(), trial.levels.slice()];
  /** The way back to the best rota. */
  const since: number[] = [];
  // Trades keep every job's load, so they cannot fill or cover.
  const forced =
    aims[level].stage === "filled" || aims[level].stage === "cover"
      ? 1
      : level <= PENALTY
        ? FORCED.first * random.fraction() + FORCED.later
        : FORCED.later;
  let wanted: number[] = [];
  const least = (given.least ?? floors[level]) + grains[level] / 2;
  const isOpen = (): boolean => best[level] > least || best[LIMITS] > TINY;

  for (let made = 0, done = 0; done < 1 && size > 0 && isOpen(); done = time.progress(made / moves)) {
    const heat = scales[level].least * HEAT.last * Math.max(1, (warmth * HEAT.first) / HEAT.last) ** (1 - done);
    if (aims[level].stage === "cover" && made % MOVES_A_SURVEY === 0) wanted = pairsOfBareJobs(trial);
    for (const end = made + MOVES_A_BATCH; made < end && isOpen(); made++) {
      const pair = made % 2 === 1 && wanted.length > 0 ? wanted[random.below(wanted.length)] : random.below(size);
      const draw = random.fraction();
      let isMade = true;
      if (draw < forced || trial.has(pair)) chain.force(pair);
      else if (draw < (1 + forced) / 2) isMade = chain.trade(pair, 1 + random.below(2 * MOST_DAYS));
      else isMade = chain.swapDays(pair, 1 + random.below(1 + random.below(MOST_DAYS)));
      trial.settle();
      const earlier = isMade ? compare(trial.levels, before, grains, level - 1) : 1;
      const cost = trial.levels[level] - before[level];
      if (earlier > 0 || (earlier === 0 && cost > 0 && cost > -heat * Math.log(random.fraction()))) {
        chain.undo();
        continue;
      }
      before.set(trial.levels);
      if (compare(before, best, grains) <= 0) {
        best.set(before);
        since.length = 0;
      } else since.push(...chain.journal);
      chain.journal.length = 0;
    }
  }
  for (const pair of since.reverse()) trial.toggle(pair);
  trial.settle();
}
