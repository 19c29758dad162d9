/** Wishes: a screenful, or one at a time. */
import type { Access } from "../../base/access";
import { dayFact, dayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { itemNotFound, searchFilter } from "../../db/plan/items";
import { addRuleRows, removeRuleRows } from "../../db/plan/rule-tables";
import { editPlan, viewPlan } from "../../db/plan/scope";
import { readDecimal, tidy } from "../../model/plan/cells";
import type { Wish } from "../../model/plan/rule-rows";
import { shiftFact } from "../../model/plan/shift-words";
import { fold } from "../../model/plan/skills";
import { readCell } from "../../model/plan/table-schema";
import { dateSchema } from "../../model/plan/time-forms";
import { fact, quoted, type Fact } from "../../wording/fact";
import { labelsIn, readContext, type Person } from "./rule-context";
import type { WishForm } from "./rule-forms";

export interface WishEntry extends Pick<Wish, "wish" | "weight"> {
  id: number;
  worker: Person;
  /** The job, or the jobs of a type. */
  what: Fact;
  about: WishForm["about"];
}

export const PERSON = { select: { id: true, key: true, name: true } };

export function listWishes(access: Access, planId: string, { search, page }: PageRequest): Promise<Page<WishEntry>> {
  return viewPlan(access, planId, async (tx) => {
    const named = searchFilter(search);
    const where = {
      planId,
      ...(search && { OR: [{ worker: named }, { job: named }, searchFilter(search, ["type"])] }),
    };
    const position = positionOf(page, await tx.wish.count({ where }), PAGE_SIZE);
    const rows = await tx.wish.findMany({
      where,
      include: { worker: PERSON, job: true },
      orderBy: [{ workerId: "asc" }, { position: "asc" }, { id: "asc" }],
      skip: offsetOf(position),
      take: PAGE_SIZE,
    });
    const items = rows.map(({ id, worker, wish, weight, job, type }) => ({
      id,
      worker,
      wish,
      weight,
      what: job ? shiftFact(job) : fact("rule.jobs", { count: 2, types: type }),
      about: job ? { jobId: job.id } : { type: type ?? "" },
    }));
    return { ...position, items };
  });
}

/** It takes the place of any wish that the worker had about the same job or type. */
export function addWish(access: Access, planId: string, { workerId, wish, about, ...form }: WishForm): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const worker = (await tx.worker.findFirst({ where: { planId, id: workerId } })) ?? itemNotFound();
    const weight = readCell("weight", readDecimal, tidy(form.weight));
    const meant = await meantBy(tx, planId, about);
    const isMeant = ({ jobId, type }: { jobId: number | null; type: string | null }): boolean =>
      meant.some(({ id, key }) => (id === undefined ? type !== null && fold(type) === fold(key) : id === jobId));
    const former = (await tx.wish.findMany({ where: { planId, workerId } })).filter(isMeant);
    await removeRuleRows(
      tx,
      planId,
      "wishes",
      former.map(({ id }) => id),
    );
    await addRuleRows(
      tx,
      planId,
      "wishes",
      meant.map(({ key }) => ({ worker: worker.key, job: key, wish, weight })),
    );
    await logActivity(tx, access, planId, { code: "activity.addedWish", workerId });
  });
}

/** Jobs, or a type, which has no id. */
async function meantBy(
  tx: Transaction,
  planId: string,
  about: WishForm["about"],
): Promise<{ id?: number; key: string }[]> {
  if ("jobId" in about) return [(await tx.job.findFirst({ where: { planId, id: about.jobId } })) ?? itemNotFound()];
  if ("day" in about) {
    const day = dateSchema.safeParse(about.day).data;
    if (!day) throw new InputError(fact("form.badDate"));
    const jobs = await tx.job.findMany({ where: { planId, start: { startsWith: day } }, orderBy: { start: "asc" } });
    if (jobs.length === 0) throw new InputError(fact("wishes.emptyDay", { day: dayFact(dayOf(day)) }));
    return jobs;
  }
  const type = labelsIn(await readContext(tx, planId)).types.find((each) => fold(each) === fold(about.type));
  if (type === undefined) throw new InputError(fact("rule.unknownType", { given: quoted(about.type), nearest: null }));
  if ((await tx.job.count({ where: { planId, key: type } })) === 0) return [{ key: type }];
  // A wish that named the type would be read as one for the job with that key.
  return tx.job.findMany({ where: { planId, types: { has: type } }, orderBy: { id: "asc" } });
}

export function removeWish(access: Access, planId: string, id: number): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const { workerId } = (await tx.wish.findFirst({ where: { planId, id } })) ?? itemNotFound();
    await removeRuleRows(tx, planId, "wishes", [id]);
    await logActivity(tx, access, planId, { code: "activity.removedWish", workerId });
  });
}
