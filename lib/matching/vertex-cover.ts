import { edgeBetween, type BipartiteGraph } from "./graph";
import type { Matching } from "./matching";

/** Vertices that together touch every edge, each side's in rising order. */
export interface VertexCover {
  readonly left: number[];
  readonly right: number[];
}

/**
 * A cover of exactly `matching.size` vertices, which proves that no matching is larger.
 * König's theorem: the left vertices that no alternating path from a free left vertex reaches, with the
 * right vertices that one does, touch every edge. O(V + E).
 *
 * @example
 * const graph = bipartiteGraph(2, 1, [0, 1], [0, 0]);
 * minimumVertexCover(graph, hopcroftKarp(graph)); // { left: [], right: [0] }
 *
 * @throws RangeError if `matching` is not a maximum matching of `graph`.
 */
export function minimumVertexCover(graph: BipartiteGraph, matching: Matching): VertexCover {
  assertMatchingOf(graph, matching);
  const { start, neighbours } = graph.left;
  const { leftMate, rightMate } = matching;
  const isReached = new Uint8Array(graph.rightCount);
  const queue = verticesWhere(graph.leftCount, (u) => leftMate[u] === -1);
  for (const u of queue) {
    for (let edge = start[u]; edge < start[u + 1]; edge++) {
      const v = neighbours[edge];
      if (isReached[v]) continue;
      if (rightMate[v] === -1) throw new RangeError("The matching is not a maximum. Give one from hopcroftKarp.");
      isReached[v] = 1;
      queue.push(rightMate[v]);
    }
  }
  return {
    left: verticesWhere(graph.leftCount, (u) => leftMate[u] !== -1 && !isReached[leftMate[u]]),
    right: verticesWhere(graph.rightCount, (v) => isReached[v] === 1),
  };
}

function verticesWhere(count: number, holds: (vertex: number) => boolean): number[] {
  const vertices: number[] = [];
  for (let vertex = 0; vertex < count; vertex++) if (holds(vertex)) vertices.push(vertex);
  return vertices;
}

function assertMatchingOf(graph: BipartiteGraph, { leftMate, rightMate }: Matching): void {
  const fits =
    leftMate.length === graph.leftCount &&
    rightMate.length === graph.rightCount &&
    leftMate.every((v, u) => v === -1 || (rightMate[v] === u && edgeBetween(graph, u, v) !== -1)) &&
    rightMate.every((u, v) => u === -1 || leftMate[u] === v);
  if (!fits) throw new RangeError("The matching is not one of this graph. Give one from hopcroftKarp(graph).");
}
