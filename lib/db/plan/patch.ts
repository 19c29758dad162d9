/**
 * What must be written to turn one plan into another, and no more. It refers to workers, jobs and groups by identity.
 * The undo of an import is stored as one, so a later release must still read this shape.
 */
import { ABSENT, matchItems, matchPairs, type Match } from "../../model/plan/counterparts";
import { GROUP_TABLE } from "../../model/plan/fields";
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
import { RULE_TABLES, type RuleTables } from "../../model/plan/rule-rows";
import { flatSettings, settingsOf, type PlanSettings } from "../../model/plan/settings";
import { spellText } from "../../model/plan/spells";
import { changedRankings, type RankingPatch } from "./ranking-patch";
import { isSame, ITEM_COLUMNS, type TableName } from "./stored-columns";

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

/** Wishes, history and rules have an order, so each that changes is there whole, by the keys that the patch leads to. */
export interface Patch extends Partial<RuleTables> {
  workers: ItemPatch<Worker>;
  jobs: ItemPatch<Job>;
  groups: ItemPatch<GroupRow>;
  pairs: PairPatch;
  overrides: RowPatch<Override>;
  timeOff: RowPatch<TimeOff>;
  /** Missing in the undo of an earlier release. */
  rankings?: RankingPatch[];
  settings: PlanSettings;
}

/** The items of both plans must have their identities. */
export const patchBetween = (before: Plan, after: Plan): Patch =>
  patchOf(before, after, (workers, jobs) => changedLists(before, after, workers, jobs));

/** The patch that takes `patch` back. The same workers' lists change, so the pairs need no second comparing. */
export function reversePatch(before: Plan, after: Plan, { pairs, workers }: Patch): Patch {
  const owners = new Set([...pairs.workers, ...workers.removed]);
  const isChanged = new Uint8Array(before.workers.length);
  before.workers.forEach((worker, at) => (isChanged[at] = Number(owners.has(identityOf(worker)))));
  return patchOf(after, before, () => isChanged);
}

function patchOf(before: Plan, after: Plan, findChangedLists: (workers: Match, jobs: Match) => Uint8Array): Patch {
  const workers = matchItems(before.workers, after.workers, identityOf);
  const jobs = matchItems(before.jobs, after.jobs, identityOf);
  const [oldGroups, groups] = [before, after].map(groupRows);
  return {
    workers: itemPatch("Worker", before.workers, after.workers, workers),
    jobs: itemPatch("Job", before.jobs, after.jobs, jobs),
    groups: itemPatch("Group", oldGroups, groups, matchItems(oldGroups, groups, identityOf)),
    pairs: pairPatch(after, findChangedLists(workers, jobs)),
    overrides: rowPatch(overridesOf(before), overridesOf(after), (row) => `${row.rule} ${pairText(row)}`),
    timeOff: rowPatch(timeOffOf(before), timeOffOf(after), (row) => `${spellText(row)} ${row.type} ${row.worker}`),
    ...changedRuleTables(before, after),
    rankings: changedRankings(before, after),
    settings: settingsOf(flatSettings(after)),
  };
}

function changedRuleTables(before: Plan, after: Plan): Partial<RuleTables> {
  const [old, fresh] = [before, after].map(ruleTablesOf);
  const changed = RULE_TABLES.filter((table) => JSON.stringify(old[table]) !== JSON.stringify(fresh[table]));
  return Object.fromEntries(changed.map((table) => [table, after[table]]));
}

/** By identity, so that a new key changes nothing, and a key that has changed hands does. */
function ruleTablesOf({ workers, jobs, wishes, history, rules }: Plan): Record<keyof RuleTables, object[]> {
  if (wishes.length + history.length + rules.length === 0) return { wishes, history, rules };
  const ofWorker = identityFinder(workers);
  const ofJob = new Map(jobs.map((job) => [job.key, [identityOf(job)]]));
  return {
    wishes: wishes.map((row) => ({ ...row, worker: ofWorker(row.worker), job: ofJob.get(row.job) ?? row.job })),
    history: history.map((row) => ({ ...row, worker: ofWorker(row.worker) })),
    rules: rules.map((row) => ({ ...row, workers: row.workers.map(ofWorker) })),
  };
}

