/** Time off: all of a plan's, a screenful of workers, or a spell at a time. */
import type { Access } from "../auth/access";
import { assertWithinLimit } from "../plan/limits";
import type { Page, PageRequest } from "../plan/paging";
import { isTimed, type Labelled, type TimeOff } from "../plan/plan";
import type { Span } from "../plan/time/calendar";
import { Clock } from "../plan/time/clock";
import { tellShift } from "../plan/time/shift-words";
import { bySpellStart, partOff } from "../plan/time/spells";
import type { Transaction } from "./client";
import { itemNotFound, pageOfItems, type Stored } from "./items";
import { editPlan, viewPlan, type PlanRecord } from "./scope";

export interface Absences extends Stored<Labelled> {
  spells: Span[];
}

export const loadTimeOff = (access: Access, planId: string): Promise<TimeOff[]> =>
  viewPlan(access, planId, readTimeOff);

/** For the store's own transactions. */
export function readTimeOff(tx: Transaction, { id }: PlanRecord): Promise<TimeOff[]> {
  return tx.$queryRaw<TimeOff[]>`
    SELECT worker."key" AS worker, "start", "end" FROM "TimeOff" AS spell
    JOIN "Worker" AS worker ON worker."planId" = spell."planId" AND worker."id" = spell."workerId"
    WHERE spell."planId" = ${id}::uuid ORDER BY "workerId", "start", "end"`;
}

export function listTimeOff(access: Access, planId: string, request: PageRequest): Promise<Page<Absences>> {
  return viewPlan(access, planId, async (tx) => {
    const page = await pageOfItems(tx, planId, "workers", request);
    const rows = await tx.timeOff.findMany({ where: { planId, workerId: { in: page.items.map(({ id }) => id) } } });
    const spellsOf = (id: number): Span[] =>
      rows.flatMap(({ workerId, start, end }) => (workerId === id ? { start, end } : [])).sort(bySpellStart);
    return { ...page, items: page.items.map(({ id, key, name }) => ({ id, key, name, spells: spellsOf(id) })) };
  });
}

/** A pin would overrule the time off, so those on shifts still to come are removed. Returns these shifts in words. */
export function addTimeOff(access: Access, planId: string, workerId: number, spells: Span[]): Promise<string[]> {
  return editPlan(access, planId, async (tx, { zone }) => {
    if ((await tx.worker.count({ where: { planId, id: workerId } })) === 0) itemNotFound();
    const own = { planId, workerId };
    await tx.timeOff.createMany({ data: spells.map((spell) => ({ ...own, ...spell })), skipDuplicates: true });
    assertWithinLimit("timeOff", await tx.timeOff.count({ where: { planId } }));

    const now = new Clock(zone).now();
    const pinned = await tx.job.findMany({
      where: { planId, overrides: { some: { workerId, rule: "pin" } } },
      orderBy: { start: "asc" },
    });
    const freed = pinned.filter(
      (job) => isTimed(job) && job.start > now && spells.some((spell) => partOff(spell, job)),
    );
    await tx.override.deleteMany({ where: { ...own, jobId: { in: freed.map(({ id }) => id) } } });
    return freed.map(tellShift);
  });
}

export function removeTimeOff(access: Access, planId: string, workerId: number, spell: Span): Promise<void> {
  const [start, end] = [spell.start, spell.end].map((time) => time.replaceAll("\0", ""));
  return editPlan(access, planId, async (tx) => {
    if ((await tx.timeOff.deleteMany({ where: { planId, workerId, start, end } })).count === 0) itemNotFound();
  });
}
