/** What leaves the goal `stable` undefined. */
import { InputError } from "../../base/errors";
import { fact, joined, listFirst, reference, type Fact, type List, type Side } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import { groupLimits, hasMinimum, isTimed, type Keyed, type Plan } from "./plan";

export interface StableObstacles {
  timed: Keyed[];
  /** How many rows these tables have. */
  rules: number;
  wishes: number;
  withMinimum: Keyed[];
  groupsWithMinimum: Keyed[];
  withExtras: Keyed[];
  withWeight: Keyed[];
  takingSeveral: Keyed[];
  /** Jobs with a ranking of their own, in a group with a limit. */
  rankingAlone: Keyed[];
}

const MOST_NAMES = 3;

export const wantsStable = ({ aims }: Pick<Plan, "aims">): boolean => aims.goal === "stable";

function obstaclesIn(plan: Plan): StableObstacles {
  const { workers, jobs, groups, rules, wishes, rankings } = plan;
  const limits = groupLimits(plan);
  const ranking = new Set<string>();
  for (const { job } of rankings) if (job !== null) ranking.add(job);
  return {
    timed: jobs.filter(isTimed),
    rules: rules.length,
    wishes: wishes.length,
    withMinimum: jobs.filter(hasMinimum),
    groupsWithMinimum: groups.filter(({ minimum }) => minimum),
    withExtras: jobs.filter(({ extra }) => extra),
    withWeight: jobs.filter(({ weight }) => weight !== null),
    takingSeveral: workers.filter(({ maxJobs }) => (maxJobs ?? 1) > 1),
    rankingAlone: jobs.filter(({ key, group }) => ranking.has(key) && group !== null && limits.has(group)),
  };
}

/** Each says what is in the way, and the remedy. */
export function refusalsFor(obstacles: StableObstacles): Fact[] {
  const { timed, rules, wishes, withMinimum, groupsWithMinimum, withExtras, withWeight } = obstacles;
  const { takingSeveral, rankingAlone } = obstacles;
  const named = (side: Side, items: Keyed[]): { count: number; names: List } => ({
    count: items.length,
    names: listFirst(items, MOST_NAMES, (item) => reference(side, item)),
  });
  // Nobody would take the times out of a rota, so the rest would be noise.
  if (timed.length > 0) return [fact("stable.refused.times", named("job", timed))];
  return [
    rules > 0 && fact("stable.refused.rules", { count: rules }),
    wishes > 0 && fact("stable.refused.wishes", { count: wishes }),
    withMinimum.length > 0 && fact("stable.refused.minimum", named("job", withMinimum)),
    groupsWithMinimum.length > 0 && fact("stable.refused.groupMinimum", named("group", groupsWithMinimum)),
    withExtras.length > 0 && fact("stable.refused.extra", named("job", withExtras)),
    withWeight.length > 0 && fact("stable.refused.weight", named("job", withWeight)),
    takingSeveral.length > 0 && fact("stable.refused.maxJobs", named("worker", takingSeveral)),
    rankingAlone.length > 0 && fact("stable.refused.ownRanking", named("job", rankingAlone)),
  ].filter((refusal) => refusal !== false);
}

export const stableRefusals = (plan: Plan): Fact[] => refusalsFor(obstaclesIn(plan));

export const refusedFact = (refusals: Fact[], kind: PlanKind): Fact =>
  fact("stable.refused", { kind, refusals: joined("space", refusals) });

/** Does nothing under another goal. */
export function assertStableIsDefined(plan: Plan, kind: PlanKind = "general"): void {
  const refusals = wantsStable(plan) ? stableRefusals(plan) : [];
  if (refusals.length > 0) throw new InputError(refusedFact(refusals, kind));
}

export const stableWarnings = (plan: Plan): Fact[] =>
  wantsStable(plan) && plan.aims.evenGroups ? [fact("stable.ignoresEvenGroups")] : [];