/** A group that only its jobs name has a row too. */
function groupRows({ groups, jobs }: Plan): GroupRow[] {
  const listed = new Set(groups.map(({ key }) => key));
  const implied = new Set<string>();
  for (const { group } of jobs) if (group !== null && !listed.has(group)) implied.add(group);
  return [
    ...groups.map((group) => ({ ...group, isListed: true })),
    ...[...implied].map((key) => ({ ...GROUP_TABLE.blank(key), isListed: false })),
  ];
}

function itemPatch<Item extends Identified>(
  table: TableName,
  before: Item[],
  after: Item[],
  match: Match,
): ItemPatch<Item> {
  const columns = ITEM_COLUMNS[table] as (keyof Item)[];
  const put = after.filter((item, at) => {
    if (match.formerAt[at] === ABSENT) return true;
    const former = before[match.formerAt[at]];
    return former !== item && !columns.every((column) => isSame(former[column], item[column]));
  });
  return { put, removed: match.removed.map((at) => identityOf(before[at])) };
}

/** 1 for each worker of `after` who has gained or lost a pair, or has one at another rank. */
function changedLists(before: Plan, after: Plan, workers: Match, jobs: Match): Uint8Array {
  const formerAt = matchPairs(before, after, workers, jobs);
  const isChanged = new Uint8Array(after.workers.length);
  const lost = new Int32Array(before.workers.length);
  for (let pair = 0; pair < before.listed.worker.length; pair++) lost[before.listed.worker[pair]]++;
  for (let pair = 0; pair < formerAt.length; pair++) {
    const former = formerAt[pair];
    if (former !== ABSENT && before.listed.rank[former] === after.listed.rank[pair])
      lost[before.listed.worker[former]]--;
    else isChanged[after.listed.worker[pair]] = 1;
  }
  workers.formerAt.forEach((former, worker) => {
    if (former !== ABSENT && lost[former] > 0) isChanged[worker] = 1;
  });
  return isChanged;
}

function pairPatch({ workers, jobs, listed }: Plan, isChanged: Uint8Array): PairPatch {
  const { start, order } = pairsByWorker(workers.length, listed.worker);
  const patch: PairPatch = { workers: [], counts: [], jobs: [], job: [], rank: [] };
  const positionInPatch = new Int32Array(jobs.length).fill(ABSENT);
  for (let worker = 0; worker < workers.length; worker++) {
    if (!isChanged[worker]) continue;
    patch.workers.push(identityOf(workers[worker]));
    patch.counts.push(start[worker + 1] - start[worker]);
    for (let at = start[worker]; at < start[worker + 1]; at++) {
      const job = listed.job[order[at]];
      if (positionInPatch[job] === ABSENT) positionInPatch[job] = patch.jobs.push(identityOf(jobs[job])) - 1;
      patch.job.push(positionInPatch[job]);
      patch.rank.push(listed.rank[order[at]]);
    }
  }
  return patch;
}

function identityFinder(items: Identified[]): (key: string) => string {
  const identities = new Map(items.filter(({ identity }) => identity).map((item) => [item.key, identityOf(item)]));
  return (key) => identities.get(key) ?? key;
}

function overridesOf({ workers, jobs, overrides }: Plan): Override[] {
  if (overrides.length === 0) return [];
  const [ofWorker, ofJob] = [workers, jobs].map(identityFinder);
  return overrides.map(({ worker, job, rule }) => ({ worker: ofWorker(worker), job: ofJob(job), rule }));
}

function timeOffOf({ workers, timeOff }: Plan): TimeOff[] {
  if (timeOff.length === 0) return [];
  const ofWorker = identityFinder(workers);
  return timeOff.map((spell) => ({ ...spell, worker: ofWorker(spell.worker) }));
}

function rowPatch<Row>(before: Row[], after: Row[], textOf: (row: Row) => string): RowPatch<Row> {
  const unmatched = new Map(before.map((row) => [textOf(row), row]));
  const added = after.filter((row) => !unmatched.delete(textOf(row)));
  return { added, removed: [...unmatched.values()] };
}
