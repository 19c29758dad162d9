/** Rules to begin with, fitted to a plan's own types and skills. They are common practice, and not anyone's law. */
import { distinctBy } from "../base/lists";
import type { ShiftRules } from "../model/plan/plan";
import type { PlanRule } from "../model/plan/rule-rows";
import { fold } from "../model/plan/skills";
import { perOf } from "./define/periods";
import { keyOfLabels } from "./define/scope";
import { STRENGTHS } from "./sentence";
import { rolesIn, type Role, type Roles, type Staffed } from "./starting-sets-roles";

export const STARTING_SETS = ["ward", "shop", "onCall"] as const;
export type StartingSet = (typeof STARTING_SETS)[number];

export type SettingChange = { rest: number } | { perDay: number };

export type Suggestion = ({ rule: PlanRule } | { setting: SettingChange }) & {
  /** Whether the plan has this already, or a rule that bounds the same thing. */
  isPresent: boolean;
};

export interface Fitted {
  suggestions: Suggestion[];
  /** What the plan lacks, for which some rules were left out. */
  missing: Role[];
}

/** Its skills, types and `then` are the plan's labels that play these roles. It is made once for each such skill. */
interface Template extends Partial<Pick<PlanRule, "per" | "least" | "most" | "weight">> {
  kind: string;
  skill?: Role;
  type?: Role;
  then?: Role;
  days?: string[];
}

const { important, nice } = STRENGTHS;
const WEEKEND = ["sat", "sun"];

const SETS: Record<StartingSet, (Template | SettingChange)[]> = {
  ward: [
    { rest: 11 },
    { perDay: 1 },
    { kind: "cover", skill: "senior", least: 1 },
    { kind: "hours", most: 48, per: "week" },
    { kind: "days-in-a-row", most: 5 },
    { kind: "days-in-a-row", least: 2, weight: important },
    { kind: "days-off-in-a-row", least: 2, weight: important },
    { kind: "days-in-a-row", type: "night", most: 4 },
    { kind: "days-in-a-row", type: "night", least: 2, weight: important },
    { kind: "off-after", type: "night", least: 2 },
    { kind: "even", type: "night", most: 3, weight: nice },
    { kind: "whole-weekends", weight: important },
    { kind: "weekends-in-a-row", most: 1, weight: important },
    { kind: "only-with", skill: "junior", then: "senior" },
    { kind: "jobs", skill: "agency", most: 0, weight: important },
  ],
  shop: [
    { rest: 11 },
    { perDay: 1 },
    { kind: "hours", most: 48, per: "week" },
    { kind: "jobs", most: 5, per: "week", weight: important },
    { kind: "days-in-a-row", most: 6 },
    { kind: "days-off-in-a-row", least: 2, weight: nice },
    { kind: "not-after", type: "closing", then: "opening", weight: important },
    { kind: "weekends-in-a-row", most: 3, weight: nice },
    { kind: "even", days: WEEKEND, most: 2, weight: nice },
    { kind: "only-with", skill: "junior", then: "senior", weight: important },
    { kind: "jobs", skill: "agency", most: 0, weight: important },
  ],
  onCall: [
    { kind: "days-in-a-row", type: "call", most: 1, weight: important },
    { kind: "jobs", type: "call", most: 2, per: "7" },
    { kind: "off-after", type: "call", least: 1, weight: nice },
    { kind: "weekends-in-a-row", type: "call", most: 1, weight: important },
    { kind: "even", type: "call", most: 1, weight: important },
    { kind: "even", type: "call", days: WEEKEND, most: 1, weight: important },
  ],
};

export function fitted(
  set: StartingSet,
  plan: Staffed & { rules: readonly PlanRule[]; shiftRules: ShiftRules },
): Fitted {
  const roles = rolesIn(plan);
  const { rest, perDay } = plan.shiftRules;
  const bounded = new Set(plan.rules.flatMap(subjectsOf));
  const missing = new Set<Role>();
  const suggestions = SETS[set].flatMap((entry): Suggestion[] => {
    if (!("kind" in entry)) return [{ setting: entry, isPresent: "rest" in entry ? rest > 0 : perDay !== null }];
    const lacking = [entry.skill, entry.type, entry.then]
      .filter((role) => role !== undefined)
      .filter((role) => !roles[role]);
    for (const role of lacking) missing.add(role);
    if (lacking.length > 0) return [];
    return rulesOf(entry, roles).map((rule) => ({
      rule,
      isPresent: subjectsOf(rule).some((each) => bounded.has(each)),
    }));
  });
  return { suggestions, missing: [...missing] };
}

function rulesOf({ skill, type, then, ...given }: Template, roles: Roles): PlanRule[] {
  const labelsOf = (role?: Role): string[] => distinctBy((role && roles[role]) ?? [], fold);
  const blank = { workers: [], days: [], per: null, least: null, most: null, weight: null };
  const skills = skill ? labelsOf(skill).map((label) => [label]) : [[]];
  return skills.map((each) => ({ ...blank, ...given, skills: each, types: labelsOf(type), then: labelsOf(then) }));
}

/** What a rule bounds, from below and from above, whatever its numbers and its strength. */
function subjectsOf({ kind, workers, skills, types, days, per, least, most, then }: PlanRule): string[] {
  const subject = [fold(kind), perOf(per), ...[workers, skills, types, days, then].map(keyOfLabels)].join("\0");
  const sides = [...(least === null ? [] : ["least"]), ...(most !== null || least === null ? ["most"] : [])];
  return sides.map((side) => `${side} ${subject}`);
}
