/** Who worked a shift is a fact. It is recorded when the shift starts, and no later edit or result changes it. */
import { dayOf, minutesOf, weekOf, type Span } from "../../base/calendar";
import { appendTo } from "../../base/lists";
import { JOB_TABLE, WORKER_TABLE } from "../plan/fields";
import { byIdentity, identityOf, spareKey, withIdentity } from "../plan/identity";
import { LIMITS } from "../plan/limits";
import {
  firstShiftOf,
  hasTimes,
  isTimed,
  roomIn,
  type Job,
  type Labelled,
  type Override,
  type Plan,
  type Worker,
} from "../plan/plan";
import type { PastShift } from "../plan/rule-rows";
import { formerShiftOf, isSameShift, jobIdentityOf } from "../plan/same-shift";
import { restMinutesOf } from "./shifts";

/** The labels, the types and the break are for when the shift, or one of its people, is no longer in the plan. */
export interface StartedShift extends Span, Labelled {
  identity: string;
  people: (Labelled & { identity: string })[];
  types?: string[];
  breakMinutes?: number | null;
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
 * nobody worked is not, unless it is the one being `corrected`. Those from before the plan join its history.
 */
export function withPast(plan: Plan, past: readonly StartedShift[], corrected?: StartedShift): Plan {
  if (past.length === 0 || !hasTimes(plan)) return plan;
  const recordOf = recordFinder(past);
  const records = new Map<Job, StartedShift | undefined>(plan.jobs.filter(isTimed).map((job) => [job, recordOf(job)]));
  const present = new Set(records.values());
  const isCorrected = ({ identity, start }: StartedShift): boolean =>
    identity === corrected?.identity && start === corrected.start;
  const absent = past.filter((shift) => !present.has(shift) && (shift.people.length > 0 || isCorrected(shift)));
  const isEarlier = earlierTest(plan);
  const removed = removedShifts(
    plan,
    absent.filter((shift) => !isEarlier(shift)),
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
    if (!people || roomIn(job) + people.length === 0) return job;
    for (const person of people)
      worked.push({ worker: (workerOf.get(person.identity) ?? returned(person)).key, job: job.key, rule: "pin" });
    const capacity = Math.max(job.capacity, people.length - (job.extra ?? 0));
    return { ...job, capacity, minimum: null, hasStarted: true };
  });
  return withWorked({ ...plan, workers, jobs, history: historyWith(plan, absent.filter(isEarlier)) }, worked);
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
 * Tells whether a removed shift belongs to an earlier period, so that a plan can be used again for the next month. Rules
 * go by the plan's days, so with them any earlier day does. Without, a shift stays while its week or its rest lasts.
 */
function earlierTest(plan: Plan): (shift: Span) => boolean {
  const from = plan.frame?.from;
  if (from) return ({ start }) => start < from;
  const first = firstShiftOf(plan)?.start ?? "";
  if (plan.rules.length + plan.history.length > 0) return ({ start }) => dayOf(start) < dayOf(first);
  return ({ start, end }) =>
    weekOf(dayOf(start)) < weekOf(dayOf(first)) && minutesOf(end) + restMinutesOf(plan) <= minutesOf(first);
}

/** The plan's history, and the shifts that its workers worked. Where a row of its own has them then, that counts. */
function historyWith({ workers, history }: Plan, shifts: readonly StartedShift[]): PastShift[] {
  if (shifts.length === 0) return history;
  const workerOf = byIdentity(workers);
  const given = new Map<string, PastShift[]>();
  for (const row of history) appendTo(given, row.worker, row);
  const worked = shifts.flatMap(({ start, end, types, breakMinutes = null, people }) =>
    people
      .flatMap(({ identity }) => workerOf.get(identity)?.key ?? [])
      .filter((worker) => !given.get(worker)?.some((row) => row.start < end && start < row.end))
      .map((worker) => ({ worker, start, end, types: types ?? [], breakMinutes })),
  );
  return [...history, ...worked.slice(Math.max(0, history.length + worked.length - LIMITS.history))];
}

/** Jobs for the worked shifts that the plan no longer has. */
function removedShifts(plan: Plan, shifts: readonly StartedShift[]): Map<Job, StartedShift> {
  const keys = new Set(plan.jobs.map(({ key }) => key));
  const identities = new Set(plan.jobs.map(identityOf));
  const removed = new Map<Job, StartedShift>();
  for (const shift of shifts) {
    const { name, start, end, types, breakMinutes = null } = shift;
    const key = spareKey(shift.key, (each) => keys.has(each));
    const identity = identities.has(shift.identity) ? formerShiftOf(shift) : shift.identity;
    keys.add(key);
    identities.add(identity);
    const job = { ...JOB_TABLE.blank(key), name, start, end, capacity: 0, types: types ?? [], breakMinutes };
    removed.set(withIdentity(job, identity), shift);
  }
  return removed;
}
