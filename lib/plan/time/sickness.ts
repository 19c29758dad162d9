/** An absence at short notice, and the plan whose best rota is the repair. */
import { withRules, type FixedPlan, type RuleChange } from "../edit";
import { loadsOf } from "../figures";
import { InputError, NotFoundError } from "../input-error";
import { assertWithinLimit } from "../limits";
import { pinsOf } from "../pins";
import { hasMinimum, isTimed, pairText, type Plan, type TimeOff } from "../plan";
import type { Result } from "../result";
import { quote } from "../words";
import { startedBy } from "./past";
import { partOff, tellSpell } from "./spells";

export interface Repair extends FixedPlan {
  /** The plan in which no gap can be filled that the repair must leave alone. It is `plan` itself where there is none. */
  capped: Plan;
}

/**
 * `result` must be of this very plan, and `now` is in minutes since 1970.
 * With `mayCancel`, colleagues lose their pins on the missed shifts that have a minimum, since a pin makes one run.
 */
export function withSickness(plan: Plan, result: Result, spell: TimeOff, now: number, mayCancel = false): Repair {
  if (!plan.workers.some(({ key }) => key === spell.worker))
    throw new NotFoundError(`${quote(spell.worker)} is not in this plan. Reload the page.`);
  if (
    plan.timeOff.some(({ worker, start, end }) => worker === spell.worker && start === spell.start && end === spell.end)
  )
    throw new InputError(`They are marked as off ${tellSpell(spell)} already. Choose other days.`);
  assertWithinLimit("timeOff", plan.timeOff.length + 1);

  const started = new Set(startedBy(plan, now));
  const missed = new Set(plan.jobs.flatMap((job) => (isTimed(job) && partOff(spell, job) ? job.key : [])));
  const pins = pinsOf(plan);
  const pinned = new Set(pins.map(pairText));
  // Only a pin keeps someone on a shift in their time off.
  const own = result.assignments.filter((pair) => pair.worker === spell.worker && missed.has(pair.job));
  const changes = own
    .filter((pair) => started.has(pair.job) !== pinned.has(pairText(pair)))
    .map(({ worker, job }): RuleChange => ({ worker, job, rule: started.has(job) ? "pin" : null }));
  if (mayCancel) {
    const short = new Set(own.map(({ job }) => job).filter((job) => !started.has(job)));
    const atRisk = new Set(plan.jobs.filter((job) => hasMinimum(job) && short.has(job.key)).map(({ key }) => key));
    for (const { worker, job } of pins)
      if (worker !== spell.worker && atRisk.has(job)) changes.push({ worker, job, rule: null });
  }
  const ruled = withRules({ ...plan, timeOff: [...plan.timeOff, spell] }, changes);

  const loads = loadsOf(result, "job");
  // Filling the gaps of a rota that was not the fullest would move people for a reason other than the absence.
  const jobs = plan.jobs.map((job) => ({ ...job, capacity: loads.get(job.key) ?? 0 }));
  const undone = changes.map((change) => ({ ...change, rule: change.rule ? null : ("pin" as const) }));
  return {
    plan: ruled.plan,
    capped: result.assigned < result.upperBound ? { ...ruled.plan, jobs } : ruled.plan,
    edit: { kind: "time_off", spell, isOff: true, changes },
    reverse: { kind: "time_off", spell, isOff: false, changes: undone },
  };
}
