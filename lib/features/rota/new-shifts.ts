/** Adds many shifts at once. Like an import, that can be undone until the plan next changes. */

import type { Access } from "../../base/access";
import { dateFact, dateOf, mondayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { loadPlan, type LoadedPlan } from "../../db/plan/content";
import { withPast } from "../../model/rota/past";
import { fact, type Fact } from "../../wording/fact";
import { loadChangeable, measureFrom } from "../assign/assign";
import { identify, saveImport } from "../imports/save-import";
import { getSizedPlan } from "../plans/plans";
import { isChangeable } from "../results/load-result";
import { getResult, type NewResult } from "../results/saved-results";
import { withPattern, type Extended, type Pattern, type WeekCopy } from "./pattern";
import { inRotaThread } from "./rota-tasks";

export type Added = Omit<Extended, "plan" | "copied">;

export async function addPattern(access: Access, planId: string, pattern: Pattern): Promise<Added> {
  const loaded = await loadPlan(access, planId);
  return save(access, loaded, withPattern(loaded.plan, pattern), (count) => fact("import.pattern", { count }));
}

/**
 * With `withPeople`, the copies are staffed as that week is in the latest result, in a new result. Nothing pins them,
 * so Assign and repairs keep them as far as they can, and no further.
 */
export async function copyWeek(access: Access, planId: string, copy: WeekCopy, withPeople: boolean): Promise<Added> {
  const monday = dateFact(mondayOf(copy.week));
  const noteOf = (count: number): Fact => fact("import.copiedWeek", { count, monday });
  if (!withPeople) {
    const loaded = await loadPlan(access, planId);
    return save(access, loaded, await inRotaThread("withWeekCopied", loaded.plan, copy), noteOf);
  }
  const { lastResult } = await getSizedPlan(access, planId);
  if (lastResult === 0 || !isChangeable(await getResult(access, planId, lastResult)))
    throw new InputError(fact("pattern.noResult"));

  const loaded = await loadChangeable(access, planId, lastResult);
  if (dateOf(mondayOf(copy.week)) < (loaded.plan.frame?.from ?? "")) throw new InputError(fact("nextMonth.closedWeek"));
  const { report: earlier } = loaded.saved;
  const { assignments } = earlier.result;
  const extended = await inRotaThread("withWeekCopied", loaded.plan, copy, assignments, loaded.past);
  const tables = withPast(await identify(access, planId, loaded.plan, extended.plan), loaded.past);
  const report = await measureFrom(tables, [...assignments, ...extended.copied], { number: lastResult }, earlier);
  // The result is of the open weeks, but the shifts are added to the whole plan.
  const { plan: whole } = await loadPlan(access, planId);
  const { plan } = await inRotaThread("withWeekCopied", whole, copy);
  return save(access, { record: loaded.record, plan: whole }, { ...extended, plan }, noteOf, {
    origin: "fixed",
    note: fact("note.copyWeek", { monday }),
    report,
    tables,
  });
}

async function save(
  access: Access,
  loaded: LoadedPlan,
  { plan, copied: _, ...counts }: Extended,
  noteOf: (added: number) => Fact,
  result?: NewResult,
): Promise<Added> {
  const { id, revision } = loaded.record;
  const note = noteOf(counts.added);
  await saveImport(access, id, revision, { before: loaded.plan, after: plan, note }, result);
  return counts;
}
