/** Who worked a shift is a fact. It is recorded when the shift starts, and no later edit or result changes it. */
import { byIdentity, identityOf, spareKey, withIdentity } from "../identity";
import { JOB_TABLE, WORKER_TABLE } from "../fields";
import { appendTo } from "../lists";
import { hasTimes, isTimed, type Job, type Labelled, type Override, type Plan, type Worker } from "../plan";
import type { Report } from "../report";
import { dayOf, minutesOf, weekOf, type Span } from "./calendar";
import { Clock } from "./clock";
import { formerShiftOf, isSameShift, jobIdentityOf, shiftFinder } from "./same-shift";
import { restMinutesOf } from "./timetable";

/** The labels are for when the shift, or one of its people, is no longer in the plan. */
export interface StartedShift extends Span, Labelled {
  identity: string;
  people: (Labelled & { identity: string })[];
}

type TimedJob = Labelled & Span;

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

/** Finds the record of a job's shift. */
export function recordFinder(past: readonly StartedShift[]): (job: TimedJob) => StartedShift | undefined {
  const records = new Map<string, StartedShift[]>();
  for (const shift of past) appendTo(records, shift.identity, shift);
  return (job) => records.get(jobIdentityOf(job))?.find((shift) => isSameShift(shift, job));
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
  const [workerOf, workerKeys] = [byIdentity(workers), new Set(workers.map(({ key }) => key))];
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
  const [ofWorker, ofGroup] = [new Map<string, number>(), new Map<string | null, number>()];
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
  const [keys, identities] = [new Set(plan.jobs.map(({ key }) => key)), new Set(plan.jobs.map(identityOf))];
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
