import type { Access } from "../auth/access";
import type { Aims } from "../plan/aims";
import { emptyPlan, type Plan, type ShiftRules, type Unlisted } from "../plan/plan";
import { MAX_NAME_LENGTH, type PlanDetails } from "../plan/details";
import { zoneNamed } from "../plan/time/zone";
import { database } from "./client";
import { copyContent, writeContent } from "./content";
import { ENTRY_COLUMNS, entryOf, type ResultEntry } from "./results";
import { aimsOf, editPlan, planNotFound, planWhere, shiftRulesOf, viewPlan, type PlanRecord } from "./scope";

export interface PlanOverview extends PlanRecord {
  workers: number;
  jobs: number;
  /** Whether some job has times. */
  isRota: boolean;
  latest: ResultEntry | null;
}

/** The latest changed first. */
export const listPlans = (access: Access): Promise<PlanOverview[]> => overviews({ workspaceId: access.workspaceId });

export async function getPlan(access: Access, planId: string): Promise<PlanOverview> {
  return (await overviews(planWhere(access, planId))).at(0) ?? planNotFound();
}

export function createPlan(
  { workspaceId }: Access,
  details: PlanDetails,
  content: Plan = emptyPlan(),
): Promise<string> {
  return database().$transaction(async (tx) => {
    const { id } = await tx.plan.create({ data: { workspaceId, name: details.name, kind: details.kind } });
    const zone = content.shiftRules.zone ?? zoneNamed(details.zone ?? "");
    await writeContent(tx, id, { ...content, shiftRules: { ...content.shiftRules, zone } });
    return id;
  });
}

export async function renamePlan(access: Access, planId: string, { name, kind }: PlanDetails): Promise<void> {
  const { count } = await database().plan.updateMany({ where: planWhere(access, planId), data: { name, kind } });
  if (count === 0) planNotFound();
}

/** Copies the tables and settings, and no results. */
export function duplicatePlan(access: Access, planId: string): Promise<string> {
  return viewPlan(access, planId, async (tx, plan) => {
    const { workspaceId, name, kind, unlisted } = plan;
    const suffix = " (copy)";
    const copyName = name.slice(0, MAX_NAME_LENGTH - suffix.length).toWellFormed() + suffix;
    const settings = { unlisted, ...aimsOf(plan), ...shiftRulesOf(plan) };
    const { id } = await tx.plan.create({ data: { workspaceId, name: copyName, kind, ...settings } });
    await copyContent(tx, planId, id);
    return id;
  });
}

export async function deletePlan(access: Access, planId: string): Promise<void> {
  const { count } = await database().plan.deleteMany({ where: planWhere(access, planId) });
  if (count === 0) planNotFound();
}

export async function setUnlisted(access: Access, planId: string, unlisted: Unlisted): Promise<void> {
  await editPlan(access, planId, (tx) => tx.plan.update({ where: { id: planId }, data: { unlisted } }));
}

export async function setAims(access: Access, planId: string, aims: Partial<Aims>): Promise<void> {
  await editPlan(access, planId, (tx) => tx.plan.update({ where: { id: planId }, data: aims }));
}

export async function setShiftRules(access: Access, planId: string, rules: Partial<ShiftRules>): Promise<void> {
  await editPlan(access, planId, (tx) => tx.plan.update({ where: { id: planId }, data: rules }));
}

async function overviews(where: { workspaceId: string; id?: string }): Promise<PlanOverview[]> {
  const plans = await database().plan.findMany({ where, orderBy: { updatedAt: "desc" } });
  // Prisma's `_count` and nested `take` would go through every plan's rows.
  const inPlans = { planId: { in: plans.map(({ id }) => id) } };
  const [workers, jobs, latest] = await Promise.all([
    database().worker.groupBy({ by: ["planId"], where: inPlans, _count: true }),
    database().job.groupBy({ by: ["planId"], where: inPlans, _count: { _all: true, start: true } }),
    database().result.findMany({
      where: { OR: plans.map(({ id, lastResult }) => ({ planId: id, number: lastResult })) },
      select: { planId: true, ...ENTRY_COLUMNS },
    }),
  ]);
  return plans.map((plan) => {
    const isOwn = ({ planId }: { planId: string }): boolean => planId === plan.id;
    const result = latest.find(isOwn);
    return {
      ...plan,
      workers: workers.find(isOwn)?._count ?? 0,
      jobs: jobs.find(isOwn)?._count._all ?? 0,
      isRota: Boolean(jobs.find(isOwn)?._count.start),
      latest: result ? entryOf(result, plan) : null,
    };
  });
}
