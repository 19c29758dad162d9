/** Simulated annealing on one level, with exact costs. No move may cost anything on an earlier one. */
import { PENALTY } from "../problem/charge";
import { Chain } from "./chain";
import { compare, type Incumbent } from "./incumbent";
import type { Random } from "./random";
import type { TimeBudget } from "./time-budget";

const MOVES_A_BATCH = 500;
/** As shares of the level's smallest cost. */
const HEAT = { first: 0.6, last: 0.12 };
const MOST_DAYS = 7;

export function anneal(incumbent: Incumbent, level: number, random: Random, moves: number, time: TimeBudget): void {
  const { trial, problem } = incumbent;
  const { size, grains, scales, aims } = problem;
  trial.become(incumbent.rota);
  const chain = new Chain(trial, random);
  const [before, best] = [trial.levels.slice(), trial.levels.slice()];
  /** The way back to the best rota. */
  const since: number[] = [];
  // Trades keep every job's load, so they cannot fill or cover.
  const forced = aims[level].stage === "filled" || aims[level].stage === "cover" ? 1 : level <= PENALTY ? 0.35 : 0.15;
  const least = incumbent.boundOf(level) + grains[level] / 2;

  for (let made = 0, done = 0; done < 1 && size > 0 && best[level] > least; done = time.progress(made / moves)) {
    const heat = scales[level].least * HEAT.first * (HEAT.last / HEAT.first) ** done;
    for (const end = made + MOVES_A_BATCH; made < end && best[level] > least; made++) {
      const pair = random.below(size);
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
  incumbent.offer(trial.copy());
}
