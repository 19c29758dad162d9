/** An absence at short notice, and the plan whose best rota is the repair. */
import { withRules, type FixedPlan, type RuleChange } from "../edit";
import { loadsOf } from "../figures";
import { InputError, NotFoundError } from "../input-error";
import { assertWithinLimit } from "../limits";
import { pinsOf } from "../pins";
import { isTimed, pairText, type Plan, type TimeOff } from "../plan";
import type { Result } from "../result";
import { quote } from "../words";
import { shiftsOf } from "./shifts";
import { partOff, tellSpell } from "./spells";

export interface Repair extends FixedPlan {
  /** The plan with everything held that the repair must leave alone. It is `plan` itself where there is nothing. */
  held: Plan;
}

/** `result` must be of this very plan, and `now` is in minutes since 1970. */
export function withSickness(plan: Plan, result: Result, spell: TimeOff, now: number): Repair {
  if (!plan.workers.some(({ key }) => key === spell.worker))
    throw new NotFoundError(`${quote(spell.worker)} is not in this plan. Reload the page.`);
  if (
    plan.timeOff.some(({ worker, start, end }) => worker === spell.worker && start === spell.start && end === spell.end)
  )
    throw new InputError(`They are marked as off ${tellSpell(spell)} already. Choose other days.`);
  assertWithinLimit("timeOff", plan.timeOff.length + 1);

  const shifts = shiftsOf(plan);
  const started = new Set(plan.jobs.flatMap(({ key }, at) => ((shifts[at]?.from ?? Infinity) <= now ? key : [])));
  const missed = new Set(plan.jobs.flatMap((job) => (isTimed(job) && partOff(spell, job) ? job.key : [])));
  const pinned = new Set(pinsOf(plan).map(pairText));
  // Only a pin keeps someone on a shift in their time off.
  const changes = result.assignments
    .filter((pair) => pair.worker === spell.worker && missed.has(pair.job))
    .filter((pair) => started.has(pair.job) !== pinned.has(pairText(pair)))
    .map(({ worker, job }): RuleChange => ({ worker, job, rule: started.has(job) ? "pin" : null }));
  const ruled = withRules({ ...plan, timeOff: [...plan.timeOff, spell] }, changes);

  const loads = loadsOf(result, "job");
  // Filling the gaps of a rota that was not the fullest would move people for a reason other than the absence.
  const isCapped = (key: string): boolean => started.has(key) || result.assigned < result.upperBound;
  const jobs = plan.jobs.map((job) => (isCapped(job.key) ? { ...job, capacity: loads.get(job.key) ?? 0 } : job));
  const past = result.assignments.filter(({ job }) => started.has(job));
  const pins = past.map(({ worker, job }): RuleChange => ({ worker, job, rule: "pin" }));
  const undone = changes.map((change) => ({ ...change, rule: change.rule ? null : ("pin" as const) }));
  return {
    plan: ruled.plan,
    held: plan.jobs.some(({ key }) => isCapped(key)) ? withRules({ ...ruled.plan, jobs }, pins).plan : ruled.plan,
    edit: { kind: "time_off", spell, isOff: true, changes },
    reverse: { kind: "time_off", spell, isOff: false, changes: undone },
  };
}
