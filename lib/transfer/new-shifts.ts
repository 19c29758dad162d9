/** Adds many shifts at once. Like an import, that can be undone until the plan next changes. */
import type { Access } from "../auth/access";
import { InputError } from "../plan/input-error";
import { tellWeek } from "../plan/time/calendar";
import { withPattern, type Extended, type Pattern, type WeekCopy } from "../plan/time/pattern";
import { count, SHIFT } from "../plan/words";
import { loadPlan, type LoadedPlan } from "../store/content";
import { saveImport } from "../store/imports";
import { getResult } from "../store/results";
import { inThread } from "../threads/pool";

export type Added = Omit<Extended, "plan">;

export async function addPattern(access: Access, planId: string, pattern: Pattern): Promise<Added> {
  const loaded = await loadPlan(access, planId);
  return save(access, loaded, withPattern(loaded.plan, pattern), "a weekly pattern");
}

/** With `withPeople`, those who work that week in the latest result are pinned to the copies. */
export async function copyWeek(access: Access, planId: string, copy: WeekCopy, withPeople: boolean): Promise<Added> {
  const loaded = await loadPlan(access, planId);
  const { lastResult } = loaded.record;
  const latest = withPeople && lastResult > 0 ? await getResult(access, planId, lastResult) : null;
  if (withPeople && latest?.planRevision !== loaded.record.revision)
    throw new InputError(
      "There is no up-to-date result to take the people from. Assign first, or copy the shifts alone.",
    );
  const extended = await inThread("withWeekCopied", loaded.plan, copy, latest?.report.result.assignments);
  return save(access, loaded, extended, `the ${tellWeek(copy.week).replace("Week", "week")}`);
}

async function save(access: Access, loaded: LoadedPlan, { plan, ...counts }: Extended, source: string): Promise<Added> {
  const { id, revision } = loaded.record;
  const note = `${count(counts.added, SHIFT)} from ${source}`;
  await saveImport(access, id, revision, { before: loaded.plan, after: plan, note });
  return counts;
}
