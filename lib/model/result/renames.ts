/** A file has no way to say that a key was corrected or has changed hands, so that is told from what else stays the same. */
import { appendTo, startsWithItems } from "../../base/lists";
import { GROUP_TABLE } from "../plan/fields";
import { spareKey } from "../plan/identity";
import { isTimed, type Identified, type Job, type Labelled, type Plan, type Worker } from "../plan/plan";
import { titleOf } from "../plan/shift-words";
import { isStranger, mayBeSame } from "../plan/successors";
import { relabelledPlan } from "./relabel";

/** The new key for each old one. One whose key goes to another, and who is not in the files, gets a spare key. */
export type Renames = Record<"workers" | "jobs" | "groups", Map<string, string>>;

/** How the items of one table are recognised. */
interface MatchRules<Item> {
  /** Each in turn shows two items to be one, where just one on each side has it. */
  signs: ((item: Item) => string | null)[];
  /** Whether two with the same key may be different. */
  differ: (before: Item, after: Item) => boolean;
  /** Whether two who share a sign may be one. `isReshuffled` says that one of their keys has changed hands. */
  mayMatch: (before: Item, after: Item, isReshuffled: boolean) => boolean;
  /** Whether two with the same key are different, even if neither is found elsewhere. */
  areStrangers?: (before: Item, after: Item) => boolean;
}

const haveOtherNames = (a: Labelled, b: Labelled): boolean => Boolean(a.name && b.name && a.name !== b.name);
const unnumbered = (job: Job): string => titleOf(job).replace(/\d/g, "");
const addressSign = ({ key, email }: Worker): string => (email ?? key).toLowerCase();
const timesOf = (job: Job): string | null => (isTimed(job) ? `${job.start} ${job.end}` : null);

const WORKERS: MatchRules<Worker> = {
  signs: [({ key, email }) => (email || key.includes("@") ? (email ?? key).toLowerCase() : null), ({ name }) => name],
  differ: (before, after) =>
    haveOtherNames(before, after) && !(before.email && addressSign(before) === addressSign(after)),
  // Many people share a name, so that alone counts only in a list that has been renumbered.
  mayMatch: (before, after, isReshuffled) =>
    addressSign(before) === addressSign(after) || (isReshuffled && mayBeSame(before, after)),
};

const JOBS: MatchRules<Job> = {
  signs: [(job) => (isTimed(job) ? `${timesOf(job)} ${titleOf(job)}` : job.name), timesOf],
  differ: (before, after) => timesOf(before) !== timesOf(after) || haveOtherNames(before, after),
  // Shifts called "bar" and "kitchen" may trade their times. Those that differ only by a number have traded their keys.
  mayMatch: (before, after, isReshuffled) => !isReshuffled || unnumbered(before) === unnumbered(after),
};

/**
 * Under another key, a worker is known by their address, a job by its times or else its name, and a group by its jobs.
 * In a plan that `isInUse`, a stranger under someone's key is someone new. Null if no key changes.
 */
export function renamesBetween(before: Plan, after: Plan, isInUse: boolean = false): Renames | null {
  const workers = matched(before.workers, after.workers, { ...WORKERS, ...(isInUse && { areStrangers: isStranger }) });
  const jobs = matched(before.jobs, after.jobs, JOBS);
  const groups = renamedGroups(before, after, jobs);
  return workers.size + jobs.size + groups.size > 0 ? { workers, jobs, groups } : null;
}

export function withRenames(plan: Plan, renames: Renames): Plan {
  const [workers, jobs, groups] = [renames.workers, renames.jobs, renames.groups].map(
    (keys) => new Map([...keys].map(([old, key]) => [old, { key }])),
  );
  const listed = new Set(plan.groups.map(({ key }) => key));
  const implied = [...groups.keys()].filter((key) => !listed.has(key)).map((key) => GROUP_TABLE.blank(key));
  return relabelledPlan({ ...plan, groups: [...plan.groups, ...implied] }, { workers, jobs, groups });
}

