import { expect, test } from "vitest";
import { bipartiteGraph } from "../../lib/matching/graph";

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
