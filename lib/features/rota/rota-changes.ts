/** Changes to a rota that is already made: by hand, and for an absence. */

import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { spellsOf } from "../../model/plan/absence";
import { identityOf } from "../../model/plan/identity";
import { isTimed, pairText, type KeyPair } from "../../model/plan/plan";
import { spellFact } from "../../model/plan/spells";
import type { Days } from "../../model/plan/time-forms";
import { withReason } from "../../model/result/change-reason";
import { withRules, type RuleChange } from "../../model/result/edit";
import { withWarnings, type Report } from "../../model/result/report";
import { viewOf, workerIn } from "../../model/result/view";
import { recordFinder, withPast } from "../../model/rota/past";
import { pinsOf } from "../../model/rota/pins";
import type { SharedWatcher } from "../../offload/watcher";
import { hasPenalty } from "../../rules/compile";
import { fact, sentences } from "../../wording/fact";
import { saveUndoable } from "../assign/apply-fix";
import { loadChangeable, measureFrom, solveFrom } from "../assign/assign";
import { crowdedOut } from "./crowded-out";
import { handEditFact, pairsOf, rulesOf, type HandEdit, type Option, type Place } from "./hand-edit";
import { inRotaThread } from "./rota-tasks";
import { secondsToRepair, withSickness, type Repair } from "./sickness";
import { boundWithout, knownWithout } from "./upper-bound";

type Loaded = Awaited<ReturnType<typeof loadChangeable>>;

/** Why each place is open is most of a long rota's report, and a thread would be sent a copy. */
const withoutReasons = (report: Report): Report => ({ ...report, result: { ...report.result, unfilled: [] } });

export async function listOptions(
  access: Access,
  planId: string,
  number: number,
  place: Place,
): Promise<Option<string>[]> {
  const { solvable, saved } = await loadChangeable(access, planId, number);
  return inRotaThread("optionsFor", solvable, withoutReasons(saved.report), place);
}

/** Refuses a change that would break a limit, and else gives its cost. */
export async function judgeEdit({ solvable, saved }: Loaded, change: HandEdit): Promise<Option["cost"]> {
  const { fault, cost } = await inRotaThread("verdictOn", solvable, withoutReasons(saved.report), change);
  if (fault) throw new InputError(fact("hand.refused", { fault }));
  return cost;
}

/** Makes that change and no other, and returns the number of the new result. */
export async function editByHand(access: Access, planId: string, number: number, change: HandEdit): Promise<number> {
  const loaded = await loadChangeable(access, planId, number);
  const { solvable: before, saved } = loaded;
  const { result } = saved.report;
  const cost = await judgeEdit(loaded, change);
  if (change.isCorrection) return correct(access, loaded, change);

  const { plan, edit, reverse } = withRules(before, rulesOf(change));
  const { dropped, added } = pairsOf(change);
  const pairs = [...without(result.assignments, dropped), ...added];
  const known = knownWithout(before, saved.report, [...dropped, ...added]);
  const measured = await measureFrom(plan, pairs, { number, change: {} }, saved.report, known);
  const losses = cost?.losses.length ? [fact("price.paid", { losses: sentences(...cost.losses) })] : [];
  const report = withWarnings(measured, losses);
  const note = withReason(handEditFact(change, viewOf(saved.report)), change.reason);
  return saveUndoable(access, saved, { edit, reverse, note, report, plan });
}

export function without(pairs: KeyPair[], dropped: KeyPair[]): KeyPair[] {
  const gone = new Set(dropped.map(pairText));
  return pairs.filter((pair) => !gone.has(pairText(pair)));
}

/** Changes who worked a shift. Any shift to come that would then break a limit is given up. */
async function correct(
  access: Access,
  { plan: given, past, solvable, saved }: Loaded,
  change: HandEdit,
): Promise<number> {
  const { assignments, upperBound } = saved.report.result;
  const { dropped, added } = pairsOf(change);
  const [record] = solvable.jobs
    .filter(isTimed)
    .filter(({ key }) => key === change.job)
    .map(recordFinder(past));
  const [absent, present] = [change.worker, change.to.worker].map((worker) =>
    solvable.workers.find(({ key }) => key === worker),
  );
  const people = [
    ...(record?.people ?? []).filter(({ identity }) => !absent || identity !== identityOf(absent)),
    ...(present ? [{ identity: identityOf(present), key: present.key, name: present.name }] : []),
  ];
  const corrected = past.map((shift) => (shift === record ? { ...shift, people } : shift));
  const lost = crowdedOut(withPast(given, corrected, record), [...without(assignments, dropped), ...added]);
  const pinned = new Set(pinsOf(solvable).map(pairText));
  const changes = lost
    .filter((pair) => pinned.has(pairText(pair)))
    .map((pair): RuleChange => ({ ...pair, rule: null }));
  const plan = withPast(withRules(given, changes).plan, corrected, record);

  const pairs = [...without(assignments, [...dropped, ...lost]), ...added];
  // Who worked a shift bears on the rules table's limits in ways that no short sum covers.
  const bound =
    solvable.rules.length > 0 ? undefined : boundWithout(solvable, upperBound + added.length, [...dropped, ...lost]);
  const report = await measureFrom(plan, pairs, { number: saved.number, change: {} }, saved.report, {
    upperBound: bound,
  });
  const edit = { kind: "correction" as const, job: change.job, changes };
  const reverse = { ...edit, changes: changes.map((each): RuleChange => ({ ...each, rule: "pin" })) };
  return saveUndoable(access, saved, {
    edit,
    reverse,
    note: withReason(handEditFact(change, viewOf(saved.report)), change.reason),
    report,
    plan,
  });
}

/** Marks the time off and repairs result `number`. Shifts that have started stay as they are. */
export async function reportSick(
  access: Access,
  planId: string,
  number: number,
  { worker, ...days }: Days & { worker: string },
  watcher?: SharedWatcher,
): Promise<number> {
  const { solvable: before, saved } = await loadChangeable(access, planId, number);
  const earlier = saved.report;
  if (!earlier.rota) throw new InputError(fact("sick.noTimes"));
  const spell = { worker, ...spellsOf(days)[0], type: "sick" as const };
  const basis = { number, change: {} };
  const repair = async (mayCancel: boolean): Promise<Repair & { report: Report }> => {
    const sick = withSickness(before, earlier.result, spell, mayCancel);
    // Time off cannot make room for more, so what was proven still holds.
    const known = knownWithout(before, earlier, sick.lifted);
    const quick = { ...sick.capped, aims: { ...before.aims, timeLimit: secondsToRepair(before) } };
    const repaired = await solveFrom(quick, saved.plan.kind, basis, earlier, { watcher, upperBound: known.upperBound });
    if (sick.capped === sick.plan)
      return { ...sick, report: { ...repaired, ...(known.floor && { floor: known.floor }) } };
    // The repair has had all the time that there is.
    const measure = hasPenalty(before) ? { ...known, isBoundFinal: true } : known;
    return { ...sick, report: await measureFrom(sick.plan, repaired.result.assignments, basis, earlier, measure) };
  };
  // An absence is a fact, so it is recorded even where pins can then no longer hold.
  const { edit, reverse, report, plan } = await repair(false).catch((error: unknown) => {
    if (error instanceof InputError) return repair(true);
    throw error;
  });
  const note = fact("note.sick", { worker: workerIn(viewOf(earlier), worker), spell: spellFact(spell) });
  return saveUndoable(access, saved, { edit, reverse, note, report, plan });
}
