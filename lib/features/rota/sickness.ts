/** An absence at short notice, and the plan whose best rota is the repair. */
import { InputError, NotFoundError } from "../../base/errors";
import { assertWithinLimit } from "../../model/plan/limits";
import { hasMinimum, isTimed, type KeyPair, type Plan, type TimeOff } from "../../model/plan/plan";
import { partOff, spellFact, type Spell } from "../../model/plan/spells";
import { withRules, type FixedPlan, type RuleChange } from "../../model/result/edit";
import { loadsOf } from "../../model/result/figures";
import type { Result } from "../../model/result/result";
import { pinsOf } from "../../model/rota/pins";
import { fact, quoted } from "../../wording/fact";

export interface Repair extends FixedPlan {
  /** The plan in which no gap can be filled that the repair must leave alone. It is `plan` itself where there is none. */
  capped: Plan;
  /** The pairs whose pins are gone. */
  lifted: KeyPair[];
}

/** Under a tenth, which leaves time to load, to explain and to save. */
const REPAIR_SHARE = 0.07;
const LARGEST_WARD = 40;

/** Someone is waiting with a shift to fill. Only a plan larger than a ward gets more of its time limit. */
export const secondsToRepair = ({ aims, workers }: Plan): number =>
  aims.timeLimit * Math.min(1, REPAIR_SHARE * Math.max(1, workers.length / LARGEST_WARD));

/** As `withAbsence`, with the edit that records it. */
export function withSickness(plan: Plan, result: Result, spell: TimeOff, mayCancel = false): Repair {
  if (!plan.workers.some(({ key, hasLeft }) => key === spell.worker && !hasLeft))
    throw new NotFoundError(fact("sick.unknown", { worker: quoted(spell.worker) }));
  if (
    plan.timeOff.some(({ worker, start, end }) => worker === spell.worker && start === spell.start && end === spell.end)
  )
    throw new InputError(fact("sick.already", { spell: spellFact(spell) }));
  const repair = withAbsence(plan, result, spell.worker, [spell], mayCancel);
  const changes = repair.lifted.map((pair): RuleChange => ({ ...pair, rule: null }));
  return {
    ...repair,
    edit: { kind: "time_off", spell, isOff: true, changes },
    reverse: { kind: "time_off", spell, isOff: false, changes: changes.map((change) => ({ ...change, rule: "pin" })) },
  };
}

/**
 * `result` must be of this very plan, with its past.
 * With `mayCancel`, colleagues lose their pins on the missed shifts that have a minimum, since a pin makes one run.
 * Where there are rules, which may tie anyone to them, so do all on the missed shifts, and they lose all their own.
 */
export function withAbsence(
  plan: Plan,
  result: Result,
  absent: string,
  spells: Spell[],
  mayCancel: boolean,
): Pick<Repair, "plan" | "capped" | "lifted"> {
  assertWithinLimit("timeOff", plan.timeOff.length + spells.length);
  const own = new Set(result.assignments.flatMap(({ worker, job }) => (worker === absent ? job : [])));
  const missed = new Map(
    plan.jobs
      .filter(
        (job) => own.has(job.key) && !job.hasStarted && isTimed(job) && spells.some((spell) => partOff(spell, job)),
      )
      .map((job) => [job.key, job]),
  );
  const isLoose = mayCancel && plan.rules.length > 0;
  const started = new Set(plan.jobs.filter(({ hasStarted }) => hasStarted).map(({ key }) => key));
  // A pin would keep them on a shift in their time off.
  const changes = pinsOf(plan).flatMap(({ worker, job }): RuleChange[] => {
    const shift = missed.get(job);
    const isOwn = worker === absent;
    const isLifted = shift
      ? isOwn || isLoose || (mayCancel && hasMinimum(shift))
      : isOwn && isLoose && !started.has(job);
    return isLifted ? [{ worker, job, rule: null }] : [];
  });
  const timeOff = [...plan.timeOff, ...spells.map((spell) => ({ worker: absent, ...spell }))];
  const ruled = withRules({ ...plan, timeOff }, changes);

  const loads = loadsOf(result, "job");
  // Filling the gaps of a rota that was not the fullest would move people for a reason other than the absence.
  const jobs = plan.jobs.map((job) => {
    const load = loads.get(job.key) ?? 0;
    return load < job.capacity ? { ...job, capacity: load, extra: job.extra && 0 } : job;
  });
  const hasGaps =
    result.penalty === undefined ? result.assigned < result.upperBound : !result.optimal && result.unfilled.length > 0;
  return {
    plan: ruled.plan,
    lifted: changes,
    capped: hasGaps ? { ...ruled.plan, jobs } : ruled.plan,
  };
}
