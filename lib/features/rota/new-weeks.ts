/** Assigns the weeks that were added to a rota, and leaves the earlier ones as people were told them. */
import type { Access } from "../../base/access";
import { isTimed, pairText, type Override, type Plan } from "../../model/plan/plan";
import { withWarnings, type Report } from "../../model/result/report";
import { withWorked } from "../../model/rota/past";
import { solveInThread } from "../../offload/thread-pool";
import type { SharedWatcher } from "../../offload/watcher";
import { fact } from "../../wording/fact";
import { assign, basisFor, measureFrom } from "../assign/assign";
import { loadToSolve } from "../results/plan-to-solve";
import { getResult, saveResult } from "../results/saved-results";
import { stillAllowed } from "./still-allowed";

/** `from` is the date of the first new day. Returns the number of the saved result. */
export async function assignNewWeeks(
  access: Access,
  planId: string,
  from: string,
  watcher?: SharedWatcher,
): Promise<number> {
  const { record, state, solvable: tables } = await loadToSolve(access, planId);
  const { finalResult, publishedResult, lastResult, kind } = record;
  if (lastResult === 0) return assign(access, planId, undefined, watcher);
  const number = finalResult ?? publishedResult ?? lastResult;
  const earlier = basisFor(tables, (await getResult(access, planId, number)).report);
  const { held, lost } = heldBefore(tables, earlier, from);
  const { assignments } = (await solveInThread(held, { kind }, watcher)).result;
  const measured = await measureFrom(tables, assignments, { number, keepsPlaced: true }, earlier);
  const report = withWarnings(measured, lost > 0 ? [fact("nextMonth.lost", { count: lost, number })] : []);
  return saveResult(access, planId, state, { origin: "solved", report, tables }, lastResult);
}

/**
 * The plan with each shift before `from` closed on the people that `earlier` gave it, as if it had started.
 * One that has since lost somebody, as to time off, keeps the others and stays open.
 */
function heldBefore(plan: Plan, earlier: Report, from: string): { held: Plan; lost: number } {
  const known = new Set(earlier.jobs.map(({ key }) => key));
  const old = new Set(
    plan.jobs.flatMap((job) =>
      isTimed(job) && job.start < from && !job.hasStarted && known.has(job.key) ? job.key : [],
    ),
  );
  const given = earlier.result.assignments.filter(({ job }) => old.has(job));
  const kept = stillAllowed(plan, given);
  const keptTexts = new Set(kept.map(pairText));
  const lost = given.filter((pair) => !keptTexts.has(pairText(pair)));
  for (const { job } of lost) old.delete(job);

  const loads = new Map<string, number>();
  for (const { job } of kept) loads.set(job, (loads.get(job) ?? 0) + 1);
  const jobs = plan.jobs.map((job) => {
    const isShort = (loads.get(job.key) ?? Infinity) < (job.minimum ?? 0);
    return old.has(job.key) && !isShort ? { ...job, minimum: null, hasStarted: true as const } : job;
  });
  const closed = new Set(jobs.flatMap(({ key, hasStarted }) => (hasStarted ? key : [])));
  const pins = kept.map(({ worker, job }): Override => ({ worker, job, rule: "pin" }));
  const overrides = [...plan.overrides.filter((pair) => !keptTexts.has(pairText(pair))), ...pins];
  const worked = pins.filter(({ job }) => closed.has(job));
  return { held: withWorked({ ...plan, jobs, overrides }, worked), lost: lost.length };
}
