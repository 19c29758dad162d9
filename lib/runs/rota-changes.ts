/** Changes to a rota that is already made: by hand, and for an absence. */
import type { Access } from "../auth/access";
import { withRules } from "../plan/edit";
import { InputError } from "../plan/input-error";
import { labelOf, pairText } from "../plan/plan";
import type { Report } from "../plan/report";
import { spellsOf, type Days } from "../plan/time/forms";
import { describeHandEdit, pairsOf, rulesOf, type HandEdit, type Option, type Place } from "../plan/time/hand-edit";
import { withSickness, type Repair } from "../plan/time/sickness";
import { tellSpell } from "../plan/time/spells";
import { viewOf } from "../plan/view";
import { basisOn, loadWithPlan, measureFrom, minuteNow, solveFrom } from "./assign";
import { saveUndoable } from "./fixes";
import { inThread } from "../threads/pool";
import type { SharedWatcher } from "../threads/watcher";

export async function listOptions(access: Access, planId: string, number: number, place: Place): Promise<Option[]> {
  const { plan, saved } = await loadWithPlan(access, planId, number);
  return inThread("optionsFor", plan, saved.report, place);
}

/** Makes that change and no other, and returns the number of the new result. */
export async function editByHand(access: Access, planId: string, number: number, change: HandEdit): Promise<number> {
  const { plan: before, saved } = await loadWithPlan(access, planId, number);
  const { result } = saved.report;
  const fault = await inThread("faultOf", before, saved.report, change);
  if (fault) throw new InputError(`Not changed. ${fault}`);

  const { plan, edit, reverse } = withRules(before, rulesOf(before, change));
  const { dropped, added } = pairsOf(change);
  const [gone, touched] = [dropped, [...dropped, ...added]].map((pairs) => new Set(pairs.map(pairText)));
  const pairs = [...result.assignments.filter((pair) => !gone.has(pairText(pair))), ...added];
  // New rules cannot raise the maximum, but lifting one can, and so can correcting a past that was held.
  const isLoosened = result.started !== undefined || before.overrides.some((rule) => touched.has(pairText(rule)));
  const upperBound = isLoosened ? undefined : result.upperBound;
  const report = await measureFrom(plan, pairs, basisOn(number, plan, {}), saved.report, upperBound);
  const note = describeHandEdit(change, viewOf(saved.report));
  return saveUndoable(access, saved, { edit, reverse, note, report });
}

/** Marks the time off and repairs result `number`. Shifts that have started stay as they are. */
export async function reportSick(
  access: Access,
  planId: string,
  number: number,
  { worker, ...days }: Days & { worker: string },
  watcher?: SharedWatcher,
): Promise<number> {
  const { plan: before, saved } = await loadWithPlan(access, planId, number);
  const earlier = saved.report;
  if (!earlier.rota) throw new InputError("No job in this plan has times, so time off changes nothing.");
  const spell = { worker, ...spellsOf(days)[0] };
  const basis = { number, change: {}, now: minuteNow() };
  const repair = async (mayCancel: boolean): Promise<Repair & { report: Report }> => {
    const sick = withSickness(before, earlier.result, spell, basis.now, mayCancel);
    const repaired = await solveFrom(sick.capped, saved.plan.kind, basis, earlier, watcher);
    if (sick.capped === sick.plan) return { ...sick, report: repaired };
    return { ...sick, report: await measureFrom(sick.plan, repaired.result.assignments, basis, earlier) };
  };
  // An absence is a fact, so it is recorded even where a pinned colleague's shift can then no longer run.
  const { edit, reverse, report } = await repair(false).catch((error: unknown) => {
    if (error instanceof InputError) return repair(true);
    throw error;
  });
  const note = `${labelOf(viewOf(earlier).worker(worker))} is off sick ${tellSpell(spell)}`;
  return saveUndoable(access, saved, { edit, reverse, note, report });
}
