/** The shifts that were worked before the plan: a screenful, one at a time, or all that another plan knows of. */
import type { Access } from "../../base/access";
import { spanFact, type Span } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../../base/paging";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { itemNotFound, searchFilter } from "../../db/plan/items";
import { addRuleRows, readRuleRows, removeRuleRows } from "../../db/plan/rule-tables";
import { editPlan, viewPlan } from "../../db/plan/scope";
import { breakConflict, SCHEMAS } from "../../model/plan/fields";
import { identityOf } from "../../model/plan/identity";
import { isTimed } from "../../model/plan/plan";
import type { PastShift } from "../../model/plan/rule-rows";
import { inColumn, readRow } from "../../model/plan/table-schema";
import { datedEnd } from "../../model/plan/time-forms";
import { recorderOf } from "../../model/result/result-past";
import { recordFinder } from "../../model/rota/past";
import { fact, fileName, reference } from "../../wording/fact";
import { getSizedPlan } from "../plans/plans";
import { loadWithResult } from "../results/plan-to-solve";
import type { Person } from "./rule-context";
import type { PastShiftForm } from "./rule-forms";
import { PERSON } from "./wishes";

export interface HistoryEntry extends Omit<PastShift, "worker"> {
  id: number;
  worker: Person;
}

export interface HistoryPage extends Page<HistoryEntry> {
  /** The workspace's other rotas that have a result, the latest changed first. */
  sources: { id: string; name: string }[];
}

export interface Taken {
  added: number;
  /** How many people of the other plan this one does not have. */
  strangers: number;
}

const MOST_SOURCES = 50;

export function listHistory(access: Access, planId: string, { search, page }: PageRequest): Promise<HistoryPage> {
  return viewPlan(access, planId, async (tx, { workspaceId }) => {
    const where = { planId, ...(search && { worker: searchFilter(search) }) };
    const position = positionOf(page, await tx.pastShift.count({ where }), PAGE_SIZE);
    const items = await tx.pastShift.findMany({
      where,
      select: { id: true, worker: PERSON, start: true, end: true, types: true, breakMinutes: true },
      orderBy: [{ workerId: "asc" }, { start: "asc" }, { id: "asc" }],
      skip: offsetOf(position),
      take: PAGE_SIZE,
    });
    const sources = await tx.plan.findMany({
      where: { workspaceId, id: { not: planId }, lastResult: { gt: 0 }, jobs: { some: { start: { not: null } } } },
      select: { id: true, name: true },
      orderBy: { updatedAt: "desc" },
      take: MOST_SOURCES,
    });
    return { ...position, items, sources };
  });
}

async function firstStartIn(tx: Transaction, planId: string): Promise<string | undefined> {
  return (await tx.job.aggregate({ where: { planId }, _min: { start: true } }))._min.start ?? undefined;
}

const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export function addPastShift(access: Access, planId: string, { workerId, ...form }: PastShiftForm): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const worker = (await tx.worker.findFirst({ where: { planId, id: workerId } })) ?? itemNotFound();
    const times = { start: form.start, end: datedEnd(form.end, form.start) };
    const cells = { worker: worker.key, ...times, type: form.types.join(";"), break: form.breakMinutes };
    const shift = readRow<PastShift>(SCHEMAS.history, cells);
    const { start, end } = shift;
    if (!start || !end) throw new InputError(fact("historyRow.noTimes"));
    const conflict = end > start ? breakConflict(shift) : inColumn("end", fact("job.endNotAfterStart", { end }));
    if (conflict) throw new InputError(conflict);
    const first = await firstStartIn(tx, planId);
    if (first !== undefined && start >= first) throw new InputError(fact("history.notBefore", { first }));
    const clash = (await tx.pastShift.findMany({ where: { planId, workerId } })).find((each) =>
      overlaps(each, { start, end }),
    );
    if (clash)
      throw new InputError(fact("history.overlaps", { worker: reference("worker", worker), span: spanFact(clash) }));
    await addRuleRows(tx, planId, "history", [shift]);
    await logActivity(tx, access, planId, { code: "activity.addedPastShift", workerId });
  });
}

export function removePastShift(access: Access, planId: string, id: number): Promise<void> {
  return editPlan(access, planId, async (tx) => {
    const { workerId } = (await tx.pastShift.findFirst({ where: { planId, id } })) ?? itemNotFound();
    await removeRuleRows(tx, planId, "history", [id]);
    await logActivity(tx, access, planId, { code: "activity.removedPastShift", workerId });
  });
}

/** Adds the other plan's shifts that start before this one's first, for the people that both have by the same key. */
export async function takeHistory(access: Access, planId: string, sourceId: string): Promise<Taken> {
  await getSizedPlan(access, planId);
  const { name, finalResult, publishedResult, lastResult } = await getSizedPlan(access, sourceId);
  const shifts = await shiftsOfResult(access, sourceId, finalResult ?? publishedResult ?? lastResult);
  return editPlan(access, planId, async (tx) => {
    const first = await firstStartIn(tx, planId);
    if (first === undefined) throw new InputError(fact("starting.noShifts"));
    const keys = new Set(
      (await tx.worker.findMany({ where: { planId }, select: { key: true } })).map(({ key }) => key),
    );
    const known = new Map<string, Span[]>();
    for (const shift of await readRuleRows(tx, planId, "history")) appendTo(known, shift.worker, shift);
    const earlier = shifts.filter(({ start }) => start < first);
    const added = earlier.filter(
      (shift) => keys.has(shift.worker) && !known.get(shift.worker)?.some((each) => overlaps(each, shift)),
    );
    if (added.length === 0)
      throw new InputError(fact("history.nothingToTake", { plan: name, hasEarlier: earlier.length > 0 }));
    await addRuleRows(tx, planId, "history", added);
    await logActivity(tx, access, planId, {
      code: "activity.tookHistory",
      params: { plan: fileName(name), count: added.length },
    });
    return {
      added: added.length,
      strangers: new Set(earlier.map(({ worker }) => worker).filter((key) => !keys.has(key))).size,
    };
  });
}

/** A shift that has started goes by the record of who worked it, and any other by the result. */
async function shiftsOfResult(access: Access, planId: string, number: number): Promise<PastShift[]> {
  const { solvable: plan, past, saved } = await loadWithResult(access, planId, number, "whole");
  const keyOf = new Map(plan.workers.map((worker) => [identityOf(worker), worker.key]));
  const [recordOf, plannedOf] = [recordFinder(past), recorderOf(saved.report)];
  return plan.jobs.filter(isTimed).flatMap((job) => {
    const { start, end, types, breakMinutes } = job;
    const people = (recordOf(job) ?? plannedOf(job))?.people ?? [];
    return people.map(({ identity, key }) => ({ worker: keyOf.get(identity) ?? key, start, end, types, breakMinutes }));
  });
}
