/** Who did what. */

import type { Access } from "../../base/access";
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import { database } from "../../db/client";
import { planWhere } from "../../db/plan/scope";
import type { Code } from "../../wording/en";
import { fact, reference, type Fact, type Params } from "../../wording/fact";
import { readNotes } from "../results/result-notes";

export interface ActivityEntry {
  id: number;
  actor: string;
  via: string | null;
  event: Fact;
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
    include: { plan: { select: { name: true, kind: true } } },
    orderBy: { id: "desc" },
    skip: offsetOf(position),
    take: PAGE_SIZE,
  });
  const workers = await database().worker.findMany({
    where: { OR: rows.flatMap(({ planId, workerId }) => (planId && workerId ? { planId, id: workerId } : [])) },
  });
  const notes = await readNotes(
    database(),
    rows.flatMap(({ planId, resultNumber }) => (planId && resultNumber ? { planId, number: resultNumber } : [])),
  );
  const items = rows.map(({ id, actor, via, code, params, workerId, planId, plan, resultNumber, createdAt }) => {
    const found = workers.find((each) => each.planId === planId && each.id === workerId);
    const worker = found ? reference("worker", found) : workerId === null ? null : fact("activity.someoneRemoved");
    const note = notes.find((each) => each.planId === planId && each.number === resultNumber)?.note ?? null;
    const event = fact(code as Code, { ...(params as Params), worker, note, kind: plan?.kind ?? "general" });
    return { id, actor, via, event, planId, planName: plan?.name ?? null, resultNumber, createdAt };
  });
  return { ...position, items };
}
