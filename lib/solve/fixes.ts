/**
 * Changes that each fill one more place.
 *
 * In a maximum, no alternating path leads from a worker with room to an open place. Each fix completes one:
 * a new place on a job that such a worker reaches, new room for a worker that an open place reaches, or a
 * new pair from the first kind of worker, or one that they reach, to a job that an open place reaches.
 */
import type { Fix } from "../plan/result";
import { pairSuggester } from "./new-pairs";
import { neighboursOf, type Outcome } from "./outcome";

export interface Fixes {
  /** Those that place someone who has nothing come first. */
  list: Fix[];
  /** The most direct change for each worker who has nothing. */
  ofWorker: Map<number, Fix>;
}

const MOST_FIXES = 50;

/** The outcome must be a maximum. */
export function fixesOf(outcome: Outcome): Fixes {
  const { workers, jobs, left, right, crowded, fromLeftOut, sparse } = outcome;
  const leftOut = [...workers.keys()].filter((u) => left.load[u] === 0);
  const severalJobs = left.limit.some((limit) => limit > 1);
  const newPairFor = pairSuggester(outcome);

  const helping = (u: number, fix: Fix | null): Fix | null => fix && { ...fix, helps: workers[u].key };
  const morePlaces = (v: number): Fix => ({ kind: "capacity", job: jobs[v].key });
  const moreJobs = (u: number): Fix | null =>
    severalJobs && sparse.far[u] !== -1 ? { kind: "max_jobs", worker: workers[u].key } : null;

  const ofWorker = new Map<number, Fix>();
  for (const u of leftOut) {
    // A job with no places was probably closed on purpose.
    const best = neighboursOf(left, u).find((v) => right.limit[v] > 0) ?? neighboursOf(left, u).at(0);
    const fix = helping(u, left.limit[u] === 0 ? moreJobs(u) : best === undefined ? newPairFor(u) : morePlaces(best));
    if (fix) ofWorker.set(u, fix);
  }

  function* candidates(): Generator<Fix | null> {
    yield* ofWorker.values();
    for (const u of leftOut) if (ofWorker.get(u)?.kind === "capacity") yield helping(u, newPairFor(u));
    for (const [v, u] of fromLeftOut.far.entries()) if (u !== -1) yield helping(u, morePlaces(v));
    for (const [holder, u] of fromLeftOut.near.entries())
      if (u !== -1 && u !== holder) yield helping(u, newPairFor(holder));
    for (const u of workers.keys()) yield moreJobs(u);
    for (const u of workers.keys()) if (crowded.near[u] !== -1 && fromLeftOut.near[u] === -1) yield newPairFor(u);
    for (const v of jobs.keys()) if (crowded.far[v] !== -1) yield morePlaces(v);
  }

  const list = new Map<string, Fix>();
  for (const fix of candidates()) {
    if (list.size === MOST_FIXES) break;
    const change = JSON.stringify({ ...fix, helps: undefined });
    if (fix && !list.has(change)) list.set(change, fix);
  }
  return { list: [...list.values()], ofWorker };
}
