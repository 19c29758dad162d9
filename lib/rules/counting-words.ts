/** Pieces that counting's warnings share. */
import { dayFact, hoursFact } from "../base/calendar";
import { fact, type Fact } from "../wording/fact";
import type { Days, Measure } from "./counting-ceilings";
import type { Source } from "./primitives/primitive";

/** Such as " on Mon 1 Mar", to end a phrase. Nothing for the whole plan. */
export function daysFact({ first, last }: Days): Fact | string {
  if (first === -Infinity) return "";
  return fact("counting.days", { first: dayFact(first), last: first === last ? null : dayFact(last) });
}

export const amountFact = (amount: number, measure: Measure): Fact =>
  measure === "minutes" ? hoursFact(amount) : fact("counting.jobs", { count: amount });

/** Such as: rule 3, or the hours of rest. */
export const sourceFact = (source: Source): Fact =>
  typeof source === "number"
    ? fact("counting.rule", { number: source + 1 })
    : fact("counting.setting", { source: source === "period_jobs" ? "max_jobs" : source });
