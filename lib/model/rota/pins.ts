import { tellSpan } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import type { Code } from "../../wording/en";
import {
  fact,
  joined,
  listFirst,
  quoted,
  reference,
  type Fact,
  type List,
  type Params,
  type Quoted,
  type Side,
} from "../../wording/fact";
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
import { Timetable } from "./timetable";

/** Pins that cannot all hold. */
export interface PinConflict {
  pins: Override[];
  fact: Fact;
}

export type PinnedPlan = Pick<Plan, "workers" | "jobs" | "groups" | "overrides" | "shiftRules">;

const MOST_NAMES = 8;
/** `quote` cuts what is long, which must not cost a shift its day. */
const LONGEST_TITLE = 40;

export const pinsOf = ({ overrides }: Pick<Plan, "overrides">): Override[] =>
  overrides.filter(({ rule }) => rule === "pin");

function withDay(job: Job): Labelled {
  if (!isTimed(job)) return job;
  const title = titleOf(job);
  const short = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
  return { key: job.key, name: `${short}, ${tellSpan(job)}` };
}

/** Quotes a name by its key, such that no two read alike. The list is made only once a name is needed. */
function namerOf(side: Side, items: () => Labelled[]): (key: string) => Quoted {
  let names: Map<string, string> | undefined;
  return (key) => {
    names ??= new Map(distinctlyNamed(items()).map((item) => [item.key, labelOf(item)]));
    return quoted(reference(side, { key, name: names.get(key) }));
  };
}

interface PinNames {
  worker: (key: string) => Quoted;
  job: (key: string) => Quoted;
  pins: (pins: Override[]) => List;
}

function namesIn({ workers, jobs }: Pick<Plan, "workers" | "jobs">): PinNames {
  const worker = namerOf("worker", () => workers);
  const job = namerOf("job", () => jobs.map(withDay));
  return {
    worker,
    job,
    pins: (pins) =>
      listFirst(pins, MOST_NAMES, (pin) => fact("pins.pin", { worker: worker(pin.worker), job: job(pin.job) })),
  };
}

/** PinNames pins as: "Ada" to "Robots" and "Bo" to "Early, Mon 1 Mar 07:00–15:00". */
export const pinNamer = (plan: Pick<Plan, "workers" | "jobs">): PinNames["pins"] => namesIn(plan).pins;

/** Each limit or rule that the pins alone break. `isProposed` says that one of them has not been saved yet. */
export function pinConflicts(plan: PinnedPlan, isProposed: boolean = false): PinConflict[] {
  const all = pinsOf(plan);
  if (all.length === 0) return [];
  const names = namesIn(plan);
  const conflicts: PinConflict[] = [];
  const started = new Set(plan.jobs.filter((job) => job.hasStarted).map(({ key }) => key));
  const conflict = (held: Override[], code: Code, params: Params): void => {
    const pins = held.filter(({ job }) => !started.has(job));
    const counts = { worked: held.length - pins.length, count: pins.length };
    conflicts.push({ pins, fact: fact(code, { ...params, ...counts, isProposed, pins: names.pins(pins) }) });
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
    if (pins.length > limit) conflict(pins, "pins.overWorker", { worker: names.worker(worker.key), limit });
  }
  const ofJob = pinsBy(({ job }) => job);
  for (const job of plan.jobs) {
    const pins = ofJob(job.key);
    if (pins.length > job.capacity) conflict(pins, "pins.overJob", { job: names.job(job.key), limit: job.capacity });
  }
  const groupOf = new Map(plan.jobs.map(({ key, group }) => [key, group]));
  const ofGroup = pinsBy(({ job }) => groupOf.get(job));
  for (const [group, limit] of groupLimits(plan)) {
    if (ofGroup(group).length > limit)
      conflict(ofGroup(group), "pins.overGroup", { group: quoted(reference("group", { key: group })), limit });
  }
  return hasTimes(plan) ? [...conflicts, ...timeConflicts(plan, names)] : conflicts;
}

function timeConflicts(plan: PinnedPlan, names: PinNames): PinConflict[] {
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
    const cause = {
      worker: names.worker(pin.worker),
      obstacle: timetable.clashFact(worker, job, clash),
      rule: clash.rule,
    };
    return { pins, fact: fact("pins.clash", { count: pins.length, pins: names.pins(pins), ...cause }) };
  });
}

export function assertPinsFit(plan: Plan): void {
  const conflicts = pinConflicts(plan).slice(0, MOST_NAMES);
  if (conflicts.length > 0)
    throw new InputError(
      fact("text", {
        text: joined(
          "line",
          conflicts.map((each) => each.fact),
        ),
      }),
    );
}
