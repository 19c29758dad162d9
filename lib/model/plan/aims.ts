import { InputError } from "../../base/errors";
import { GOALS, type Goal } from "../../matching/rank-costs";
import { fact, quoted } from "../../wording/fact";

export { GOALS, type Goal };

const MOST_SEED = 2 ** 32 - 1;
const MOST_SECONDS = 3600;

/** What a plan asks of its assignment, once the most places are filled. */
export interface Aims {
  goal: Goal;
  /** Whether loads are evened out before ranks count. */
  balance: boolean;
  seed: number;
  /** In seconds. */
  timeLimit: number;
}

export const DEFAULT_AIMS: Aims = { goal: "total", balance: true, seed: 1, timeLimit: 30 };

export const GOAL_WORDS: Record<Goal, { title: string; meaning: string }> = {
  total: { title: "Best on average", meaning: "The ranks received add up to as little as possible." },
  greedy: {
    title: "Most first choices",
    meaning: "As many first choices as possible, then second choices, and so on. A few may fare badly.",
  },
  generous: {
    title: "Fewest poor choices",
    meaning: "As few as possible at the worst rank, then at the next worst, and so on.",
  },
};

export function readSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_SEED) return Number(text);
  throw new InputError(fact("setting.badSeed", { text: quoted(text), mostSeed: MOST_SEED }));
}

export function readTimeLimit(text: string): number {
  const seconds = /^\d*[.,]?\d+$/.test(text) ? Number(text.replace(",", ".")) : NaN;
  if (seconds <= MOST_SECONDS) return seconds;
  throw new InputError(fact("setting.badTimeLimit", { text: quoted(text), mostSeconds: MOST_SECONDS }));
}
