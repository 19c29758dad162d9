import type { Access } from "../../base/access";
import type { Prisma } from "../../db/generated/client";
import { viewPlan } from "../../db/plan/scope";
import { goalsFor, type Goal } from "../../model/plan/aims";
import { refusalsFor } from "../../model/plan/stable-refusals";
import type { Fact } from "../../wording/fact";
import { anyHasPriority } from "../rankings/ranking-pages";

export interface GoalChoices {
  offered: Goal[];
  /** Why `stable` would be refused, if it is offered. */
  refusals: Fact[];
  hasRankings: boolean;
  hasGroups: boolean;
}

/** Reads no pairs, so that every page of a large plan can ask. */
export function getGoalChoices(access: Access, planId: string): Promise<GoalChoices> {
  return viewPlan(access, planId, async (tx, { goal }) => {
    const named = { select: { key: true, name: true }, orderBy: { id: "asc" } } as const;
    const jobs = (where: Prisma.JobWhereInput): Promise<{ key: string; name: string | null }[]> =>
      tx.job.findMany({ ...named, where: { planId, ...where } });
    const first = { select: { id: true } } as const;
    const traits = {
      hasPriorities: await anyHasPriority(tx, planId),
      hasRankings: Boolean(await tx.ranking.findFirst({ ...first, where: { planId } })),
      isRota: Boolean(await tx.job.findFirst({ ...first, where: { planId, start: { not: null } } })),
    };
    const offered = goalsFor(traits, goal);
    const hasGroups = Boolean(await tx.job.findFirst({ ...first, where: { planId, group: { not: null } } }));
    const choices = { offered, hasRankings: traits.hasRankings, hasGroups };
    if (!offered.includes("stable")) return { ...choices, refusals: [] };
    const refusals = refusalsFor({
      timed: await jobs({ start: { not: null } }),
      rules: await tx.planRule.count({ where: { planId } }),
      wishes: await tx.wish.count({ where: { planId } }),
      withMinimum: await jobs({ minimum: { gt: 1 } }),
      groupsWithMinimum: await tx.group.findMany({
        ...named,
        select: { key: true },
        where: { planId, minimum: { gt: 0 } },
      }),
      withExtras: await jobs({ extra: { gt: 0 } }),
      withWeight: await jobs({ weight: { not: null } }),
      takingSeveral: await tx.worker.findMany({ ...named, where: { planId, maxJobs: { gt: 1 } } }),
      rankingAlone: await jobs({ groupRow: { capacity: { not: null } }, rankings: { some: {} } }),
    });
    return { ...choices, refusals };
  });
}
