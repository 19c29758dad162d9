import { InputError } from "./input-error";
import { appendTo } from "./lists";
import {
  groupLimits,
  hasTimes,
  indexByKey,
  jobLimitIn,
  labelOf,
  pairText,
  type Labelled,
  type Override,
  type Plan,
} from "./plan";
import { Timetable, type Clash } from "./time/timetable";
import { count, formatNumber, listSome, PIN, PLACE, quote } from "./words";

/** Pins that cannot all hold. */
export interface PinConflict {
  pins: Override[];
  message: string;
}

export type PinnedPlan = Pick<Plan, "workers" | "jobs" | "groups" | "overrides" | "shiftRules">;

const MOST_NAMES = 8;

const REMEDIES: Record<Clash["rule"], string> = {
  overlap: "change the times",
  rest: "shorten the rest",
  per_day: "allow more shifts a day",
  hours: "raise their weekly hours",
};

export const pinsOf = ({ overrides }: Pick<Plan, "overrides">): Override[] =>
  overrides.filter(({ rule }) => rule === "pin");

/** Names pins as: "Ada" to "Robots" and "Bo" to "Robots". */
export function pinNamer({ workers, jobs }: Pick<Plan, "workers" | "jobs">): (pins: Override[]) => string {
  const [workerNames, jobNames] = [workers, jobs].map(
    (items: Labelled[]) => new Map(items.map((item) => [item.key, quote(labelOf(item))])),
  );
  const nameOf = ({ worker, job }: Override): string => `${workerNames.get(worker)} to ${jobNames.get(job)}`;
  return (pins) => listSome(pins, MOST_NAMES, nameOf);
}

/** Each limit or rule that the pins alone break. */
export function pinConflicts(plan: PinnedPlan): PinConflict[] {
  const all = pinsOf(plan);
  if (all.length === 0) return [];
  const name = pinNamer(plan);
  const conflicts: PinConflict[] = [];
  const conflict = (pins: Override[], limit: string, remedy: string): void => {
    const message = `${limit}, but has ${count(pins.length, PIN)}: ${name(pins)}. Remove a pin, or ${remedy}.`;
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
    const [pins, limit] = [ofWorker(worker.key), jobLimit(worker)];
    if (pins.length > limit)
      conflict(pins, `${quote(labelOf(worker))} may take ${formatNumber(limit)} at most`, "let them take more");
  }
  const ofJob = pinsBy(({ job }) => job);
  for (const job of plan.jobs) {
    const pins = ofJob(job.key);
    if (pins.length > job.capacity)
      conflict(pins, `${quote(labelOf(job))} has ${count(job.capacity, PLACE)}`, "add places");
  }
  const groupOf = new Map(plan.jobs.map(({ key, group }) => [key, group]));
  const ofGroup = pinsBy(({ job }) => groupOf.get(job));
  for (const [group, limit] of groupLimits(plan)) {
    if (ofGroup(group).length > limit)
      conflict(ofGroup(group), `The group ${quote(group)} has a limit of ${formatNumber(limit)}`, "raise the limit");
  }
  return hasTimes(plan) ? [...conflicts, ...timeConflicts(plan, name)] : conflicts;
}

function timeConflicts(plan: PinnedPlan, name: (pins: Override[]) => string): PinConflict[] {
  const timetable = new Timetable(plan);
  const [workerAt, jobAt] = [indexByKey(plan.workers), indexByKey(plan.jobs)];
  const pinAt = new Map(pinsOf(plan).map((pin) => [pairText(pin), pin]));
  return [...pinAt.values()].flatMap((pin) => {
    const [worker, job] = [workerAt.get(pin.worker) ?? -1, jobAt.get(pin.job) ?? -1];
    // `withPast` lists what was worked first, and that is not judged.
    const clash = plan.jobs[job].hasStarted ? undefined : timetable.clashesOf(worker, job).at(0);
    if (!clash) {
      timetable.add(worker, job);
      return [];
    }
    const others = clash.jobs.flatMap((other) => pinAt.get(pairText({ ...pin, job: plan.jobs[other].key })) ?? []);
    const pins = [...others, pin];
    const fault = `${quote(labelOf(plan.workers[worker]))} ${timetable.tell(worker, job, clash)}`;
    const lead = pins.length === 1 ? "This pin breaks a rule" : "These pins break a rule together";
    return { pins, message: `${lead}: ${name(pins)}. ${fault}. Remove a pin, or ${REMEDIES[clash.rule]}.` };
  });
}

export function assertPinsFit(plan: Plan): void {
  const conflicts = pinConflicts(plan).slice(0, MOST_NAMES);
  if (conflicts.length > 0) throw new InputError(conflicts.map(({ message }) => message).join("\n"));
}
