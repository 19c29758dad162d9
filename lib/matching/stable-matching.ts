import { startsOf } from "./graph";
import { NO_GROUP } from "./layers";
import type { RankedGraph } from "./stable-graph";
import { EdgeHeaps } from "./stable-heaps";

export const NO_EDGE = -1;

export interface StableMatching {
  readonly size: number;
  /** -1 for a free vertex. */
  readonly leftMate: Int32Array;
}

/** Less than a whole rank, so that it decides only ties. */
const PROMOTION = 0.5;

/**
 * A matching with no blocking pair, within the capacities and the groups' limits. O(V + E log E).
 *
 * With no ties it is the best stable matching for every left vertex, and all stable matchings have its size: this is
 * deferred acceptance as Abraham, Irving and Manlove extend it to groups. With ties the sizes differ, and the largest
 * is NP-hard to find. A vertex that every neighbour has turned away then asks once more, and wins its ties, as in
 * Király's algorithm. Other ties go to the lower left vertex, and to the edge that was given first.
 *
 * @example
 * const graph = rankedGraph(2, 1, { from: [0, 1], to: [0, 0], leftRank: [1, 1], rightRank: [2, 1] });
 * stableMatching(graph); // size 1, leftMate [-1, 0]
 */
export function stableMatching(graph: RankedGraph): StableMatching {
  const leftMate = deferredAcceptance(graph).map((edge) => (edge === NO_EDGE ? -1 : graph.to[edge]));
  return { size: leftMate.reduce((size, v) => size + Number(v !== -1), 0), leftMate };
}

/** The edge that each left vertex holds, or `NO_EDGE`. `passes` is 1 where there are no ties for a promotion to win. */
export function deferredAcceptance(graph: RankedGraph, passes: 1 | 2 = 2): Int32Array {
  const { leftCount, rightCount, start, from, to, rightRank, capacity, groupOf, groupCapacity } = graph;
  const held = new Int32Array(leftCount).fill(NO_EDGE);
  const next = start.slice();
  const isPromoted = new Uint8Array(leftCount);
  const keyOf = (edge: number): number => rightRank[edge] - PROMOTION * isPromoted[from[edge]];

  const rightStart = startsOf(rightCount, to);
  const groupStart = new Int32Array(groupCapacity.length + 1);
  groupOf.forEach((group, v) => {
    if (group !== NO_GROUP) groupStart[group + 1] += passes * (rightStart[v + 1] - rightStart[v]);
  });
  for (let group = 0; group < groupCapacity.length; group++) groupStart[group + 1] += groupStart[group];
  const ofRight = new EdgeHeaps(rightStart);
  // An edge that its right vertex drops stays in its group's heap until it comes to the top.
  const ofGroup = new EdgeHeaps(groupStart);
  const groupLoad = new Int32Array(groupCapacity.length);

  /** Takes the edge, and returns the one that must go to make room, if any. */
  const accept = (edge: number): number => {
    const v = to[edge];
    const group = groupOf[v];
    held[from[edge]] = edge;
    ofRight.push(v, edge, keyOf(edge));
    if (group !== NO_GROUP) ofGroup.push(group, edge, keyOf(edge));
    if (ofRight.size[v] > capacity[v]) return ofRight.pop(v);
    if (group === NO_GROUP) return NO_EDGE;
    if (groupLoad[group] < groupCapacity[group]) {
      groupLoad[group]++;
      return NO_EDGE;
    }
    for (;;) {
      const key = ofGroup.topKey(group);
      const worst = ofGroup.pop(group);
      // The worst of a group is also the worst of its right vertex.
      if (held[from[worst]] === worst && key === keyOf(worst)) return ofRight.pop(to[worst]);
    }
  };

  for (let first = 0; first < leftCount; first++) {
    for (let u = first; ;) {
      if (next[u] === start[u + 1]) {
        if (isPromoted[u] || passes === 1) break;
        isPromoted[u] = 1;
        next[u] = start[u];
        continue;
      }
      const dropped = accept(next[u]++);
      if (dropped === NO_EDGE) break;
      u = from[dropped];
      held[u] = NO_EDGE;
    }
  }
  return held;
}
