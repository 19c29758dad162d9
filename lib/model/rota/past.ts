/** Who worked a shift is a fact. It is recorded when the shift starts, and no later edit or result changes it. */
import { dayOf, minutesOf, weekOf, type Span } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { JOB_TABLE, WORKER_TABLE } from "../plan/fields";
import { byIdentity, identityOf, spareKey, withIdentity } from "../plan/identity";
import { hasTimes, isTimed, type Job, type Labelled, type Override, type Plan, type Worker } from "../plan/plan";
import { formerShiftOf, isSameShift, jobIdentityOf } from "../plan/same-shift";
import { restMinutesOf } from "./timetable";

/** The labels are for when the shift, or one of its people, is no longer in the plan. */
export interface StartedShift extends Span, Labelled {
  identity: string;
  people: (Labelled & { identity: string })[];
}

export type TimedJob = Labelled & Span;

/** Finds the record of a job's shift. */
export function recordFinder(past: readonly StartedShift[]): (job: TimedJob) => StartedShift | undefined {
  const records = new Map<string, StartedShift[]>();
  for (const shift of past) appendTo(records, shift.identity, shift);
  return (job) => records.get(jobIdentityOf(job))?.find((shift) => isSameShift(shift, job));
}

/**
 * The plan that is solved. Each started shift has the people who worked it and can have no others, and every limit has
 * room for them. Leavers and removed shifts are there again, so that their hours count. A removed shift that
 * nobody worked is not, unless it is the one being `corrected`.
 */
export function withPast(plan: Plan, past: readonly StartedShift[], corrected?: StartedShift): Plan {
  if (past.length === 0 || !hasTimes(plan)) return plan;
  const recordOf = recordFinder(past);
  const records = new Map<Job, StartedShift | undefined>(plan.jobs.filter(isTimed).map((job) => [job, recordOf(job)]));
  const present = new Set(records.values());
  const isCorrected = ({ identity, start }: StartedShift): boolean =>
    identity === corrected?.identity && start === corrected.start;
  const removed = removedShifts(
    plan,
    past.filter((shift) => !present.has(shift) && (shift.people.length > 0 || isCorrected(shift))),
  );
  for (const [job, shift] of removed) records.set(job, shift);

  const workers = [...plan.workers];
  const workerOf = byIdentity(workers);
  const workerKeys = new Set(workers.map(({ key }) => key));
  const returned = ({ identity, key, name }: StartedShift["people"][number]): Worker => {
    const blank = WORKER_TABLE.blank(spareKey(key, (each) => workerKeys.has(each)));
    const leaver = withIdentity<Worker>({ ...blank, name, maxJobs: 0, hasLeft: true }, identity);
    workers.push(leaver);
    workerOf.set(identity, leaver);
    workerKeys.add(leaver.key);
    return leaver;
  };
  const worked: Override[] = [];
  const jobs = [...plan.jobs, ...removed.keys()].map((job): Job => {
    const people = records.get(job)?.people;
    if (!people || job.capacity + people.length === 0) return job;
    for (const person of people)
      worked.push({ worker: (workerOf.get(person.identity) ?? returned(person)).key, job: job.key, rule: "pin" });
    return { ...job, capacity: Math.max(job.capacity, people.length), minimum: null, hasStarted: true };
  });
  return withWorked({ ...plan, workers, jobs }, worked);
}

/** `worked` takes the place of the rules on the started shifts, and the limits that it passes are raised to it. */
export function withWorked(plan: Plan, worked: Override[]): Plan {
  const started = new Map(plan.jobs.filter((job) => job.hasStarted).map((job) => [job.key, job]));
  const ofWorker = new Map<string, number>();
  const ofGroup = new Map<string | null, number>();
  for (const { worker, job } of worked) {
    const group = started.get(job)?.group ?? null;
    ofWorker.set(worker, (ofWorker.get(worker) ?? 0) + 1);
    ofGroup.set(group, (ofGroup.get(group) ?? 0) + 1);
  }
  const atLeast = (limit: number | null, load: number = 0): number | null =>
    limit === null ? null : Math.max(limit, load);
  return {
    ...plan,
    workers: plan.workers.map((worker) => ({ ...worker, maxJobs: atLeast(worker.maxJobs, ofWorker.get(worker.key)) })),
    groups: plan.groups.map((group) => ({ ...group, capacity: atLeast(group.capacity, ofGroup.get(group.key)) })),
    overrides: [...worked, ...plan.overrides.filter(({ job }) => !started.has(job))],
  };
}

/**
 * Jobs for the worked shifts that the plan no longer has. Those of weeks before its first bear on nothing once the
 * rest after them is over, and are left out, so that a plan can be used again for the next month.
 */
function removedShifts(plan: Plan, shifts: readonly StartedShift[]): Map<Job, StartedShift> {
  const first = plan.jobs.filter(isTimed).reduce((soonest, { start }) => (start < soonest ? start : soonest), "9");
  const isRelevant = ({ start, end }: Span): boolean =>
    weekOf(dayOf(start)) >= weekOf(dayOf(first)) || minutesOf(end) + restMinutesOf(plan) > minutesOf(first);
  const keys = new Set(plan.jobs.map(({ key }) => key));
  const identities = new Set(plan.jobs.map(identityOf));
  const removed = new Map<Job, StartedShift>();
  for (const shift of shifts.filter(isRelevant)) {
    const { name, start, end } = shift;
    const key = spareKey(shift.key, (each) => keys.has(each));
    const identity = identities.has(shift.identity) ? formerShiftOf(shift) : shift.identity;
    keys.add(key);
    identities.add(identity);
    removed.set(withIdentity({ ...JOB_TABLE.blank(key), name, start, end, capacity: 0 }, identity), shift);
  }
  return removed;
}
