import { adjacenciesOf } from "./adjacency";
import type { Adjacency } from "./counting-sort";

export type { Adjacency } from "./counting-sort";
export { startsOf } from "./counting-sort";

/** A bipartite graph without repeated edges. An edge's number is its index in `left.neighbours`. */
export interface BipartiteGraph {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly edgeCount: number;
  readonly left: Adjacency;
  readonly right: Adjacency;
}

const MAX_COUNT = 2 ** 31 - 2;

/**
 * Builds a graph with an edge from left vertex `from[i]` to right vertex `to[i]` for every `i`.
 * Each side numbers its vertices from 0. A repeated edge counts once, and a left vertex keeps its edges
 * in the order given. O(V + E) time; 4 bytes a vertex and 4 an edge, and 4 more an edge once
 * `right.neighbours` is read.
 *
 * @example
 * const graph = bipartiteGraph(2, 2, [0, 0, 1], [0, 1, 0]);
 *
 * @throws RangeError if a count or a vertex is not a whole number in range, or the lists differ in length.
 */
export function bipartiteGraph(
  leftCount: number,
  rightCount: number,
  from: ArrayLike<number>,
  to: ArrayLike<number>,
): BipartiteGraph {
  assertCount("leftCount", leftCount);
  assertCount("rightCount", rightCount);
  if (from.length !== to.length) {
    throw new RangeError(`from has ${from.length} entries and to has ${to.length}: give both one entry an edge.`);
  }
  const ends = [asInt32(from), asInt32(to)];
  const sides = ends[0] && ends[1] && adjacenciesOf(leftCount, rightCount, ends[0], ends[1]);
  if (!sides) throw new RangeError(faultIn("from", from, leftCount) ?? faultIn("to", to, rightCount));

  const [left, right] = sides;
  return { leftCount, rightCount, edgeCount: left.neighbours.length, left, right };
}

/** The number of the edge between two vertices, or -1. O(degree of `leftVertex`). */
export function edgeBetween({ left }: BipartiteGraph, leftVertex: number, rightVertex: number): number {
  for (let edge = left.start[leftVertex]; edge < left.start[leftVertex + 1]; edge++) {
    if (left.neighbours[edge] === rightVertex) return edge;
  }
  return -1;
}

/** Visits the edges that `chosen`, with an entry an edge, flags. */
export function forEachChosen(
  { leftCount, left }: BipartiteGraph,
  chosen: Uint8Array,
  visit: (leftVertex: number, rightVertex: number, edge: number) => void,
): void {
  for (let u = 0; u < leftCount; u++) {
    for (let edge = left.start[u]; edge < left.start[u + 1]; edge++) {
      if (chosen[edge]) visit(u, left.neighbours[edge], edge);
    }
  }
}

function assertCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 0 || count > MAX_COUNT) {
    throw new RangeError(`${name} is ${count}: give a whole number from 0 to ${MAX_COUNT}.`);
  }
}

/** Null if an entry is not a 32-bit whole number. */
function asInt32(vertices: ArrayLike<number>): Int32Array | null {
  if (vertices instanceof Int32Array) return vertices;
  const copy = new Int32Array(vertices.length);
  for (let i = 0; i < copy.length; i++) {
    const vertex = vertices[i];
    if ((vertex | 0) !== vertex) return null;
    copy[i] = vertex;
  }
  return copy;
}

/** Names the first entry that is not a vertex. */
function faultIn(name: string, vertices: ArrayLike<number>, count: number): string | undefined {
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    if ((vertex | 0) !== vertex || vertex < 0 || vertex >= count) {
      return `${name}[${i}] is ${vertex}, but that side has ${count} vertices, numbered from 0.`;
    }
  }
  return undefined;
}