/** Pairs off those that lose their key with those that come by one. */
function matched<Item extends Identified>(
  before: Item[],
  after: Item[],
  { signs, differ, mayMatch, areStrangers }: MatchRules<Item>,
): Map<string, string> {
  if (startsWithItems(after, before)) return new Map();
  const [oldAt, newAt] = [before, after].map((items) => new Map(items.map((item) => [item.key, item])));
  const isContested = ({ key }: Item): boolean => {
    const old = oldAt.get(key);
    const fresh = newAt.get(key);
    return old !== undefined && fresh !== undefined && old !== fresh && differ(old, fresh);
  };
  const contested = new Set(before.filter(isContested).map(({ key }) => key));
  const gone = new Set(before.filter(({ key }) => !newAt.has(key) || contested.has(key)));
  const added = new Set(gone.size > 0 ? after.filter(({ key }) => !oldAt.has(key) || contested.has(key)) : []);

  const renames = new Map<string, string>();
  const pairOff = (olds: Set<Item>, news: Set<Item>): void => {
    for (const signOf of signs)
      for (const [old, fresh] of uniqueMatches(olds, news, signOf)) {
        if (!mayMatch(old, fresh, contested.has(old.key) || contested.has(fresh.key))) continue;
        if (old.key !== fresh.key) renames.set(old.key, fresh.key);
        olds.delete(old);
        news.delete(fresh);
      }
  };
  pairOff(gone, added);
  // Adding and updating leaves the last row of a renumbered list as it was, beside its copy under the new number.
  if ([...renames.values()].some((key) => contested.has(key)))
    pairOff(
      new Set(before.filter((item) => newAt.get(item.key) === item)),
      new Set([...added].filter(({ key }) => contested.has(key))),
    );

  const claimed = new Set(renames.values());
  for (const old of gone) {
    const fresh = newAt.get(old.key);
    if (fresh && (claimed.has(old.key) || (contested.has(old.key) && areStrangers?.(old, fresh))))
      renames.set(
        old.key,
        spareKey(old.key, (key) => oldAt.has(key) || newAt.has(key)),
      );
  }
  return renames;
}

/** The pairs of an old and a new item that are alone in having some sign. */
function uniqueMatches<Item>(olds: Set<Item>, news: Set<Item>, signOf: (item: Item) => string | null): [Item, Item][] {
  const [oldBearers, newBearers] = [olds, news].map((items) => {
    const bySign = new Map<string | null, Item[]>();
    for (const item of items) appendTo(bySign, signOf(item), item);
    return bySign;
  });
  return [...oldBearers].flatMap(([sign, bearers]): [Item, Item][] => {
    const fresh = newBearers.get(sign) ?? [];
    return sign !== null && bearers.length === 1 && fresh.length === 1 ? [[bearers[0], fresh[0]]] : [];
  });
}

function renamedGroups(before: Plan, after: Plan, renamedJobs: Map<string, string>): Map<string, string> {
  if (startsWithItems(after.jobs, before.jobs)) return new Map();
  const groupAfter = new Map(after.jobs.map(({ key, group }) => [key, group]));
  const known = new Set([...before.groups.map(({ key }) => key), ...before.jobs.map(({ group }) => group)]);
  const targets = new Map<string | null, Set<string | null>>();
  const sources = new Map<string | null, Set<string | null>>();
  for (const { key, group } of before.jobs) {
    const now = groupAfter.get(renamedJobs.get(key) ?? key);
    if (now === undefined) continue;
    targets.set(group, (targets.get(group) ?? new Set()).add(now));
    sources.set(now, (sources.get(now) ?? new Set()).add(group));
  }
  const named = new Set(groupAfter.values());
  const renames = new Map<string, string>();
  for (const [old, [fresh, ...others]] of targets) {
    const isWhole = others.length === 0 && sources.get(fresh)?.size === 1;
    if (old !== null && fresh !== null && isWhole && !known.has(fresh) && !named.has(old)) renames.set(old, fresh);
  }
  return renames;
}
