/** A fix or a new rule as a change to a plan's tables, and the change that takes it back. */
import type { Fact } from "../../wording/fact";
import { assertWithinLimit } from "../plan/limits";
import {
  allocatePairs,
  jobLimitIn,
  NO_RANK,
  pairText,
  type KeyPair,
  type Plan,
  type Rule,
  type TimeOff,
} from "../plan/plan";
import type { PlanRule } from "../plan/rule-rows";
import type { Fix } from "./result";

/** A pair with the rule that it is to have, or none. */
export interface RuleChange extends KeyPair {
  rule: Rule | null;
}

/** Stored with results, so a shape may be added here but never changed. */
export type Edit =
  | { kind: "capacity"; job: string; capacity: number }
  | { kind: "group"; group: string; capacity: number }
  | { kind: "overrides"; changes: RuleChange[] }
  | { kind: "max_jobs"; worker: string; maxJobs: number | null }
  | { kind: "eligibility"; worker: string; job: string; listed: boolean }
  | { kind: "max_weekly_hours"; worker: string; maxWeeklyHours: number | null }
  | { kind: "skills"; worker: string; skills: string[] }
  | { kind: "time_off"; spell: TimeOff; isOff: boolean; changes: RuleChange[] }
  /** Takes out this row of the rules table, from 1, or puts `rule` in as that row. */
  | { kind: "rule"; number: number; rule: PlanRule | null }
  /** Who worked the shift `job` becomes as the result that is saved with this says. */
  | { kind: "correction"; job: string; changes: RuleChange[] };

/** How to take back the change that led to a result. */
export interface Undo {
  edit: Edit;
  /** The number of the result from before the change. */
  earlier: number;
  /** What the change was. */
  change: Fact;
}

export interface FixedPlan {
  plan: Plan;
  edit: Edit;
  reverse: Edit;
}

/** `fix` must come from a result of `solved`, which is this plan with its past, and may have higher limits for that. */
export function withFix(plan: Plan, fix: Fix, solved: Plan = plan): FixedPlan {
  const positionOf = (items: { key: string }[], wanted: string): number => items.findIndex(({ key }) => key === wanted);
  switch (fix.kind) {
    case "capacity": {
      const at = positionOf(plan.jobs, fix.job);
      const reverse = { kind: fix.kind, job: fix.job, capacity: plan.jobs[at].capacity };
      const capacity = reverse.capacity + 1;
      const jobs = plan.jobs.with(at, { ...plan.jobs[at], capacity });
      return { plan: { ...plan, jobs }, edit: { ...reverse, capacity }, reverse };
    }
    case "group": {
      const at = positionOf(plan.groups, fix.group);
      const reverse = { kind: fix.kind, group: fix.group, capacity: plan.groups[at].capacity ?? 0 };
      const capacity = (solved.groups[at].capacity ?? 0) + 1;
      const groups = plan.groups.with(at, { ...plan.groups[at], capacity });
      return { plan: { ...plan, groups }, edit: { ...reverse, capacity }, reverse };
    }
    case "max_jobs": {
      const at = positionOf(plan.workers, fix.worker);
      const reverse = { kind: fix.kind, worker: fix.worker, maxJobs: plan.workers[at].maxJobs };
      const maxJobs = jobLimitIn(solved)(solved.workers[at]) + 1;
      const workers = plan.workers.with(at, { ...plan.workers[at], maxJobs });
      return { plan: { ...plan, workers }, edit: { ...reverse, maxJobs }, reverse };
    }
    case "max_weekly_hours": {
      const at = positionOf(plan.workers, fix.worker);
      const reverse = { kind: fix.kind, worker: fix.worker, maxWeeklyHours: plan.workers[at].maxWeeklyHours };
      const workers = plan.workers.with(at, { ...plan.workers[at], maxWeeklyHours: fix.hours });
      return { plan: { ...plan, workers }, edit: { ...reverse, maxWeeklyHours: fix.hours }, reverse };
    }
    case "skill": {
      const at = positionOf(plan.workers, fix.worker);
      const reverse = { kind: "skills" as const, worker: fix.worker, skills: plan.workers[at].skills };
      const skills = [...reverse.skills, fix.skill];
      const workers = plan.workers.with(at, { ...plan.workers[at], skills });
      return { plan: { ...plan, workers }, edit: { ...reverse, skills }, reverse };
    }
    case "eligibility": {
      const size = plan.listed.rank.length;
      assertWithinLimit("pairs", size + 1);
      const pair = { worker: positionOf(plan.workers, fix.worker), job: positionOf(plan.jobs, fix.job), rank: NO_RANK };
      const listed = allocatePairs(size + 1);
      for (const column of ["worker", "job", "rank"] as const) {
        listed[column].set(plan.listed[column]);
        listed[column][size] = pair[column];
      }
      const edit = { kind: fix.kind, worker: fix.worker, job: fix.job, listed: true };
      return { plan: { ...plan, listed }, edit, reverse: { ...edit, listed: false } };
    }
  }
}

/** The rota with the place filled as the fix says. Null for a fix that names no place. */
export function pairsAfterFix(pairs: KeyPair[], { takes, handsOver }: Fix): KeyPair[] | null {
  if (!takes) return null;
  if (!handsOver) return [...pairs, takes];
  const { job, to } = handsOver;
  return [...pairs.filter((pair) => pair.worker !== takes.worker || pair.job !== job), takes, { worker: to, job }];
}

/** Each pair may stand only once in `changes`. */
export function withRules(plan: Plan, changes: RuleChange[]): FixedPlan {
  const rules = new Map(plan.overrides.map((override) => [pairText(override), override]));
  const before = changes.map((change) => ({ ...change, rule: rules.get(pairText(change))?.rule ?? null }));
  for (const { rule, ...pair } of changes) {
    if (rule) rules.set(pairText(pair), { ...pair, rule });
    else rules.delete(pairText(pair));
  }
  assertWithinLimit("overrides", rules.size);
  return {
    plan: { ...plan, overrides: [...rules.values()] },
    edit: { kind: "overrides", changes },
    reverse: { kind: "overrides", changes: before },
  };
}
