/**
 * What must be written to turn one plan into another, and no more. It refers to workers, jobs and groups by identity.
 * The undo of an import is stored as one, so a later release must still read this shape.
 */
import { identityOf } from "../../model/plan/identity";
import {
  pairsByWorker,
  pairText,
  type Group,
  type Identified,
  type Job,
  type Override,
  type Plan,
  type TimeOff,
  type Worker,
} from "../../model/plan/plan";
import { flatSettings, settingsOf, type PlanSettings } from "../../model/plan/settings";
import { spellText } from "../../model/plan/spells";
import { ITEM_COLUMNS, type TableName } from "./stored-columns";

export type GroupRow = Group & { isListed: boolean };

export interface ItemPatch<Item> {
  /** New or changed. */
  put: Item[];
  removed: string[];
}

/** The whole list of each worker whose list changes. */
export interface PairPatch {
  workers: string[];
  /** How many of the pairs are each worker's. */
  counts: number[];
  jobs: string[];
  /** An entry for each pair. `job` indexes `jobs`. */
  job: number[];
  rank: number[];
}

export interface RowPatch<Row> {
  added: Row[];
  removed: Row[];
}

export interface Patch {
  workers: ItemPatch<Worker>;
  jobs: ItemPatch<Job>;
  groups: ItemPatch<GroupRow>;
  pairs: PairPatch;
  overrides: RowPatch<Override>;
  timeOff: RowPatch<TimeOff>;
  settings: PlanSettings;
}

const ABSENT = -1;

/** The items of both plans must have their identities. */
export function patchBetween(before: Plan, after: Plan): Patch {
  const workers = compareItems("Worker", before.workers, after.workers);
  const jobs = compareItems("Job", before.jobs, after.jobs);
  return {
    workers: workers.patch,
    jobs: jobs.patch,
    groups: compareItems("Group", groupRows(before), groupRows(after)).patch,
    pairs: comparePairs(before, after, workers.formerAt, jobs.formerAt),
    overrides: compareRows(overridesOf(before), overridesOf(after), (row) => `${row.rule} ${pairText(row)}`),
    timeOff: compareRows(timeOffOf(before), timeOffOf(after), (row) => `${spellText(row)} ${row.worker}`),
    settings: settingsOf(flatSettings(after)),
  };
}

/** A group that only its jobs name has a row too. */
function groupRows({ groups, jobs }: Plan): GroupRow[] {
  const listed = new Set(groups.map(({ key }) => key));
  const implied = new Set<string>();
  for (const { group } of jobs) if (group !== null && !listed.has(group)) implied.add(group);
  return [
    ...groups.map((group) => ({ ...group, isListed: true })),
    ...[...implied].map((key) => ({ key, capacity: null, isListed: false })),
  ];
}

/** `formerAt` gives each item's position in `before`. */
function compareItems<Item extends Identified>(
  table: TableName,
  before: Item[],
  after: Item[],
): { patch: ItemPatch<Item>; formerAt: Int32Array } {
  // Most items stay where they were, and only the others need looking up.
  const formerAt = new Int32Array(after.length).fill(ABSENT);
  const moved = new Map<string, number>();
  before.forEach((item, at) => {
    if (at < after.length && identityOf(item) === identityOf(after[at])) formerAt[at] = at;
    else moved.set(identityOf(item), at);
  });
  const columns = ITEM_COLUMNS[table] as (keyof Item)[];
  const put = after.filter((item, at) => {
    if (formerAt[at] === ABSENT) {
      formerAt[at] = moved.get(identityOf(item)) ?? ABSENT;
      if (!moved.delete(identityOf(item))) return true;
    }
    const former = before[formerAt[at]];
    return former !== item && !columns.every((column) => isSame(former[column], item[column]));
  });
  return { patch: { put, removed: [...moved.keys()] }, formerAt };
}

/** A value that is left out is stored as null. */
const isSame = (a: unknown, b: unknown): boolean =>
  (a ?? null) === (b ?? null) || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

function comparePairs(before: Plan, after: Plan, formerWorker: Int32Array, formerJob: Int32Array): PairPatch {
  const old = pairsByWorker(before.workers.length, before.listed.worker);
  const { start, order } = pairsByWorker(after.workers.length, after.listed.worker);
  const { job, rank } = after.listed;
  const latestPairOfJob = new Int32Array(before.jobs.length).fill(ABSENT);
  const isUnchanged = (worker: number): boolean => {
    const former = formerWorker[worker];
    const count = start[worker + 1] - start[worker];
    if (former === ABSENT) return count === 0;
    if (count !== old.start[former + 1] - old.start[former]) return false;
    for (let at = old.start[former]; at < old.start[former + 1]; at++)
      latestPairOfJob[before.listed.job[old.order[at]]] = old.order[at];
    for (let at = start[worker]; at < start[worker + 1]; at++) {
      const oldJob = formerJob[job[order[at]]];
      const pair = oldJob === ABSENT ? ABSENT : latestPairOfJob[oldJob];
      if (pair === ABSENT || before.listed.worker[pair] !== former) return false;
      if (before.listed.rank[pair] !== rank[order[at]]) return false;
    }
    return true;
  };

  const patch: PairPatch = { workers: [], counts: [], jobs: [], job: [], rank: [] };
  const positionInPatch = new Int32Array(after.jobs.length).fill(ABSENT);
  after.workers.forEach((item, worker) => {
    if (isUnchanged(worker)) return;
    patch.workers.push(identityOf(item));
    patch.counts.push(start[worker + 1] - start[worker]);
    for (let at = start[worker]; at < start[worker + 1]; at++) {
      const own = job[order[at]];
      if (positionInPatch[own] === ABSENT) positionInPatch[own] = patch.jobs.push(identityOf(after.jobs[own])) - 1;
      patch.job.push(positionInPatch[own]);
      patch.rank.push(rank[order[at]]);
    }
  });
  return patch;
}

function identityFinder(items: Identified[]): (key: string) => string {
  const identities = new Map(items.filter(({ identity }) => identity).map((item) => [item.key, identityOf(item)]));
  return (key) => identities.get(key) ?? key;
}

function overridesOf({ workers, jobs, overrides }: Plan): Override[] {
  const [ofWorker, ofJob] = [workers, jobs].map(identityFinder);
  return overrides.map(({ worker, job, rule }) => ({ worker: ofWorker(worker), job: ofJob(job), rule }));
}

function timeOffOf({ workers, timeOff }: Plan): TimeOff[] {
  const ofWorker = identityFinder(workers);
  return timeOff.map((spell) => ({ ...spell, worker: ofWorker(spell.worker) }));
}

function compareRows<Row>(before: Row[], after: Row[], textOf: (row: Row) => string): RowPatch<Row> {
  const unmatched = new Map(before.map((row) => [textOf(row), row]));
  const added = after.filter((row) => !unmatched.delete(textOf(row)));
  return { added, removed: [...unmatched.values()] };
}
