import { tellSpan } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import { count, formatNumber, listSome, PIN, PLACE, quote } from "../../wording/words";
import {
  distinctlyNamed,
  groupLimits,
  hasTimes,
  indexByKey,
  isTimed,
  jobLimitIn,
  labelOf,
  pairText,
  type Job,
  type Labelled,
  type Override,
  type Plan,
} from "../plan/plan";
import { titleOf } from "../plan/shift-words";
import { Timetable, type Clash } from "./timetable";

/** Pins that cannot all hold. */
export interface PinConflict {
  pins: Override[];
  message: string;
}

export type PinnedPlan = Pick<Plan, "workers" | "jobs" | "groups" | "overrides" | "shiftRules">;

const MOST_NAMES = 8;
/** `quote` cuts what is long, which must not cost a shift its day. */
const LONGEST_TITLE = 40;

const REMEDIES: Record<Clash["rule"], string> = {
  overlap: "change the times",
  rest: "shorten the rest",
  per_day: "allow more shifts a day",
  hours: "raise their weekly hours",
};

export const pinsOf = ({ overrides }: Pick<Plan, "overrides">): Override[] =>
  overrides.filter(({ rule }) => rule === "pin");

function withDay(job: Job): Labelled {
  if (!isTimed(job)) return job;
  const title = titleOf(job);
  const short = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
  return { key: job.key, name: `${short}, ${tellSpan(job)}` };
}

/** Quotes a name by its key, such that no two read alike. The list is made only once a name is needed. */
function namerOf(list: () => Labelled[]): (key: string) => string {
  let names: Map<string, string> | undefined;
  return (key) => {
    names ??= new Map(distinctlyNamed(list()).map((item) => [item.key, labelOf(item)]));
    return quote(names.get(key) ?? key);
  };
}

interface Names {
  worker: (key: string) => string;
  job: (key: string) => string;
  pins: (pins: Override[]) => string;
}

function namesIn({ workers, jobs }: Pick<Plan, "workers" | "jobs">): Names {
  const worker = namerOf(() => workers);
  const job = namerOf(() => jobs.map(withDay));
  return {
    worker,
    job,
    pins: (pins) => listSome(pins, MOST_NAMES, (pin) => `${worker(pin.worker)} to ${job(pin.job)}`),
  };
}

/** Names pins as: "Ada" to "Robots" and "Bo" to "Early, Mon 1 Mar 07:00–15:00". */
export const pinNamer = (plan: Pick<Plan, "workers" | "jobs">): Names["pins"] => namesIn(plan).pins;

/** Each limit or rule that the pins alone break. */
export function pinConflicts(plan: PinnedPlan): PinConflict[] {
  const all = pinsOf(plan);
  if (all.length === 0) return [];
  const names = namesIn(plan);
  const conflicts: PinConflict[] = [];
  const started = new Set(plan.jobs.filter((job) => job.hasStarted).map(({ key }) => key));
  const conflict = (held: Override[], limit: string, remedy: string): void => {
    const pins = held.filter(({ job }) => !started.has(job));
    const worked = held.length > pins.length ? `${formatNumber(held.length - pins.length)} worked and ` : "";
    const message = `${limit}, but has ${worked}${count(pins.length, PIN)}: ${names.pins(pins)}. Remove a pin, or ${remedy}.`;
    conflicts.push({ pins, message });
  };
  const pinsBy = (keyOf: (pin: Override) => string | null | undefined): ((key: string) => Override[]) => {
    const lists = new Map<string | null | undefined, Override[]>();
    for (const pin of all) appendTo(lists, keyOf(pin), pin);
    return (key) => lists.get(key) ?? [];
  };

  const jobLimit = jobLimitIn(plan);
  const ofWorker = pinsBy(({ worker }) => worker);
  for (const worker of plan.workers) {
    const pins = ofWorker(worker.key);
    const limit = jobLimit(worker);
    if (pins.length > limit)
      conflict(pins, `${names.worker(worker.key)} may take ${formatNumber(limit)} at most`, "let them take more");
  }
  const ofJob = pinsBy(({ job }) => job);
  for (const job of plan.jobs) {
    const pins = ofJob(job.key);
    if (pins.length > job.capacity)
      conflict(pins, `${names.job(job.key)} has ${count(job.capacity, PLACE)}`, "add places");
  }
  const groupOf = new Map(plan.jobs.map(({ key, group }) => [key, group]));
  const ofGroup = pinsBy(({ job }) => groupOf.get(job));
  for (const [group, limit] of groupLimits(plan)) {
    if (ofGroup(group).length > limit)
      conflict(ofGroup(group), `The group ${quote(group)} has a limit of ${formatNumber(limit)}`, "raise the limit");
  }
  return hasTimes(plan) ? [...conflicts, ...timeConflicts(plan, names)] : conflicts;
}

function timeConflicts(plan: PinnedPlan, names: Names): PinConflict[] {
  const timetable = new Timetable(plan);
  const workerAt = indexByKey(plan.workers);
  const jobAt = indexByKey(plan.jobs);
  const pinAt = new Map(pinsOf(plan).map((pin) => [pairText(pin), pin]));
  return [...pinAt.values()].flatMap((pin) => {
    const worker = workerAt.get(pin.worker) ?? -1;
    const job = jobAt.get(pin.job) ?? -1;
    // `withPast` lists what was worked first, and that is not judged.
    const clash = plan.jobs[job].hasStarted ? undefined : timetable.clashesOf(worker, job).at(0);
    if (!clash) {
      timetable.add(worker, job);
      return [];
    }
    const toCome = clash.jobs.map((other) => plan.jobs[other]).filter((other) => !other.hasStarted);
    const others = toCome.flatMap(({ key }) => pinAt.get(pairText({ ...pin, job: key })) ?? []);
    const pins = [...others, pin];
    const fault = `${names.worker(pin.worker)} ${timetable.tell(worker, job, clash)}`;
    const lead = pins.length === 1 ? "This pin breaks a rule" : "These pins break a rule together";
    return { pins, message: `${lead}: ${names.pins(pins)}. ${fault}. Remove a pin, or ${REMEDIES[clash.rule]}.` };
  });
}

export function assertPinsFit(plan: Plan): void {
  const conflicts = pinConflicts(plan).slice(0, MOST_NAMES);
  if (conflicts.length > 0) throw new InputError(conflicts.map(({ message }) => message).join("\n"));
}
