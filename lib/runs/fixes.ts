import type { Access } from "../auth/access";
import { pairsAfterFix, withFix, type Edit } from "../plan/edit";
import { describeFix, identityOf, personalFixes } from "../plan/fix-words";
import { InputError } from "../plan/input-error";
import type { Report } from "../plan/report";
import type { Fix } from "../plan/result";
import { viewOf } from "../plan/view";
import { saveChange } from "../store/changes";
import { getResult, type NewResult, type SavedResult } from "../store/results";
import { basisOn, loadWithPlan, measureFrom, solveFrom } from "./assign";
import type { SharedWatcher } from "../threads/watcher";

interface Change {
  edit: Edit;
  reverse: Edit;
  note: string;
  report: Report;
}

/** Makes a change that result `number` offers, builds on that result, and returns the number of the new one. */
export async function applyFix(
  access: Access,
  planId: string,
  number: number,
  wanted: Fix,
  watcher?: SharedWatcher,
): Promise<number> {
  const loaded = await loadWithPlan(access, planId, number);
  const earlier = loaded.saved.report;
  const offered = [...earlier.result.fixes, ...personalFixes(earlier.result)];
  const fix = offered.find((each) => identityOf(each) === identityOf(wanted));
  if (!fix) throw new InputError("This result does not offer that change. Reload the page.");

  const { plan, edit, reverse } = withFix(loaded.plan, fix);
  const basis = basisOn(number, plan, { first: fix.helps });
  // A rota may be on the wall already, so it gets the change that was offered and no other.
  const pairs = pairsAfterFix(earlier.result.assignments, fix);
  const report = pairs
    ? await measureFrom(plan, pairs, basis, earlier)
    : await solveFrom(plan, loaded.record.kind, basis, earlier, watcher);
  if (report.result.assigned <= earlier.result.assigned && basis.now !== undefined)
    throw new InputError("This change would help only by moving shifts that have started. Nothing was changed.");
  return saveUndoable(access, loaded.saved, { edit, reverse, report, note: describeFix(fix, viewOf(earlier)) });
}

/** Saves a change to the result `from`, with what undoing it takes. Returns the number of the new result. */
export function saveUndoable(
  access: Access,
  from: SavedResult,
  { edit, reverse, note, report }: Change,
): Promise<number> {
  const undo = { edit: reverse, earlier: from.number, change: note };
  return saveChange(
    access,
    from.plan.id,
    from.planRevision,
    edit,
    { origin: "fixed", note, report, undo },
    from.number,
  );
}

/** Takes back the change behind result `number`, and saves the result from before it anew, with its own undo. */
export async function undoFix(access: Access, planId: string, number: number): Promise<number> {
  const { undo, planRevision } = await getResult(access, planId, number);
  if (!undo) throw new InputError("This result did not come from a change, so there is nothing to undo.");
  const earlier = await getResult(access, planId, undo.earlier);
  const restored: NewResult = {
    origin: "undone",
    note: undo.change,
    report: earlier.report,
    undo: earlier.undo,
  };
  return saveChange(access, planId, planRevision, undo.edit, restored, number);
}
