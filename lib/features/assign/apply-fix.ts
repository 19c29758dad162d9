import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import type { Plan } from "../../model/plan/plan";
import { startedFact } from "../../model/plan/shift-words";
import { pairsAfterFix, withFix, type Edit } from "../../model/result/edit";
import { fixFact, fixIdOf, personalFixes } from "../../model/result/fix-words";
import type { Report } from "../../model/result/report";
import type { Fix } from "../../model/result/result";
import { viewOf } from "../../model/result/view";
import { withPast } from "../../model/rota/past";
import type { SharedWatcher } from "../../offload/watcher";
import { fact, type Fact } from "../../wording/fact";
import { isUndoable, type SavedResult } from "../results/load-result";
import { saveChange } from "../results/save-change";
import { getResult, getResultWithTables, type NewResult } from "../results/saved-results";
import { loadChangeable, measureFrom, solveFrom } from "./assign";

interface Change {
  edit: Edit;
  reverse: Edit;
  note: Fact;
  report: Report;
  /** As the change leaves it, with its past. */
  plan: Plan;
}

/** Makes a change that result `number` offers, builds on that result, and returns the number of the new one. */
export async function applyFix(
  access: Access,
  planId: string,
  number: number,
  wanted: Fix,
  watcher?: SharedWatcher,
): Promise<number> {
  const loaded = await loadChangeable(access, planId, number);
  const earlier = loaded.saved.report;
  const offered = [...earlier.result.fixes, ...personalFixes(earlier.result)];
  const fix = offered.find((each) => fixIdOf(each) === fixIdOf(wanted));
  if (!fix) throw new InputError(fact("fix.notOffered"));

  assertStillToCome(loaded.solvable, fix);
  const { plan: fixed, edit, reverse } = withFix(loaded.plan, fix, loaded.solvable);
  const plan = withPast(fixed, loaded.past);
  const basis = { number, change: { first: fix.helps } };
  // A rota may be on the wall already, so it gets the change that was offered and no other.
  const pairs = pairsAfterFix(earlier.result.assignments, fix);
  const report = pairs
    ? await measureFrom(plan, pairs, basis, earlier)
    : await solveFrom(plan, loaded.record.kind, basis, earlier, { watcher });
  if (report.result.assigned <= earlier.result.assigned && loaded.saved.started.size > 0)
    throw new InputError(fact("fix.movesStarted"));
  return saveUndoable(access, loaded.saved, { edit, reverse, report, plan, note: fixFact(fix, viewOf(earlier)) });
}

function assertStillToCome({ jobs }: Plan, fix: Fix): void {
  const named = ["job" in fix && fix.job, fix.takes?.job, fix.handsOver?.job];
  const started = jobs.find(({ key, hasStarted }) => hasStarted && named.includes(key));
  if (started) throw new InputError(startedFact(started));
}

/** Saves a change to the result `from`, with what undoing it takes. Returns the number of the new result. */
export function saveUndoable(
  access: Access,
  from: SavedResult,
  { edit, reverse, note, report, plan }: Change,
): Promise<number> {
  const undo = { edit: reverse, earlier: from.number, change: note };
  return saveChange(
    access,
    from.plan.id,
    from.plan.revision,
    edit,
    { origin: "fixed", note, report, undo, tables: plan },
    from.number,
  );
}

/** Takes back the change behind result `number`, and saves the result from before it anew, with its own undo. */
export async function undoFix(access: Access, planId: string, number: number): Promise<number> {
  const saved = await getResult(access, planId, number);
  const { undo, plan } = saved;
  if (!undo) throw new InputError(fact("fix.nothingToUndo"));
  const { saved: earlier, tables } = await getResultWithTables(access, planId, undo.earlier, true);
  const restored: NewResult = {
    origin: "undone",
    note: undo.change,
    report: earlier.report,
    undo: earlier.undo,
    tables,
  };
  return saveChange(access, planId, isUndoable(saved) ? plan.revision : -1, undo.edit, restored, number);
}
