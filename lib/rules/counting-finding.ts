/** What counting can show of a plan before any search. */
import type { Fact } from "../wording/fact";
import type { Source } from "./primitives/primitive";

/** Each claim holds for every rota that breaks no limit. */
export type Claim =
  /** One of the rules in `of` is broken. */
  | { kind: "broken" }
  /** Some place is open. */
  | { kind: "open" }
  /** One of the rules in `of` is broken if this worker has this job. */
  | { kind: "barred"; worker: number; job: number }
  /** The rule in `of` picks nobody or no job. */
  | { kind: "idle" };

export interface Finding {
  claim: Claim;
  /** The rules that it is about. */
  of: Source[];
  /** The limits that stand in their way. */
  against: Source[];
  fact: Fact;
}

/** Sums of minutes and money are not exact, and a warning must never rest on rounding. */
export const isBelow = (amount: number, wanted: number): boolean => amount < wanted - 1e-4;

const STEPS_A_CHECK = 4_000_000;

/** Keeps a check quick on any plan. One that runs out leaves warnings out, and never makes one up. */
export class Effort {
  private left = STEPS_A_CHECK;

  /** Whether there was enough left. */
  spend(steps: number): boolean {
    this.left -= steps;
    return this.left > 0;
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }
}
