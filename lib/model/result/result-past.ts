/** A result beside the record of who worked each shift. */
import { Clock } from "../../base/clock";
import { appendTo } from "../../base/lists";
import { identityOf } from "../plan/identity";
import { isTimed, type Labelled, type Plan } from "../plan/plan";
import { isSameShift, jobIdentityOf, shiftFinder } from "../plan/same-shift";
import { recordFinder, withPast, type StartedShift, type TimedJob } from "../rota/past";
import type { Report } from "./report";

const labelled = (item: Labelled): Labelled & { identity: string } => ({
  identity: identityOf(item),
  key: item.key,
  name: item.name,
});

/** Gives the record that a result would make of a shift. Null if the result does not have that shift. */
export function recorderOf({ workers, jobs, result }: Report): (job: TimedJob) => StartedShift | null {
  const find = shiftFinder(jobs);
  const workerOf = new Map(workers.map((worker) => [worker.key, worker]));
  const peopleOf = new Map<string, Labelled[]>();
  for (const { worker, job } of result.assignments)
    appendTo(peopleOf, job, workerOf.get(worker) ?? { key: worker, name: null });
  return (job) => {
    const found = find(job);
    if (!found || !isSameShift(found, job)) return null;
    const people = (peopleOf.get(found.key) ?? []).map(labelled);
    return { ...labelled(job), identity: jobIdentityOf(job), start: job.start, end: job.end, people };
  };
}

/** The keys of the result's shifts that have started, and of those among them that it gives to the wrong people. */
export function comparedWithPast(
  report: Report,
  past: readonly StartedShift[],
): Record<"started" | "differing", string[]> {
  const found = { started: [] as string[], differing: [] as string[] };
  if (past.length === 0) return found;
  const recordOf = recordFinder(past);
  const identities = new Map(report.workers.map((worker) => [worker.key, identityOf(worker)]));
  const peopleOf = new Map<string, string[]>();
  for (const { worker, job } of report.result.assignments) appendTo(peopleOf, job, identities.get(worker) ?? worker);
  for (const job of report.jobs.filter(isTimed)) {
    const [worked, given = []] = [recordOf(job)?.people, peopleOf.get(job.key)];
    if (!worked) continue;
    found.started.push(job.key);
    if (worked.length !== given.length || worked.some(({ identity }) => !given.includes(identity)))
      found.differing.push(job.key);
  }
  return found;
}

/** The tables that an old result was given by the upgrade do not say which shifts it left alone. */
export function withOldPast(plan: Plan, report: Report): Plan {
  const { now } = report.basis ?? {};
  if (now === undefined || !report.rota) return plan;
  const clock = new Clock(report.rota.zone);
  const started = plan.jobs.filter(isTimed).filter(({ start }) => clock.instantOf(start) <= now);
  return withPast(
    plan,
    started.map(recorderOf(report)).filter((shift) => shift !== null),
  );
}
