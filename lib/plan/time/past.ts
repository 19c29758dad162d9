/** Shifts that have started are history: whatever builds on a rota in use leaves them as they were worked. */
import { withRules, type RuleChange } from "../edit";
import { pinsOf } from "../pins";
import type { Plan } from "../plan";
import type { KeyPair } from "../result";
import { shiftsOf } from "./shifts";
import { Staffing } from "./staffing";

/** The keys of the shifts that have started by `now`, in minutes since 1970. */
export function startedBy(plan: Plan, now: number): string[] {
  const shifts = shiftsOf(plan);
  return plan.jobs.flatMap(({ key }, at) => ((shifts[at]?.from ?? Infinity) <= now ? key : []));
}

/** Some shifts have started and some have not. A rota that is all in the past is only ever an exercise. */
export function isUnderWay(plan: Plan, now: number): boolean {
  const { length } = startedBy(plan, now);
  return length > 0 && length < plan.jobs.filter(({ start }) => start !== null).length;
}

/**
 * The plan in which the started shifts can have only whom `pairs` gives them. A pair that the plan has since ruled
 * out is let go, so every rota of the answer is one of `plan`. The plan's own pins must fit.
 */
export function withPastHeld(plan: Plan, pairs: readonly KeyPair[], started: ReadonlySet<string>): Plan {
  const pins = pinsOf(plan);
  const staffing = new Staffing(plan, pins);
  const worked = pairs.filter((pair) => {
    const [worker, job] = staffing.positionsOf(pair);
    if (!started.has(pair.job) || worker === -1 || job === -1 || !staffing.isFree(worker, job)) return false;
    staffing.add(worker, job);
    return true;
  });

  const pinnedJobs = new Set(pins.map(({ job }) => job));
  const closed = new Set<string>();
  const jobs = plan.jobs.map((job, at) => {
    if (!started.has(job.key)) return job;
    const load = staffing.workersOf[at].size;
    if (load >= (job.minimum ?? 0)) return { ...job, capacity: load };
    // A pin makes it run, so it must still be able to reach its minimum.
    if (pinnedJobs.has(job.key)) return job;
    closed.add(job.key);
    return { ...job, capacity: 0 };
  });
  const held = worked.flatMap(({ worker, job }): RuleChange[] =>
    closed.has(job) ? [] : [{ worker, job, rule: "pin" }],
  );
  return withRules({ ...plan, jobs }, held).plan;
}
