/** Who did what. */

import type { Access } from "../../base/access";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import { database } from "../../db/client";
import { planWhere } from "../../db/plan/scope";

export interface ActivityEntry {
  id: number;
  actor: string;
  via: string | null;
  text: string;
  planId: string | null;
  planName: string | null;
  resultNumber: number | null;
  createdAt: Date;
}

/** The latest first, of the whole workspace or of one plan. */
export async function listActivity(access: Access, page: number, planId?: string): Promise<Page<ActivityEntry>> {
  const where = { workspaceId: access.workspaceId, planId: planId && planWhere(access, planId).id };
  const position = positionOf(page, await database().activity.count({ where }), PAGE_SIZE);
  const rows = await database().activity.findMany({
    where,
    include: { plan: { select: { name: true } } },
    orderBy: { id: "desc" },
    skip: offsetOf(position),
    take: PAGE_SIZE,
  });
  const workers = await database().worker.findMany({
    where: { OR: rows.flatMap(({ planId, workerId }) => (planId && workerId ? { planId, id: workerId } : [])) },
  });
  const items = rows.map(({ id, actor, via, verb, workerId, detail, planId, plan, resultNumber, createdAt }) => {
    const worker = workers.find((each) => each.planId === planId && each.id === workerId);
    const name = workerId !== null && (worker?.name ?? worker?.key ?? "someone who has since been removed");
    const text = [verb, name, detail].filter(Boolean).join(" ");
    return { id, actor, via, text, planId, planName: plan?.name ?? null, resultNumber, createdAt };
  });
  return { ...position, items };
}
