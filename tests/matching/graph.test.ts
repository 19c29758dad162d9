import fc from "fast-check";
import { expect, test } from "vitest";
import { bipartiteGraph, hopcroftKarp, minimumVertexCover, phases } from "../../lib/matching";
import { build, distinct, graphs } from "../support/graphs";

test("a repeated edge counts once, and both sides list the same edges", () => {
  const graph = bipartiteGraph(3, 2, [2, 0, 2, 0, 2], [1, 1, 0, 1, 1]);
  expect(graph.edgeCount).toBe(3);
  expect([[...graph.left.start], [...graph.left.neighbours]]).toEqual([
    [0, 1, 1, 3],
    [1, 1, 0],
  ]);
  expect([[...graph.right.start], [...graph.right.neighbours]]).toEqual([
    [0, 1, 3],
    [2, 0, 2],
  ]);
});

test.each([-1, 2, 0.5, NaN, Infinity, 2 ** 32, "1", undefined])(
  "the vertex %s is a RangeError on either side",
  (vertex) => {
    expect(() => bipartiteGraph(2, 2, [vertex], [0])).toThrow(RangeError);
    expect(() => bipartiteGraph(2, 2, [0], [vertex])).toThrow(RangeError);
  },
);

test("a bad count, or lists of unequal length, is a RangeError", () => {
  expect(() => bipartiteGraph(-1, 2, [], [])).toThrow(RangeError);
  expect(() => bipartiteGraph(2, 1.5, [], [])).toThrow(RangeError);
  expect(() => bipartiteGraph(2, 2, [0, 1], [0])).toThrow(RangeError);
});

const listsOf = ({ start, neighbours }) =>
  Array.from(start.subarray(1), (end, vertex) => [...neighbours.subarray(start[vertex], end)]);
const byLeft = (edges) => edges.toSorted(([a], [b]) => a - b);
const anyGraph = fc.oneof(graphs(6, 12), graphs(80, 100), graphs(12, 150));

function expectEdges(graph, { left, right, edges }) {
  const lists = [left, right].map((count) => Array.from({ length: count }, () => []));
  const kept = byLeft(distinct(edges));
  for (const [u, v] of kept) {
    lists[0][u].push(v);
    lists[1][v].push(u);
  }
  expect([listsOf(graph.left), listsOf(graph.right)]).toEqual(lists);
  expect([graph.edgeCount, graph.left.neighbours.length, graph.right.neighbours.length]).toEqual(
    Array(3).fill(kept.length),
  );
}

test("edges keep their order and count once, sorted or not, in any kind of list, which may then be changed", () => {
  const kinds = fc.constantFrom(Array, Int32Array, Uint16Array, Float64Array);
  fc.assert(
    fc.property(anyGraph, kinds, fc.boolean(), fc.boolean(), (drawn, kind, isSorted, hasRepeats) => {
      const given = hasRepeats ? drawn.edges : distinct(drawn.edges);
      const edges = isSorted ? byLeft(given) : given;
      const [from, to] = [0, 1].map((end) => kind.from(edges, (edge) => edge[end]));
      const graph = bipartiteGraph(drawn.left, drawn.right, from, to);
      expect(Array.from(from, (u, at) => [u, to[at]])).toEqual(edges);
      from.fill(0);
      to.fill(0);
      expectEdges(graph, drawn);
    }),
    { numRuns: 500 },
  );
});

test("a lone repeat is found at any two places of a list of any length", () => {
  for (let length = 2; length <= 14; length++) {
    for (let second = 1; second < length; second++) {
      for (let first = 0; first < second; first++) {
        const to = Array.from({ length }, (_, at) => (at === second ? first : at));
        expect(bipartiteGraph(1, length, Array(length).fill(0), to).edgeCount).toBe(length - 1);
      }
    }
  }
});

test("thousands of edges are listed from the right, past vertices that have none", () => {
  const edges = Array.from({ length: 5001 }, (_, at) => [3 * (at % 7) + 1, at % 997]);
  expectEdges(build({ left: 25, right: 1000, edges }), { left: 25, right: 1000, edges });
});

test.each([-(2 ** 31), -2, -1, 9, 10, 2 ** 31 - 1])(
  "the vertex %s is named wherever it is in an Int32Array",
  (vertex) => {
    const good = Int32Array.of(0, 1, 2, 3, 4, 5, 6, 7, 8);
    for (const at of good) {
      const bad = good.with(at, vertex);
      expect(() => bipartiteGraph(9, 9, bad, bad)).toThrow(`from[${at}] is ${vertex},`);
      expect(() => bipartiteGraph(9, 9, good, bad)).toThrow(`to[${at}] is ${vertex},`);
      expect(() => bipartiteGraph(9, 9, good.toReversed(), bad)).toThrow(`to[${at}] is ${vertex},`);
    }
  },
);

test("a clone, a spread and a frozen graph hold everything, and give the same answers", () => {
  const answers = (graph) => {
    const matching = hopcroftKarp(graph);
    const sided = ["left", "right"].map((from) => hopcroftKarp(graph, { from }));
    return [matching, sided, minimumVertexCover(graph, matching), [...phases(graph)], hopcroftKarp(graph)];
  };
  const spread = (graph) => ({ ...graph, left: { ...graph.left }, right: { ...graph.right } });
  const frozen = (graph) => Object.freeze({ ...graph, right: Object.freeze(graph.right) });
  fc.assert(
    fc.property(anyGraph, fc.constantFrom(structuredClone, spread, frozen), (drawn, copyOf) => {
      const copy = copyOf(build(drawn));
      expectEdges(copy, drawn);
      expect(JSON.stringify(build(drawn))).toBe(JSON.stringify(copy));
      expect(answers(copy)).toEqual(answers(build(drawn)));
    }),
    { numRuns: 40 },
  );
});
