/** Cover for an absence by the solver, which may move other people too. */
import { dayOf } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { isTimed, type Job, type KeyPair, type Plan } from "../../model/plan/plan";
import { partOff } from "../../model/plan/spells";
import { withRules, type RuleChange } from "../../model/result/edit";
import { solveFrom } from "../assign/assign";
import { secondsToRepair, withAbsence } from "../rota/sickness";
import type { Absent } from "./cover";
import type { Ground, Rota } from "./standing";
import { changeBetweenPairs, type Change } from "./trial";

/** docs/requests.md states these. However long the plan's time limit, someone is waiting. */
const MOST_SECONDS = 5;
const DAYS_AROUND = 2;

/**
 * Holds still all that is far from the missed shifts, and the absent person's other shifts. Else the search would make
 * up their contracted hours, or mend whatever else it could, in the name of this request.
 */
function withRestHeld(plan: Plan, pairs: KeyPair[], { worker: absent, spells }: Absent): Plan {
  const own = new Set(pairs.flatMap(({ worker, job }) => (worker === absent ? job : [])));
  const missed = plan.jobs
    .filter(isTimed)
    .filter((job) => own.has(job.key) && !job.hasStarted && spells.some((spell) => partOff(spell, job)));
  const days = missed.map(({ start }) => dayOf(start));
  const isNear = (job: Job): boolean =>
    isTimed(job) && days.some((day) => Math.abs(dayOf(job.start) - day) <= DAYS_AROUND);
  const far = new Set(plan.jobs.filter((job) => !isNear(job)).map(({ key }) => key));
  for (const { key } of missed) own.delete(key);

  const held = pairs.filter(({ worker, job }) => (worker === absent ? own.has(job) : far.has(job)));
  const loads = new Map<string, number>();
  for (const { job } of held) loads.set(job, (loads.get(job) ?? 0) + 1);
  const filled = (job: Job): Job => ({ ...job, capacity: loads.get(job.key) ?? 0, extra: job.extra && 0 });
  return {
    ...withRules(
      plan,
      held.map((pair): RuleChange => ({ ...pair, rule: "pin" })),
    ).plan,
    workers: plan.workers.map((worker) => (worker.key === absent ? { ...worker, maxJobs: own.size } : worker)),
    jobs: plan.jobs.map((job) => (far.has(job.key) ? filled(job) : job)),
  };
}

export async function repairOf(
  { number, report }: Rota,
  { plan, pairs }: Ground,
  absent: Absent,
): Promise<Change | null> {
  const result = { ...report.result, assignments: pairs.map((pair) => ({ ...pair, rank: null })) };
  const aims = { ...plan.aims, timeLimit: Math.min(MOST_SECONDS, secondsToRepair(plan)) };
  for (const mayCancel of [false, true]) {
    try {
      const { capped } = withAbsence(plan, result, absent.worker, absent.spells, mayCancel);
      const quick = { ...(mayCancel ? capped : withRestHeld(capped, pairs, absent)), aims };
      const solved = await solveFrom(quick, report.kind, { number, change: {} }, { ...report, result });
      return changeBetweenPairs(pairs, solved.result.assignments);
    } catch (error) {
      // Pins that can no longer hold are refused so.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return null;
}
