import type { Span } from "../../base/calendar";
import { startsOf } from "../../matching/graph";
import type { Frame } from "./frame";
import {
  GROUP_TABLE,
  JOB_TABLE,
  RULES,
  WORKER_TABLE,
  type Group,
  type Identified,
  type Job,
  type Override,
  type Worker,
} from "./fields";
import type { PastShift, PlanRule, Wish } from "./rule-rows";
import {
  DEFAULT_SETTINGS,
  flatSettings,
  settingsOf,
  UNLISTED_RULES,
  type PlanSettings,
  type ShiftRules,
} from "./settings";
import type { Spell } from "./spells";
import type { ItemTable } from "./table-schema";

export { RULES, UNLISTED_RULES };
export type { Group, Identified, Job, Override, ShiftRules, Worker };

export type Rule = (typeof RULES)[number];

/** The worker takes no job that overlaps this. Wall-clock times, as a job's are, or weekly ones: see `isWeekly`. */
export interface TimeOff extends Spell {
  worker: string;
}

/** Pairs as columns, since there may be millions. `worker` and `job` index the plan's lists. */
export interface Pairs {
  worker: Int32Array;
  job: Int32Array;
  rank: Int32Array;
}

export const NO_RANK = 0;

/** How a job, or a group for all its jobs, ranks an applicant. It has the key of one of the two. 1 is best. */
export interface Ranking {
  job: string | null;
  group: string | null;
  worker: string;
  rank: number;
}

export type Unlisted = (typeof UNLISTED_RULES)[number];

export interface Plan extends PlanSettings {
  workers: Worker[];
  jobs: Job[];
  groups: Group[];
  /** The eligibility table, with no pair twice. */
  listed: Pairs;
  /** With no pair twice. */
  overrides: Override[];
  timeOff: TimeOff[];
  wishes: Wish[];
  history: PastShift[];
  /** In the order of their rows, by which breaches name them. */
  rules: PlanRule[];
  /** With no worker twice for one job or group. */
  rankings: Ranking[];
  /** Only in a plan that was loaded to be solved. */
  frame?: Frame;
}

export interface Labelled extends Identified {
  name: string | null;
}

/** What has a key, and may have a name. */
export type Keyed = Identified & Partial<Labelled>;

export const labelOf = ({ key, name }: Keyed): string => name ?? key;

/** The items with the key added to each name that several share, for sentences that give names alone. */
export function distinctlyNamed<Item extends Labelled>(items: Item[]): Item[] {
  if (items.every(({ name }) => name === null)) return items;
  const bearers = new Map<string, number>();
  for (const label of items.map(labelOf)) bearers.set(label, (bearers.get(label) ?? 0) + 1);
  return items.map((item) =>
    item.name !== null && bearers.get(item.name) !== 1 ? { ...item, name: `${item.name} (${item.key})` } : item,
  );
}

export const isTimed = <Item extends { start?: string | null }>(job: Item): job is Item & Span => Boolean(job.start);

/** Whether the plan is a rota. */
export const hasTimes = ({ jobs }: Pick<Plan, "jobs">): boolean => jobs.some(isTimed);

/** The times of the shift that starts first. */
export function firstShiftOf({ jobs }: { jobs: readonly { start?: string | null }[] }): Span | undefined {
  let first: Span | undefined;
  for (const job of jobs) if (isTimed(job) && (!first || job.start < first.start)) first = job;
  return first;
}

/** Gives the most jobs that a worker may take: by default one, or in a rota more than there are. */
export function jobLimitIn(plan: Pick<Plan, "jobs">): (worker: Pick<Worker, "maxJobs">) => number {
  const usual = hasTimes(plan) ? plan.jobs.length + 1 : 1;
  return ({ maxJobs }) => maxJobs ?? usual;
}

/** The most workers that a job may have. */
export const roomIn = ({ capacity, extra }: Pick<Job, "capacity" | "extra">): number => capacity + (extra ?? 0);

/** A minimum of 1 asks nothing, since any job may stay empty. */
export const hasMinimum = ({ minimum }: Pick<Job, "minimum">): boolean => (minimum ?? 0) > 1;

/** The limits of the groups that have one. */
export const groupLimits = ({ groups }: Pick<Plan, "groups">): Map<string, number> =>
  new Map(groups.flatMap(({ key, capacity }) => (capacity === null ? [] : [[key, capacity]])));

/** Equal for equal pairs. No key holds a NUL. */
export const pairText = ({ worker, job }: { worker: string; job: string }): string => `${worker}\0${job}`;

export function allocatePairs(count: number): Pairs {
  return { worker: new Int32Array(count), job: new Int32Array(count), rank: new Int32Array(count) };
}

/** Pairs as JSON can hold them. */
export type PlainPairs = Record<keyof Pairs, number[]>;

export function plainPairs({ worker, job, rank }: Pairs): PlainPairs {
  return { worker: Array.from(worker), job: Array.from(job), rank: Array.from(rank) };
}

export function typedPairs({ worker, job, rank }: PlainPairs): Pairs {
  return { worker: Int32Array.from(worker), job: Int32Array.from(job), rank: Int32Array.from(rank) };
}

export function firstPairs({ worker, job, rank }: Pairs, count: number): Pairs {
  return { worker: worker.subarray(0, count), job: job.subarray(0, count), rank: rank.subarray(0, count) };
}

export function emptyPlan(): Plan {
  return {
    workers: [],
    jobs: [],
    groups: [],
    listed: allocatePairs(0),
    overrides: [],
    timeOff: [],
    wishes: [],
    history: [],
    rules: [],
    rankings: [],
    ...settingsOf(DEFAULT_SETTINGS),
  };
}

/** A plan that an earlier release stored, with the default for each table, column and setting that it lacks. */
export function withDefaults(stored: Partial<Plan>): Plan {
  const plan = { ...emptyPlan(), ...stored };
  const filled = <Item extends Identified>({ blank }: ItemTable<Item>, items: Item[]): Item[] =>
    items.map((item) => ({ ...blank(item.key), ...item }));
  return {
    ...plan,
    workers: filled(WORKER_TABLE, plan.workers),
    jobs: filled(JOB_TABLE, plan.jobs),
    groups: filled(GROUP_TABLE, plan.groups),
    ...settingsOf(flatSettings(plan)),
  };
}

export function indexByKey(items: readonly { key: string }[]): Map<string, number> {
  const index = new Map<string, number>();
  items.forEach(({ key }, position) => index.set(key, position));
  return index;
}

/** Groups pair numbers by worker: worker `w` has `order[start[w]]` up to `order[start[w + 1]]`, in the order given. */
export function pairsByWorker(workerCount: number, worker: Int32Array): { start: Int32Array; order: Int32Array } {
  const start = startsOf(workerCount, worker);
  const next = start.slice();
  const order = new Int32Array(worker.length);
  for (let pair = 0; pair < worker.length; pair++) order[next[worker[pair]]++] = pair;
  return { start, order };
}

export interface KeyPair {
  worker: string;
  job: string;
}
