import { InputError } from "./input-error";
import { appendTo } from "./lists";
import { groupLimits, jobLimit, labelOf, type Labelled, type Override, type Plan } from "./plan";
import { count, formatNumber, listSome, PIN, PLACE, quote } from "./words";

/** Pins that cannot all hold. */
export interface PinConflict {
  pins: Override[];
  message: string;
}

const MOST_NAMES = 8;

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

/** Each limit that the pins alone break. */
export function pinConflicts(plan: Pick<Plan, "workers" | "jobs" | "groups" | "overrides">): PinConflict[] {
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
  return conflicts;
}

export function assertPinsFit(plan: Plan): void {
  const conflicts = pinConflicts(plan).slice(0, MOST_NAMES);
  if (conflicts.length > 0) throw new InputError(conflicts.map(({ message }) => message).join("\n"));
}
