import fc from "fast-check";
import { expect } from "vitest";
import { bipartiteGraph, minimumVertexCover } from "../../lib/matching";

export type Edge = [left: number, right: number];
export interface Drawn {
  left: number;
  right: number;
  edges: Edge[];
}

export const build = ({ left, right, edges }: Drawn) =>
  bipartiteGraph(
    left,
    right,
    edges.map(([u]) => u),
    edges.map(([, v]) => v),
  );

/** Graphs of up to `side` vertices a side, with repeated edges among them. */
export const graphs = (side: number, mostEdges: number) =>
  fc.tuple(fc.integer({ min: 1, max: side }), fc.integer({ min: 1, max: side })).chain(([left, right]) =>
    fc
      .array(fc.tuple(fc.noBias(fc.nat(left - 1)), fc.noBias(fc.nat(right - 1))), {
        maxLength: mostEdges,
        size: "max",
      })
      .map((edges): Drawn => ({ left, right, edges })),
  );

export const distinct = (edges: Edge[]) => [...new Map(edges.map((edge) => [String(edge), edge])).values()];

/** Every set of edges within the limits. */
export function* allSelections(edges: Edge[], leftRoom: number[], rightRoom: number[]): Generator<Edge[]> {
  if (edges.length === 0) return yield [];
  const [[u, v], ...rest] = edges;
  yield* allSelections(rest, leftRoom, rightRoom);
  if (leftRoom[u] === 0 || rightRoom[v] === 0) return;
  for (const more of allSelections(rest, leftRoom.with(u, leftRoom[u] - 1), rightRoom.with(v, rightRoom[v] - 1)))
    yield [[u, v], ...more];
}

export function bruteForceSize(edges: Edge[], leftRoom: number[], rightRoom: number[]) {
  let best = 0;
  for (const { length } of allSelections(distinct(edges), leftRoom, rightRoom)) best = Math.max(best, length);
  return best;
}

/** One path through 2n vertices, listed so that taking each first free neighbour leaves a single path to flip, end to end. */
export function longPath(n: number) {
  const from = Int32Array.from({ length: 2 * n - 1 }, (_, edge) => edge >> 1);
  return bipartiteGraph(
    n,
    n,
    from,
    from.map((u, edge) => (edge % 2 === 0 && u < n - 1 ? u + 1 : u)),
  );
}

/** Checks the certificate: a valid matching, and a cover of every edge that is no larger. */
export function expectMaximum(graph, { size, leftMate, rightMate }) {
  const cover = minimumVertexCover(graph, { size, leftMate, rightMate });
  const [left, right] = [new Set(cover.left), new Set(cover.right)];
  let [matched, uncovered] = [0, 0];
  for (let u = 0; u < graph.leftCount; u++) {
    for (const v of graph.left.neighbours.subarray(graph.left.start[u], graph.left.start[u + 1])) {
      if (leftMate[u] === v && rightMate[v] === u) matched++;
      if (!left.has(u) && !right.has(v)) uncovered++;
    }
  }
  expect([matched, left.size + right.size, uncovered]).toEqual([size, size, 0]);
}
