/** A day's leave, typed into the board. Nobody else moves, so the shifts that it displaces are left open. */
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { spellsOf } from "../../model/plan/absence";
import { isTimed } from "../../model/plan/plan";
import { partOff, spellFact, spellText } from "../../model/plan/spells";
import { viewOf, workerIn } from "../../model/result/view";
import { fact } from "../../wording/fact";
import { saveUndoable } from "../assign/apply-fix";
import { loadChangeable, measureFrom } from "../assign/assign";
import { judgeEdit, without } from "./rota-changes";
import { withSickness } from "./sickness";
import { knownWithout } from "./upper-bound";

/** Returns the number of the new result. */
export async function setLeave(
  access: Access,
  planId: string,
  number: number,
  { worker, date, isOff }: { worker: string; date: string; isOff: boolean },
): Promise<number> {
  const loaded = await loadChangeable(access, planId, number);
  const { solvable: before, saved } = loaded;
  const earlier = saved.report;
  if (!earlier.rota) throw new InputError(fact("sick.noTimes"));
  const spell = { worker, ...spellsOf({ first: date, last: date })[0] };
  const told = { worker: workerIn(viewOf(earlier), worker), spell: spellFact(spell) };
  const basis = { number, change: {} };
  const { assignments } = earlier.result;
  const own = before.timeOff.filter((each) => each.worker === worker);

  if (!isOff) {
    const stored = own.find((each) => spellText(each) === spellText(spell) && each.type !== "sick");
    if (!stored) throw new InputError(fact("board.longerLeave"));
    const plan = { ...before, timeOff: before.timeOff.filter((each) => each !== stored) };
    const edit = { kind: "time_off" as const, spell: stored, isOff, changes: [] };
    const report = await measureFrom(plan, assignments, basis, earlier);
    const note = fact("note.leaveRemoved", told);
    return saveUndoable(access, saved, { edit, reverse: { ...edit, isOff: true }, note, report, plan });
  }

  const parts = own.map((each) => partOff(each, spell));
  if (parts.some((part) => part?.start === spell.start && part.end === spell.end))
    throw new InputError(fact("board.offAlready", { worker: told.worker }));
  const { plan, edit, reverse, lifted } = withSickness(before, earlier.result, spell);
  const overlapped = new Set(before.jobs.filter((job) => isTimed(job) && partOff(spell, job)).map(({ key }) => key));
  const missed = assignments.filter((pair) => pair.worker === worker && overlapped.has(pair.job));
  for (const { job } of missed) await judgeEdit(loaded, { worker, job, to: {} });
  const known = knownWithout(before, earlier, lifted);
  const report = await measureFrom(plan, without(assignments, missed), basis, earlier, known);
  return saveUndoable(access, saved, { edit, reverse, note: fact("note.leave", told), report, plan });
}
