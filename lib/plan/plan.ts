import { startsOf } from "../matching/graph";

export interface Worker {
  key: string;
  name: string | null;
  email: string | null;
  /** Null means the default: see `jobLimit`. */
  maxJobs: number | null;
  maxWeeklyHours: number | null;
  targetWeeklyHours: number | null;
  skills: string[];
}

export interface Job {
  key: string;
  name: string | null;
  capacity: number;
  minimum: number | null;
  group: string | null;
  /** Wall-clock times, as `2027-03-28 08:00`. */
  start: string | null;
  end: string | null;
  skills: string[];
}

/** Pairs as columns, since there may be millions. `worker` and `job` index the plan's lists. */
export interface Pairs {
  worker: Int32Array;
  job: Int32Array;
  rank: Int32Array;
}

export const NO_RANK = 0;

export const UNLISTED_RULES = ["allow", "forbid"] as const;
export type Unlisted = (typeof UNLISTED_RULES)[number];

export interface Plan {
  workers: Worker[];
  jobs: Job[];
  /** The eligibility table, with no pair twice. */
  listed: Pairs;
  unlisted: Unlisted;
}

export interface Labelled {
  key: string;
  name: string | null;
}

export const labelOf = ({ key, name }: Labelled): string => name ?? key;

/** The items with the key added to each name that several share, for sentences that give names alone. */
export function distinctlyNamed<Item extends Labelled>(items: Item[]): Item[] {
  const bearers = new Map<string, number>();
  for (const label of items.map(labelOf)) bearers.set(label, (bearers.get(label) ?? 0) + 1);
  return items.map((item) =>
    item.name !== null && bearers.get(item.name) !== 1 ? { ...item, name: `${item.name} (${item.key})` } : item,
  );
}

export const jobLimit = ({ maxJobs }: Pick<Worker, "maxJobs">): number => maxJobs ?? 1;

export function allocatePairs(count: number): Pairs {
  return { worker: new Int32Array(count), job: new Int32Array(count), rank: new Int32Array(count) };
}

export function firstPairs({ worker, job, rank }: Pairs, count: number): Pairs {
  return { worker: worker.subarray(0, count), job: job.subarray(0, count), rank: rank.subarray(0, count) };
}

export function emptyPlan(): Plan {
  return { workers: [], jobs: [], listed: allocatePairs(0), unlisted: "forbid" };
}

export function indexByKey(items: readonly { key: string }[]): Map<string, number> {
  return new Map(items.map(({ key }, index) => [key, index]));
}

/** Groups pair numbers by worker: worker `w` has `order[start[w]]` up to `order[start[w + 1]]`, in the order given. */
export function pairsByWorker(workerCount: number, worker: Int32Array): { start: Int32Array; order: Int32Array } {
  const start = startsOf(workerCount, worker);
  const next = start.slice();
  const order = new Int32Array(worker.length);
  for (let pair = 0; pair < worker.length; pair++) order[next[worker[pair]]++] = pair;
  return { start, order };
}
