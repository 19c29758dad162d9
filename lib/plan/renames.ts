/** A file has no way to say that a key was corrected, so that is told from what else stays the same. */
import { appendTo } from "./lists";
import { isTimed, type Group, type Identified, type Job, type Plan } from "./plan";
import { relabelledPlan } from "./relabel";
import { titleOf } from "./time/shift-words";

/** The new key for each old one. */
export type Renames = Record<"workers" | "jobs" | "groups", Map<string, string>>;

/**
 * Where a key goes and another comes, they are one worker if they have the same address, one job if they have the same
 * times or else name, and one group if they have the same jobs. Null if there are none.
 */
export function renamesBetween(before: Plan, after: Plan): Renames | null {
  const timesOf = (job: Job): string | null => (isTimed(job) ? `${job.start} ${job.end}` : null);
  const workers = matched(before.workers, after.workers, [({ key, email }) => (email ?? key).toLowerCase()]);
  const jobs = matched(before.jobs, after.jobs, [
    (job) => (isTimed(job) ? `${timesOf(job)} ${titleOf(job)}` : job.name),
    timesOf,
  ]);
  const groups = renamedGroups(before, after, jobs);
  return workers.size + jobs.size + groups.size > 0 ? { workers, jobs, groups } : null;
}

export function withRenames(plan: Plan, renames: Renames): Plan {
  const [workers, jobs, groups] = [renames.workers, renames.jobs, renames.groups].map(
    (keys) => new Map([...keys].map(([old, key]) => [old, { key }])),
  );
  const listed = new Set(plan.groups.map(({ key }) => key));
  const implied = [...groups.keys()].filter((key) => !listed.has(key)).map((key): Group => ({ key, capacity: null }));
  const labels = { workers, jobs, groups, prose: String, proseOfJobs: String };
  return relabelledPlan({ ...plan, groups: [...plan.groups, ...implied] }, labels);
}

/** Pairs off those that go with those that come, by each sign in turn, where just one of each has it. */
function matched<Item extends Identified>(
  before: Item[],
  after: Item[],
  signs: ((item: Item) => string | null)[],
): Map<string, string> {
  const renames = new Map<string, string>();
  const missingFrom = (others: Item[], items: Item[]): Set<Item> => {
    const keys = new Set(others.map(({ key }) => key));
    return new Set(items.filter(({ key }) => !keys.has(key)));
  };
  const gone = missingFrom(after, before);
  const added = gone.size > 0 ? missingFrom(before, after) : gone;
  for (const signOf of signs) {
    const [olds, news] = [gone, added].map((items) => {
      const bySign = new Map<string | null, Item[]>();
      for (const item of items) appendTo(bySign, signOf(item), item);
      return bySign;
    });
    for (const [sign, [old, ...others]] of olds) {
      const [fresh, ...rivals] = news.get(sign) ?? [];
      if (sign === null || !fresh || others.length + rivals.length > 0) continue;
      renames.set(old.key, fresh.key);
      gone.delete(old);
      added.delete(fresh);
    }
  }
  return renames;
}

function renamedGroups(before: Plan, after: Plan, renamedJobs: Map<string, string>): Map<string, string> {
  const groupAfter = new Map(after.jobs.map(({ key, group }) => [key, group]));
  const known = new Set([...before.groups.map(({ key }) => key), ...before.jobs.map(({ group }) => group)]);
  const [targets, sources] = [
    new Map<string | null, Set<string | null>>(),
    new Map<string | null, Set<string | null>>(),
  ];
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
