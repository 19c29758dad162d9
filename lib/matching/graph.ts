/** The edges seen from one side: vertex `v` has the neighbours from `start[v]` up to `start[v + 1]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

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
 * in the order given. O(V + E) time; 8 bytes an edge and 4 a vertex.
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
  assertVertices("from", from, leftCount);
  assertVertices("to", to, rightCount);

  const left = withoutRepeats(groupByVertex(leftCount, from, to), rightCount);
  return { leftCount, rightCount, edgeCount: left.neighbours.length, left, right: transpose(left, rightCount) };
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

/** Where each vertex's entries begin once `vertices` is sorted, with the total as a last element. */
export function startsOf(count: number, vertices: ArrayLike<number>): Int32Array {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < vertices.length; i++) start[vertices[i] + 1]++;
  for (let vertex = 0; vertex < count; vertex++) start[vertex + 1] += start[vertex];
  return start;
}

function assertCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 0 || count > MAX_COUNT) {
    throw new RangeError(`${name} is ${count}: give a whole number from 0 to ${MAX_COUNT}.`);
  }
}

function assertVertices(name: string, vertices: ArrayLike<number>, count: number): void {
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    if ((vertex | 0) !== vertex || vertex < 0 || vertex >= count) {
      throw new RangeError(`${name}[${i}] is ${vertex}, but that side has ${count} vertices, numbered from 0.`);
    }
  }
}

function groupByVertex(count: number, from: ArrayLike<number>, to: ArrayLike<number>): Adjacency {
  const start = startsOf(count, from);
  const next = start.slice();
  const neighbours = new Int32Array(from.length);
  for (let i = 0; i < from.length; i++) neighbours[next[from[i]]++] = to[i];
  return { start, neighbours };
}

function withoutRepeats({ start, neighbours }: Adjacency, otherCount: number): Adjacency {
  const lastSeenBy = new Int32Array(otherCount).fill(-1);
  let kept = 0;
  for (let vertex = 0, edge = 0; vertex < start.length - 1; vertex++) {
    for (const end = start[vertex + 1]; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (lastSeenBy[neighbour] === vertex) continue;
      lastSeenBy[neighbour] = vertex;
      neighbours[kept++] = neighbour;
    }
    start[vertex + 1] = kept;
  }
  return { start, neighbours: neighbours.subarray(0, kept) };
}

function transpose(side: Adjacency, otherCount: number): Adjacency {
  const start = startsOf(otherCount, side.neighbours);
  const next = start.slice();
  const neighbours = new Int32Array(side.neighbours.length);
  for (let vertex = 0, edge = 0; edge < neighbours.length; vertex++) {
    for (const end = side.start[vertex + 1]; edge < end; edge++) neighbours[next[side.neighbours[edge]]++] = vertex;
  }
  return { start, neighbours };
}
