/** Stored rows that later edits have left behind. Each would be an error as a new row. */
import { JobTypes } from "../model/plan/job-types";
import { firstShiftOf, type Plan } from "../model/plan/plan";
import type { PastShift, Wish } from "../model/plan/rule-rows";
import { ruleChecker } from "./problems";

/** Those for a type that no job has. */
export function idleWishesIn({ wishes, jobs }: Plan): Wish[] {
  if (wishes.length === 0) return [];
  const [keys, types] = [new Set(jobs.map(({ key }) => key)), new JobTypes(jobs)];
  return wishes.filter(({ job }) => !keys.has(job) && types.find(job) === undefined);
}

/** The shifts that are not before the plan's first. */
export function lateHistoryIn(plan: Plan): PastShift[] {
  const first = plan.history.length > 0 ? firstShiftOf(plan) : undefined;
  return first ? plan.history.filter(({ start }) => start >= first.start) : [];
}

export function hasOutdatedRows(plan: Plan): boolean {
  if (idleWishesIn(plan).length + lateHistoryIn(plan).length > 0) return true;
  if (plan.rules.length === 0) return false;
  const problemsOf = ruleChecker(plan);
  return plan.rules.some((rule) => problemsOf(rule).some(({ level }) => level === "absent"));
}
