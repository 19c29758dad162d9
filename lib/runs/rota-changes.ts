/** Changes to a rota that is already made: by hand, and for an absence. */
import type { Access } from "../auth/access";
import { withRules } from "../plan/edit";
import { InputError } from "../plan/input-error";
import { comparedWith } from "../plan/moves";
import { labelOf, pairText, type Plan } from "../plan/plan";
import type { Report } from "../plan/report";
import type { KeyPair } from "../plan/result";
import { MINUTE_MS } from "../plan/time/calendar";
import { spellsOf, type Days } from "../plan/time/forms";
import { describeHandEdit, pairsOf, rulesOf, type HandEdit, type Option, type Place } from "../plan/time/hand-edit";
import { withSickness } from "../plan/time/sickness";
import { tellSpell } from "../plan/time/spells";
import { viewOf } from "../plan/view";
import { saveChange } from "../store/changes";
import type { SavedResult } from "../store/results";
import { loadWithPlan, solveFrom } from "./assign";
import { inThread } from "./pool";
import type { SharedWatcher } from "./watcher";

/** Someone is waiting, and the search only measures the rota against the fullest. */
const SECONDS_TO_MEASURE = 2;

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
  // New rules cannot raise the maximum, but lifting one can.
  const upperBound = before.overrides.some((rule) => touched.has(pairText(rule))) ? undefined : result.upperBound;
  const report = await measured(plan, pairs, saved, upperBound);
  const note = describeHandEdit(change, viewOf(saved.report));
  const undo = { edit: reverse, earlier: number, change: note };
  return saveChange(access, planId, saved.planRevision, edit, { origin: "fixed", note, report, undo });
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
  const { plan, held, edit, reverse } = withSickness(before, earlier.result, spell, Date.now() / MINUTE_MS);
  const repaired = await solveFrom(held, saved.plan.kind, { number, change: {} }, earlier, watcher);
  const report = held === plan ? repaired : await measured(plan, repaired.result.assignments, saved);
  const note = `${labelOf(viewOf(earlier).worker(worker))} is off sick ${tellSpell(spell)}`;
  const undo = { edit: reverse, earlier: number, change: note };
  return saveChange(access, planId, saved.planRevision, edit, { origin: "fixed", note, report, undo });
}

async function measured(plan: Plan, pairs: KeyPair[], earlier: SavedResult, upperBound?: number): Promise<Report> {
  const aims = { ...plan.aims, timeLimit: Math.min(plan.aims.timeLimit, SECONDS_TO_MEASURE) };
  const report = await inThread("assess", { ...plan, aims }, pairs, { kind: earlier.plan.kind, upperBound });
  return { ...comparedWith(report, earlier.report), basis: { number: earlier.number, change: {} } };
}
