import type { Adjacency, BipartiteGraph } from "./graph";

export const FREE = -1;

export type Side = "left" | "right";

/** Each vertex's partner, or `FREE`. */
export interface Mates {
  readonly leftMate: Int32Array;
  readonly rightMate: Int32Array;
}

/** A graph and its mates, seen from the near side, on which every search starts. */
export interface Sides {
  readonly near: Adjacency;
  readonly far: Adjacency;
  readonly nearMate: Int32Array;
  readonly farMate: Int32Array;
}

/** A matching under way. */
export interface PartialMatching extends Sides {
  /** The first `waitingCount` entries are the free near vertices from which an augmenting path may still start. */
  readonly waiting: Int32Array;
  waitingCount: number;
}

export function seenFrom(nearSide: Side, { left, right }: BipartiteGraph, { leftMate, rightMate }: Mates): Sides {
  return nearSide === "left"
    ? { near: left, far: right, nearMate: leftMate, farMate: rightMate }
    : { near: right, far: left, nearMate: rightMate, farMate: leftMate };
}

/** Carries on from the mates as they stand, and writes to them. */
export function partialMatching({ near, far, nearMate, farMate }: Sides): PartialMatching {
  // A plain copy spares the searches a getter.
  const edges = { start: near.start, neighbours: near.neighbours };
  const waiting = new Int32Array(nearMate.length + 1);
  const matching = { near: edges, far, nearMate, farMate, waiting, waitingCount: 0 };
  listWaiting(matching);
  return matching;
}

/** Sets every free near vertex that has an edge waiting. O(V). */
export function listWaiting(matching: PartialMatching): void {
  const { nearMate, waiting } = matching;
  const { start } = matching.near;
  let count = 0;
  for (let u = 0; u < nearMate.length; u++) {
    if (nearMate[u] === FREE && start[u] !== start[u + 1]) waiting[count++] = u;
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
