/** Finds each item and pair of one plan in an earlier version of it, in linear time. */
import { pairsByWorker, type Plan } from "./plan";

export const ABSENT = -1;

export interface Match {
  /** For each item, its position in the earlier list, or `ABSENT`. */
  formerAt: Int32Array;
  /** The positions in the earlier list of those that have gone, in order. */
  removed: number[];
}

export function matchItems<Item>(before: Item[], after: Item[], idOf: (item: Item) => string): Match {
  // Most items stay where they were, and only the others need looking up.
  const formerAt = new Int32Array(after.length).fill(ABSENT);
  const moved = new Map<string, number>();
  before.forEach((item, at) => {
    if (at < after.length && (item === after[at] || idOf(item) === idOf(after[at]))) formerAt[at] = at;
    else moved.set(idOf(item), at);
  });
  for (let at = 0; at < after.length && moved.size > 0; at++) {
    if (formerAt[at] !== ABSENT) continue;
    formerAt[at] = moved.get(idOf(after[at])) ?? ABSENT;
    moved.delete(idOf(after[at]));
  }
  return { formerAt, removed: [...moved.values()] };
}

/** For each listed pair of `after`, its position among those of `before`, or `ABSENT`. */
export function matchPairs(before: Plan, after: Plan, workers: Match, jobs: Match): Int32Array {
  const old = pairsByWorker(before.workers.length, before.listed.worker);
  const { start, order } = pairsByWorker(after.workers.length, after.listed.worker);
  const formerAt = new Int32Array(order.length).fill(ABSENT);
  const latestPairOfJob = new Int32Array(before.jobs.length).fill(ABSENT);
  for (let worker = 0; worker < after.workers.length; worker++) {
    const former = workers.formerAt[worker];
    if (former === ABSENT) continue;
    for (let at = old.start[former]; at < old.start[former + 1]; at++)
      latestPairOfJob[before.listed.job[old.order[at]]] = old.order[at];
    for (let at = start[worker]; at < start[worker + 1]; at++) {
      const job = jobs.formerAt[after.listed.job[order[at]]];
      const pair = job === ABSENT ? ABSENT : latestPairOfJob[job];
      if (pair !== ABSENT && before.listed.worker[pair] === former) formerAt[order[at]] = pair;
    }
  }
  return formerAt;
}
