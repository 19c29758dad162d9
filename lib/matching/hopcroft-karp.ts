import type { BipartiteGraph } from "./graph";
import { PhaseSearch, unitLimits } from "./phase-search";

/** Each vertex's partner on the other side, or -1 when it is free. */
export interface Matching {
  readonly size: number;
  readonly leftMate: Int32Array;
  readonly rightMate: Int32Array;
}

/** A maximum matching. O(E√V). */
export function hopcroftKarp(graph: BipartiteGraph): Matching {
  const search = new PhaseSearch(graph, unitLimits(graph));
  search.finish();
  const leftMate = new Int32Array(graph.leftCount).fill(-1);
  const rightMate = new Int32Array(graph.rightCount).fill(-1);
  for (let u = 0; u < graph.leftCount; u++) {
    for (let edge = graph.left.start[u]; edge < graph.left.start[u + 1]; edge++) {
      if (search.chosen[edge]) rightMate[(leftMate[u] = graph.left.neighbours[edge])] = u;
    }
  }
  return { size: search.size, leftMate, rightMate };
}
