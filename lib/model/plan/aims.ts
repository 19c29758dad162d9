import { RANK_GOALS, type RankGoal } from "../../matching/rank-costs";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { PlanKind } from "../../wording/words";

export const GOALS = [...RANK_GOALS, "merit", "mutual", "stable"] as const;
export type Goal = (typeof GOALS)[number];

export const isRankGoal = (goal: Goal): goal is RankGoal => RANK_GOALS.some((each) => each === goal);

export const countsRankings = (goal: Goal): boolean => goal === "mutual" || goal === "stable";

export interface GoalTraits {
  hasPriorities: boolean;
  hasRankings: boolean;
  isRota: boolean;
}

/** The goals that have something to go by in such a plan, and the one that it has now. */
export function goalsFor({ hasPriorities, hasRankings, isRota }: GoalTraits, current: Goal): Goal[] {
  const isTwoSided = hasPriorities || hasRankings;
  const fits = { merit: hasPriorities, mutual: isTwoSided, stable: isTwoSided && !isRota };
  return GOALS.filter((goal) => goal === current || isRankGoal(goal) || fits[goal]);
}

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
  merit: {
    title: "Highest priority first",
    meaning: "Those with the highest mark or priority get the best choices that they can, then the next, and so on.",
  },
  mutual: {
    title: "Best for both sides",
    meaning: "Each side's ranks of the other count, in the shares that you set.",
  },
  stable: {
    title: "Stable",
    meaning:
      "Nobody is turned away from a choice that has room, or that took someone it ranks lower. Fewer may be placed.",
  },
};

/** In the plan's own words. */
export const goalMeaning = (goal: Goal, kind: PlanKind): string =>
  isRankGoal(goal) ? GOAL_WORDS[goal].meaning : word(fact(`goals.meaning.${goal}`), kind);
