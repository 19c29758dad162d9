import fc from "fast-check";
import { expect, test } from "vitest";
import { EVERYDAY, HOSTILE } from "../../bench/families";
import { randomFrom } from "../../bench/random-draws";
import { bipartiteGraph, hopcroftKarp, minimumVertexCover } from "../../lib/matching";
import { matchWithin } from "../../lib/matching/hopcroft-karp";
import { edmondsKarp } from "../support/edmonds-karp";
import { bruteForceSize, build, expectMaximum, graphs, longPath } from "../support/graphs";

test("the matching is as large as brute force finds", () => {
  fc.assert(
    fc.property(graphs(7, 18), (drawn) => {
      expect(hopcroftKarp(build(drawn)).size).toBe(bruteForceSize(drawn.edges, Array(7).fill(1), Array(7).fill(1)));
    }),
    { numRuns: 2000 },
  );
});

test("a graph with an empty side has an empty matching", () => {
  expect(hopcroftKarp(bipartiteGraph(0, 2, [], []))).toEqual({
    size: 0,
    leftMate: Int32Array.of(),
    rightMate: Int32Array.of(-1, -1),
  });
  expect(hopcroftKarp(bipartiteGraph(0, 0, [], [])).size).toBe(0);
});

test("a path of a million vertices does not overflow the stack", () => {
  const { size, leftMate } = hopcroftKarp(longPath(500_000));
  expect(size).toBe(500_000);
  expect(leftMate.every((v, u) => v === u)).toBe(true);
});

test("Edmonds–Karp's maximum flow has the same size, and its minimum cut is the cover", () => {
  fc.assert(
    fc.property(graphs(40, 120), (drawn) => {
      const graph = build(drawn);
      const matching = hopcroftKarp(graph);
      const { flow, cut } = edmondsKarp(drawn);
      expect(matching.size).toBe(flow);
      expect(minimumVertexCover(graph, matching)).toEqual(cut);
    }),
  );
});

test("whichever step runs out of budget, and from either side, the result is a maximum", () => {
  const budget = fc.constantFrom(0, 0, 0.1, 1, 4);
  const budgets = fc.record({ nearby: budget, singly: budget, everywhere: fc.constantFrom(0, 1, 50) });
  fc.assert(
    fc.property(
      fc.oneof(graphs(30, 100), graphs(14, 200)),
      budgets,
      fc.constantFrom("left", "right", undefined),
      (drawn, budgets, from) => {
        const graph = build(drawn);
        expectMaximum(graph, matchWithin(graph, budgets, { from }));
      },
    ),
    { numRuns: 3000 },
  );
});

test.each(Object.entries({ ...EVERYDAY, ...HOSTILE }))(
  "a %s graph is matched to a proven maximum by each step",
  (_, family) => {
    const { left, right, from, to } = family(0.02, randomFrom(7));
    const graph = bipartiteGraph(left, right, from, to);
    expectMaximum(graph, hopcroftKarp(graph));
    expectMaximum(graph, matchWithin(graph, { nearby: 0, singly: 0, everywhere: Infinity }));
    expectMaximum(graph, matchWithin(graph, { nearby: 0, singly: Infinity, everywhere: 0 }));
    expectMaximum(graph, matchWithin(graph, { nearby: 0, singly: 0, everywhere: 0 }));
  },
);

test("from the left, each vertex takes its first free neighbour where that costs nothing", () => {
  const graph = bipartiteGraph(4, 3, [0, 0, 0, 1, 1, 1, 2, 2, 2], [2, 1, 0, 2, 0, 1, 1, 0, 2]);
  expect([...hopcroftKarp(graph, { from: "left" }).leftMate]).toEqual([2, 0, 1, -1]);
});

test.each(["path", "paths", "ladder", "tall", "wide"])(
  "a %s graph is matched without the right side's neighbours",
  (name) => {
    const { left, right, from, to } = HOSTILE[name](0.02, randomFrom(7));
    const graph = bipartiteGraph(left, right, from, to);
    expectMaximum(graph, hopcroftKarp({ ...graph, right: { start: graph.right.start } }));
  },
);

test("a cover is refused for a matching that is not a maximum, or not of this graph", () => {
  const graph = bipartiteGraph(2, 2, [0, 0, 1], [0, 1, 0]);
  const cover = (left, right) => () =>
    minimumVertexCover(graph, { size: 1, leftMate: Int32Array.from(left), rightMate: Int32Array.from(right) });
  expect(cover([0, -1], [0, -1])).toThrow(/not a maximum/);
  expect(cover([0, 1], [0, 1])).toThrow(/not one of this graph/);
  expect(cover([1, 0], [1, -1])).toThrow(/not one of this graph/);
  expect(cover([1], [-1, 0])).toThrow(RangeError);
});
