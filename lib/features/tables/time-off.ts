/** Time off: all of a plan's, a screenful of workers, or a spell at a time. */

import type { Access } from "../../base/access";
import { Clock } from "../../base/clock";
import type { Page, PageRequest } from "../../base/paging";
import { itemNotFound, pageOfItems, type Stored } from "../../db/plan/items";
import { editPlan, viewPlan } from "../../db/plan/scope";
import { identityOf } from "../../model/plan/identity";
import { assertWithinLimit } from "../../model/plan/limits";
import { isTimed, type Labelled, type TimeOff } from "../../model/plan/plan";
import { shiftFact } from "../../model/plan/shift-words";
import { bySpellStart, partOff, spellOf, type Spell } from "../../model/plan/spells";
import type { Fact } from "../../wording/fact";

export interface Absences extends Stored<Labelled> {
  spells: Spell[];
}

/** The columns by which a worker's spell is found. */
function timesOf(spell: Spell): Required<Omit<Spell, "type">> {
  const [start, end, first, last] = [spell.start, spell.end, spell.first, spell.last].map((time = "") =>
    time.replaceAll("\0", ""),
  );
  return { start, end, first, last };
}

/** With each worker's identity in place of their key, to hold against a result. */
export function loadTimeOff(access: Access, planId: string): Promise<TimeOff[]> {
  return viewPlan(access, planId, async (tx) => {
    const rows = await tx.timeOff.findMany({
      where: { planId },
      include: { worker: { select: { key: true, identity: true } } },
    });
    return rows.map((row) => ({ worker: identityOf(row.worker), ...spellOf(row) }));
  });
}

export function listTimeOff(access: Access, planId: string, request: PageRequest): Promise<Page<Absences>> {
  return viewPlan(access, planId, async (tx) => {
    const page = await pageOfItems(tx, planId, "workers", request);
    const rows = await tx.timeOff.findMany({ where: { planId, workerId: { in: page.items.map(({ id }) => id) } } });
    const spellsOf = (id: number): Spell[] =>
      rows.flatMap((row) => (row.workerId === id ? spellOf(row) : [])).sort(bySpellStart);
    return { ...page, items: page.items.map(({ id, key, name }) => ({ id, key, name, spells: spellsOf(id) })) };
  });
}

/** A pin would overrule the time off, so those on shifts still to come are removed. Returns these shifts. */
export function addTimeOff(access: Access, planId: string, workerId: number, spells: Spell[]): Promise<Fact[]> {
  return editPlan(access, planId, async (tx, { zone }) => {
    if ((await tx.worker.count({ where: { planId, id: workerId } })) === 0) itemNotFound();
    const own = { planId, workerId };
    await tx.timeOff.createMany({ data: spells.map((spell) => ({ ...own, ...spell })), skipDuplicates: true });
    const sick = spells.filter(({ type }) => type === "sick");
    // Someone may fall ill on days that they already have off.
    if (sick.length > 0)
      await tx.timeOff.updateMany({ where: { ...own, OR: sick.map(timesOf) }, data: { type: "sick" } });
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
    return freed.map(shiftFact);
  });
}

export function removeTimeOff(access: Access, planId: string, workerId: number, spell: Spell): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    if ((await tx.timeOff.deleteMany({ where: { planId, workerId, ...timesOf(spell) } })).count === 0) itemNotFound();
  });
}
