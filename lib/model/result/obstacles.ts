import { listOf } from "../../wording/words";
import { offFinder } from "../plan/off-finder";
import { hasTimes, labelOf, type KeyPair, type Plan } from "../plan/plan";
import { qualifies } from "../plan/skills";
import { tellSpell } from "../plan/spells";
import { Staffing } from "../rota/staffing";
import type { View } from "./view";

/** The rules that keep a worker from a job, which only a pin overrules. A sentence each. */
export function rulesAgainst(plan: Plan, view: View, pair: KeyPair): string[] {
  const { workers, jobs, listed, unlisted, overrides } = plan;
  const worker = workers.findIndex(({ key }) => key === pair.worker);
  const job = jobs.findIndex(({ key }) => key === pair.job);
  const isListed = listed.worker.some((owner, at) => owner === worker && listed.job[at] === job);
  const spell = offFinder(plan)(worker, job);
  const own = overrides.filter((override) => override.worker === pair.worker);
  const pinned = own.filter(({ rule }) => rule === "pin").map((pin) => `“${labelOf(view.job(pin.job))}”`);
  return [
    own.some((override) => override.job === pair.job) && "This pair is forbidden.",
    !isListed &&
      unlisted === "forbid" &&
      (view.words.choose ? "They did not choose it." : "It is not listed for them."),
    !qualifies(workers[worker])(jobs[job]) && "It needs a skill that they lack.",
    spell !== undefined && `They are off ${tellSpell(spell)}.`,
    pinned.length > 0 && pinned.length === view.worker(pair.worker).limit && `They are pinned to ${listOf(pinned)}.`,
  ].filter((sentence) => sentence !== false);
}

/** The rules of time that the job would break, together with the worker's shifts in the viewed result. */
export function clashesWith(plan: Plan, view: View, pair: KeyPair): string[] {
  if (!hasTimes(plan)) return [];
  const staffing = new Staffing(plan, view.result.assignments);
  return staffing
    .obstaclesTo(...staffing.positionsOf(pair))
    .flatMap(({ clash, tell }) => (clash ? `${labelOf(view.worker(pair.worker))} ${tell()}.` : []));
}
