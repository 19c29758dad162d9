/** One pair as the grid shows it, and the edits that change it. The browser and the store apply them alike. */
import type { Rule } from "./plan";

export interface PairState {
  /** Undefined when the pair is not listed, and null when it is listed with no rank. */
  rank?: number | null;
  rule: Rule | null;
}

/** Null takes a rank or a rule away. A rank lists its pair, and listing a pair that is there keeps its rank. */
export interface PairChange {
  listed?: boolean;
  rank?: number | null;
  rule?: Rule | null;
}

export interface PairEdit {
  before: PairState;
  after: PairState;
}

export function withChange(state: PairState, { listed, rank, rule = state.rule }: PairChange): PairState {
  if (listed === false) return { rule };
  return { rank: rank !== undefined ? rank : listed ? (state.rank ?? null) : state.rank, rule };
}

/** Takes back just what the edit changed, so that it leaves alone what someone else has done to the rest. */
export function reverseOf({ before, after }: PairEdit): PairChange {
  return {
    ...(before.rank !== after.rank && (before.rank === undefined ? { listed: false } : { rank: before.rank })),
    ...(before.rule !== after.rule && { rule: before.rule }),
  };
}

export const changesNothing = (edit: PairEdit): boolean => Object.keys(reverseOf(edit)).length === 0;

/** A pair in words that a conflict can quote. `rank` is undefined where the pair is not listed. */
export const pairValues = (rank: number | null | undefined, rule: Rule | null): { rank: string; rule: string } => ({
  rank: rank === undefined ? "not listed" : rank === null ? "listed" : `rank ${rank}`,
  rule: rule ?? "no rule",
});
