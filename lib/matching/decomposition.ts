/**
 * The Dulmage–Mendelsohn decomposition, with limits.
 *
 * From the vertices of one side that have room, follow unchosen edges across and chosen edges back. In a
 * maximum selection everything reached on the far side is full, and the reached set is the same for every
 * maximum. Its connected parts are the separate Hall violators. All functions here are O(V + E).
 */
import type { Adjacency, BipartiteGraph } from "./graph";
import type { Limits, Selection } from "./phase-search";

/** One side of a graph with its share of a selection. `chosen` is indexed like `neighbours`. */
export interface Side extends Adjacency {
  readonly limit: Int32Array;
  readonly load: Int32Array;
  readonly chosen: Uint8Array;
}

/** For each vertex, the source whose alternating path reached it, or -1. */
export interface Reach {
  readonly near: Int32Array;
  readonly far: Int32Array;
}

/** Vertices that want more edges than the far vertices left to them can give. */
export interface Violator {
  readonly near: number[];
  readonly far: number[];
  /** The near vertices' limits, less the edges that they hold outside `far`. */
  readonly demand: number;
  /** The far vertices' limits. */
  readonly supply: number;
}

export function sidesOf(graph: BipartiteGraph, limits: Limits, selection: Selection): { left: Side; right: Side } {
  // The right side lists each vertex's edges in the order of their numbers.
  const next = graph.right.start.slice();
  const chosenFromRight = new Uint8Array(graph.edgeCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    chosenFromRight[next[graph.left.neighbours[edge]]++] = selection.chosen[edge];
  }
  return {
    left: { ...graph.left, limit: limits.left, load: selection.leftLoad, chosen: selection.chosen },
    right: { ...graph.right, limit: limits.right, load: selection.rightLoad, chosen: chosenFromRight },
  };
}

/** Follows alternating paths from the near vertices that have room, or from those of them that `isSource` picks. */
export function reach(near: Side, far: Side, isSource: (vertex: number) => boolean = () => true): Reach {
  const nearSource = new Int32Array(near.limit.length).fill(-1);
  const farSource = new Int32Array(far.limit.length).fill(-1);
  const queue = new Int32Array(near.limit.length);
  let tail = 0;
  for (let u = 0; u < near.limit.length; u++) {
    if (near.load[u] < near.limit[u] && isSource(u)) queue[tail++] = nearSource[u] = u;
  }
  for (let head = 0; head < tail; head++) {
    const u = queue[head];
    for (let edge = near.start[u]; edge < near.start[u + 1]; edge++) {
      const v = near.neighbours[edge];
      if (near.chosen[edge] || farSource[v] !== -1) continue;
      farSource[v] = nearSource[u];
      for (let back = far.start[v]; back < far.start[v + 1]; back++) {
        const holder = far.neighbours[back];
        if (!far.chosen[back] || nearSource[holder] !== -1) continue;
        nearSource[holder] = nearSource[u];
        queue[tail++] = holder;
      }
    }
  }
  return { near: nearSource, far: farSource };
}

/**
 * The connected parts of what `reach` found in a maximum selection.
 * A far vertex with a limit of 0 gives nothing to compete for, so it joins no parts: each lists it.
 */
export function violators(near: Side, far: Side, reached: Reach): Violator[] {
  const found: Violator[] = [];
  const nearSeen = new Uint8Array(near.limit.length);
  const farSeenBy = new Int32Array(far.limit.length).fill(-1);
  for (let first = 0; first < near.limit.length; first++) {
    if (reached.near[first] === -1 || nearSeen[first]) continue;
    nearSeen[first] = 1;
    const part = { near: [first], far: [] as number[], demand: 0, supply: 0 };
    for (const u of part.near) {
      part.demand += near.limit[u];
      for (let edge = near.start[u]; edge < near.start[u + 1]; edge++) {
        const v = near.neighbours[edge];
        if (reached.far[v] === -1) part.demand--;
        if (reached.far[v] === -1 || farSeenBy[v] === first) continue;
        farSeenBy[v] = first;
        part.far.push(v);
        part.supply += far.limit[v];
        if (far.limit[v] === 0) continue;
        for (let back = far.start[v]; back < far.start[v + 1]; back++) {
          const rival = far.neighbours[back];
          if (reached.near[rival] === -1 || nearSeen[rival]) continue;
          nearSeen[rival] = 1;
          part.near.push(rival);
        }
      }
    }
    found.push(part);
  }
  return found;
}
