import { edgeBetween, forEachChosen, type BipartiteGraph } from "./graph";

/** Each vertex's partner on the other side, or -1 when it is free. */
export interface Matching {
  readonly size: number;
  readonly leftMate: Int32Array;
  readonly rightMate: Int32Array;
}

/** An entry an edge: 1 when it joins a left vertex to its mate. O(V + E). */
export function matchedEdges(graph: BipartiteGraph, leftMate: Int32Array): Uint8Array {
  const chosen = new Uint8Array(graph.edgeCount);
  leftMate.forEach((v, u) => {
    if (v !== -1) chosen[edgeBetween(graph, u, v)] = 1;
  });
  return chosen;
}

/** The matching made of the `chosen` edges, of which no two may share a vertex. O(V + E). */
export function matchingOf(graph: BipartiteGraph, chosen: Uint8Array): Matching {
  const leftMate = new Int32Array(graph.leftCount).fill(-1);
  const rightMate = new Int32Array(graph.rightCount).fill(-1);
  let size = 0;
  forEachChosen(graph, chosen, (u, v) => {
    leftMate[u] = v;
    rightMate[v] = u;
    size++;
  });
  return { size, leftMate, rightMate };
}
