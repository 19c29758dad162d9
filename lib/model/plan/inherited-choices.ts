/** People rank workshops, so a session that is added later has the ranks of its workshop. */
import { remembered } from "../../base/lists";
import { indexByKey, NO_RANK, pairText, plainPairs, typedPairs, type Job, type Override, type Plan } from "./plan";
import { workshopKey, workshopOf, workshopsOf } from "./workshops";

/** By workshop, and then by the worker's key. */
type Ranks = Map<string, Map<string, number>>;

/** The better of two ranks, where either may be none. */
export const betterRank = (a: number, b: number): number =>
  a === NO_RANK || b === NO_RANK ? Math.max(a, b) : Math.min(a, b);

function ranksIn({ workers, jobs, listed }: Plan, counts: (job: Job) => boolean): Ranks {
  const ranks: Ranks = new Map();
  const ofJob = jobs.map((job) =>
    counts(job) ? remembered(ranks, workshopKey(workshopOf(job)), () => new Map<string, number>()) : null,
  );
  listed.job.forEach((job, pair) => {
    const { key } = workers[listed.worker[pair]];
    ofJob[job]?.set(key, betterRank(ofJob[job].get(key) ?? NO_RANK, listed.rank[pair]));
  });
  return ranks;
}

/** Those who are kept off every one of the sessions. */
function barredFrom(sessions: Job[], overrides: Override[]): string[] {
  const keys = new Set(sessions.map(({ key }) => key));
  const forbids = new Map<string, number>();
  for (const { worker, job, rule } of overrides)
    if (rule === "forbid" && keys.has(job)) forbids.set(worker, (forbids.get(worker) ?? 0) + 1);
  return [...forbids].flatMap(([worker, count]) => (count === keys.size ? worker : []));
}

/** `after`, in which each session that `before` lacks has its workshop's ranks, and any forbid of the whole workshop. */
export function withInheritedChoices(before: Plan, after: Plan): Plan {
  const known = new Set(before.jobs.map(({ key }) => key));
  const isKnown = ({ key }: Job): boolean => known.has(key);
  if (known.size === 0 || after.jobs.every(isKnown)) return after;
  const [staying, former] = [after, before].map((plan) => ranksIn(plan, isKnown));
  const [workerAt, jobAt] = [after.workers, after.jobs].map(indexByKey);
  const listed = plainPairs(after.listed);
  const listers = after.jobs.map(() => new Set<number>());
  listed.job.forEach((job, pair) => listers[job].add(listed.worker[pair]));
  const overrides = [...after.overrides];
  const ruled = new Set(overrides.map(pairText));

  for (const { name, sessions } of workshopsOf(after.jobs)) {
    const added = sessions.filter((session) => !isKnown(session));
    const barred = added.length > 0 ? barredFrom(sessions.filter(isKnown), after.overrides) : [];
    for (const { key } of added) {
      const job = jobAt.get(key) ?? 0;
      // Where all of a workshop's sessions are replaced, choices that came with the new ones replace the old too.
      const ranks = staying.get(workshopKey(name)) ?? (listers[job].size === 0 ? former.get(workshopKey(name)) : []);
      for (const [person, rank] of ranks ?? []) {
        const worker = workerAt.get(person);
        if (worker === undefined || listers[job].has(worker)) continue;
        listed.worker.push(worker);
        listed.job.push(job);
        listed.rank.push(rank);
      }
      for (const worker of barred)
        if (!ruled.has(pairText({ worker, job: key }))) overrides.push({ worker, job: key, rule: "forbid" });
    }
  }
  return { ...after, listed: typedPairs(listed), overrides };
}
