/** How much of the past a plan's rules can see. */
import type { PlanRule } from "../model/plan/rule-rows";
import type { Reach } from "./define/define-rule";
import { isDate } from "./define/periods";
import { kindNamed } from "./kinds";

/** Enough for rest, weekly hours and any kind that does not say. */
const LEAST_DAYS = 28;

export const reachOf = (rule: PlanRule): Reach => kindNamed(rule.kind)?.reach?.(rule) ?? 0;

export interface Sight {
  /** The days of history, before the first shift, that bear on any rule. */
  days: number;
  /** Whether any counts over a whole period of the plan. */
  seesPeriod: boolean;
  /** The dates that are named by those which count all the history. Null where none does. */
  carriedDates: string[] | null;
}

export function sightOf(rules: readonly PlanRule[]): Sight {
  const reaches = rules.map(reachOf);
  const carrying = rules.filter((_, at) => reaches[at] === "totals");
  return {
    days: reaches.reduce((most: number, each) => (typeof each === "number" ? Math.max(most, each) : most), LEAST_DAYS),
    seesPeriod: reaches.includes("period"),
    carriedDates: carrying.length > 0 ? carrying.flatMap(({ days }) => days.filter(isDate)) : null,
  };
}
