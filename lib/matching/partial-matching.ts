import type { Adjacency, BipartiteGraph } from "./graph";

export const FREE = -1;

/** A matching under way. Every search starts on the near side. */
export interface PartialMatching {
  readonly near: Adjacency;
  readonly far: Adjacency;
  readonly nearMate: Int32Array;
  readonly farMate: Int32Array;
  /** The first `waitingCount` entries are the free near vertices from which an augmenting path may still start. */
  readonly waiting: Int32Array;
  waitingCount: number;
}

export function emptyMatching({ left, right }: BipartiteGraph, nearSide: "left" | "right"): PartialMatching {
  const [near, far] = nearSide === "left" ? [left, right] : [right, left];
  const nearMate = new Int32Array(near.start.length - 1).fill(FREE);
  const farMate = new Int32Array(far.start.length - 1).fill(FREE);
  const matching = { near, far, nearMate, farMate, waiting: new Int32Array(nearMate.length + 1), waitingCount: 0 };
  listWaiting(matching);
  return matching;
}

/** Sets every free near vertex that has an edge waiting. O(V). */
export function listWaiting(matching: PartialMatching): void {
  const { nearMate, waiting } = matching;
  const { start } = matching.near;
  let count = 0;
  for (let u = 0; u < nearMate.length; u++) {
    waiting[count] = u;
    count += (nearMate[u] & (start[u] - start[u + 1])) >>> 31;
  }
  matching.waitingCount = count;
}

/** Puts a long queue in order of vertex, so that its edges are read in one sweep of memory. O(its length). */
export function sortWaiting({ nearMate, waiting, waitingCount }: PartialMatching): void {
  const wordCount = (nearMate.length >>> 5) + 1;
  if (4 * waitingCount < wordCount) return;
  const bits = new Int32Array(wordCount);
  for (let at = 0; at < waitingCount; at++) bits[waiting[at] >>> 5] |= 1 << waiting[at];
  for (let word = 0, at = 0; word < wordCount; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1) waiting[at++] = 32 * word + 31 - Math.clz32(rest & -rest);
  }
}

/** Rewrites `nearMate` from `farMate`. One pass at the end costs less than keeping both true throughout. O(V). */
export function mirrorFarMates({ nearMate, farMate }: PartialMatching): void {
  nearMate.fill(FREE);
  for (let v = 0; v < farMate.length; v++) {
    const u = farMate[v];
    if (u !== FREE) nearMate[u] = v;
  }
}
