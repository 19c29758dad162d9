/** A plan's first rules: the starting sets, and types for shifts that have none. */
import type { Access } from "../../base/access";
import { tellClocks } from "../../base/calendar";
import { ConflictError, InputError } from "../../base/errors";
import type { Transaction } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { intList } from "../../db/bulk";
import { addRuleRows, readRuleRows } from "../../db/plan/rule-tables";
import { editPlan, shiftRulesOf, viewPlan, type PlanRecord } from "../../db/plan/scope";
import { isTimed } from "../../model/plan/plan";
import { TYPE_LIST } from "../../model/plan/rule-cells";
import { readCell } from "../../model/plan/table-schema";
import { fitted, type Fitted, type StartingSet, type Suggestion } from "../../rules/starting-sets";
import { likeShifts } from "../../rules/starting-sets-roles";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { readContext } from "./rule-context";

export interface Preview extends Fitted {
  suggestions: (Suggestion & { stamp: string })[];
}

/** Shifts with no type that could share one. */
export interface LikeShifts {
  /** What they have in common, which is also the type that is offered. */
  title: string;
  count: number;
  /** The first few of their times of day. */
  clocks: string[];
}

const MOST_CLOCKS = 3;

async function readPreview(tx: Transaction, plan: PlanRecord, set: StartingSet): Promise<Preview> {
  const [context, rules] = [await readContext(tx, plan.id), await readRuleRows(tx, plan.id, "rules")];
  if (!context.jobs.some(isTimed)) throw new InputError(fact("starting.noShifts"));
  const { suggestions, missing } = fitted(set, { ...context, rules, shiftRules: shiftRulesOf(plan) });
  const stamped = suggestions.map((each) => ({
    ...each,
    stamp: JSON.stringify("rule" in each ? each.rule : each.setting),
  }));
  return { suggestions: stamped, missing };
}

export const getStartingSet = (access: Access, planId: string, set: StartingSet): Promise<Preview> =>
  viewPlan(access, planId, (tx, plan) => readPreview(tx, plan, set));

/** Adds the suggestions with these stamps, but none that the plan has by now. Returns how many that was. */
export function addStartingSet(access: Access, planId: string, set: StartingSet, stamps: string[]): Promise<number> {
  return editPlan(access, planId, async (tx, plan) => {
    const picked = (await readPreview(tx, plan, set)).suggestions.filter(({ stamp }) => stamps.includes(stamp));
    if (picked.length < new Set(stamps).size) throw new ConflictError(fact("edit.planChanged"));
    const added = picked.filter(({ isPresent }) => !isPresent);
    if (added.length === 0) throw new InputError(fact("starting.nothingNew"));
    await addRuleRows(
      tx,
      planId,
      "rules",
      added.flatMap((each) => ("rule" in each ? each.rule : [])),
    );
    for (const each of added)
      if ("setting" in each) await tx.plan.update({ where: { id: planId }, data: each.setting });
    await logActivity(tx, access, planId, { code: "activity.addedSet", params: { set, count: added.length } });
    return added.length;
  });
}

async function readUntyped(tx: Transaction, planId: string): Promise<(LikeShifts & { ids: number[] })[]> {
  const jobs = await tx.job.findMany({
    where: { planId, types: { isEmpty: true } },
    select: { id: true, key: true, name: true, start: true, end: true },
    orderBy: [{ start: "asc" }, { id: "asc" }],
  });
  return likeShifts(jobs.filter(isTimed)).map(({ shifts, ...common }) => {
    const unlike = new Map(shifts.map((shift) => [shift.start.slice(-5) + shift.end.slice(-5), shift]));
    return {
      title: "title" in common ? common.title : word(fact("starting.partOfDay", { part: common.part })),
      count: shifts.length,
      clocks: [...unlike.values()].slice(0, MOST_CLOCKS).map(tellClocks),
      ids: shifts.map(({ id }) => id),
    };
  });
}

export const listUntypedShifts = (access: Access, planId: string): Promise<LikeShifts[]> =>
  viewPlan(access, planId, async (tx) => (await readUntyped(tx, planId)).map(({ ids: _, ...like }) => like));

/** Gives each set of like shifts the types that were typed for it. Returns how many shifts got one. */
export function typeShifts(
  access: Access,
  planId: string,
  given: { title: string; count: number; types: string }[],
): Promise<number> {
  return editPlan(access, planId, async (tx) => {
    const untyped = await readUntyped(tx, planId);
    let count = 0;
    for (const like of given) {
      const found = untyped.find(({ title }) => title === like.title);
      if (found?.count !== like.count) throw new ConflictError(fact("edit.planChanged"));
      const types = readCell("type", TYPE_LIST.read, like.types);
      if (types.length === 0) continue;
      count += await tx.$executeRaw`
        UPDATE "Job" SET "types" = ${types}::text[] WHERE "planId" = ${planId}::uuid AND "id" = ANY (${intList(found.ids)}::text::int[])`;
    }
    if (count === 0) throw new InputError(fact("starting.noTypes"));
    await logActivity(tx, access, planId, { code: "activity.typedShifts", params: { count } });
    return count;
  });
}
