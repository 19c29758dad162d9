import { GOALS, type Goal } from "../../matching/rank-costs";

export { GOALS, type Goal };
export type { Aims } from "./settings";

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
