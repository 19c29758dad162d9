/**
 * Changes that each fill one more place.
 *
 * In a maximum, no alternating path leads from a worker with room to an open place. Each fix completes one:
 * a new place in a job or group that such a worker reaches, new room for a worker who reaches an open place, or
 * a new pair from the first kind of worker, or one that they reach, to a job that leads to an open place.
 */
import { hasRoom, neighboursOf, reach } from "../../matching/decomposition";
import { NO_GROUP } from "../../matching/layers";
import { jobLimitIn } from "../../model/plan/plan";
import type { Fix } from "../../model/result/result";
import { pairSuggester } from "./new-pairs";
import type { Outcome } from "./outcome";

export interface Fixes {
  /** Those that place someone who has nothing come first. */
  list: Fix[];
  /** The most direct change for each worker who has nothing. */
  ofWorker: Map<number, Fix>;
}

export const MOST_FIXES = 50;

/** The outcome must be a maximum for the jobs that run. */
export function fixesOf(outcome: Outcome): Fixes {
  const { workers, jobs, groupKeys, groupOf, left, right, closed, leftOut, crowded, fromLeftOut, sparse } = outcome;
  const severalJobs = workers.map(jobLimitIn(outcome)).some((limit) => limit > 1);
  const newPairFor = pairSuggester(outcome);

  const helping = (u: number, fix: Fix | null): Fix | null => fix && { ...fix, helps: workers[u].key };
  const canGrow = (v: number): boolean => !closed[v] && (groupOf[v] === NO_GROUP || sparse.groups[groupOf[v]] !== -1);
  const morePlaces = (v: number): Fix | null => (canGrow(v) ? { kind: "capacity", job: jobs[v].key } : null);
  const higherLimit = (group: number): Fix => ({ kind: "group", group: groupKeys[group] });
  const moreJobs = (u: number): Fix | null =>
    severalJobs && sparse.left[u] !== -1 ? { kind: "max_jobs", worker: workers[u].key } : null;

  // Where a job and its group are both full, the nearest change lies a few moves away.
  const sites = {
    right: [...jobs.keys()].filter((v) => crowded.right[v] !== -1 && canGrow(v)),
    groups: [...groupKeys.keys()].filter((group) => crowded.groups[group] !== -1),
  };
  const fixAt = [...sites.right.map(morePlaces), ...sites.groups.map(higherLimit)];
  const nearest = groupKeys.length > 0 ? reach(outcome, "backward", sites).left : null;
  const direct = (v: number): Fix | null =>
    groupOf[v] !== NO_GROUP && hasRoom(right, v) ? higherLimit(groupOf[v]) : morePlaces(v);
  const ownFix = (u: number): Fix | null => {
    if (left.limit[u] === 0) return moreJobs(u);
    const own = [...neighboursOf(left, u)].filter(direct);
    const best = own.find((v) => jobs[v].capacity > 0);
    if (best !== undefined) return direct(best);
    // A job with no places was probably withdrawn on purpose, so it is the last resort.
    return own.length > 0 ? (newPairFor(u) ?? direct(own[0])) : (fixAt[nearest?.[u] ?? -1] ?? newPairFor(u));
  };

  const ofWorker = new Map<number, Fix>();
  for (const u of leftOut) {
    const fix = helping(u, ownFix(u));
    if (fix) ofWorker.set(u, fix);
  }

  function* candidates(): Generator<Fix | null> {
    yield* ofWorker.values();
    for (const u of leftOut)
      if (left.limit[u] > 0 && ofWorker.get(u)?.kind !== "eligibility") yield helping(u, newPairFor(u));
    for (const [v, u] of fromLeftOut.right.entries()) if (u !== -1) yield helping(u, morePlaces(v));
    for (const [group, u] of fromLeftOut.groups.entries()) if (u !== -1) yield helping(u, higherLimit(group));
    for (const [holder, u] of fromLeftOut.left.entries())
      if (u !== -1 && u !== holder) yield helping(u, newPairFor(holder));
    for (const u of workers.keys()) yield moreJobs(u);
    for (const u of workers.keys()) if (crowded.left[u] !== -1 && fromLeftOut.left[u] === -1) yield newPairFor(u);
    yield* fixAt;
  }

  const list = new Map<string, Fix>();
  for (const fix of candidates()) {
    if (list.size === MOST_FIXES) break;
    const change = JSON.stringify({ ...fix, helps: undefined });
    if (fix && !list.has(change)) list.set(change, fix);
  }
  return { list: [...list.values()], ofWorker };
}
