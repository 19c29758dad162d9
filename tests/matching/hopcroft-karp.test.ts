import fc from "fast-check";
import { expect, test } from "vitest";
import { bipartiteGraph, hopcroftKarp } from "../../lib/matching";
import { bruteForceSize, build, graphs, longPath } from "../support/graphs";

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
