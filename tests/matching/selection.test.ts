import fc from "fast-check";
import { expect, test } from "vitest";
import { maximumSelection, selectionOf } from "../../lib/matching/selection";
import { bruteForceSize, build, graphs, longPath } from "../support/graphs";

const limits = fc.array(fc.constantFrom(1, 1, 0, 2, 3, 1000), { minLength: 6, maxLength: 6 });

test("with limits, the selection fits them and is as large as brute force finds", () => {
  fc.assert(
    fc.property(graphs(6, 14), limits, limits, fc.constantFrom(undefined, "left"), (drawn, left, right, from) => {
      const graph = build(drawn);
      const found = maximumSelection(
        graph,
        {
          left: Int32Array.from(left.slice(0, drawn.left)),
          right: Int32Array.from(right.slice(0, drawn.right)),
        },
        { from },
      );
      expect(found).toMatchObject(selectionOf(graph, found.chosen));
      expect(
        found.leftLoad.every((load, u) => load <= left[u]) && found.rightLoad.every((load, v) => load <= right[v]),
      ).toBe(true);
      expect(found.size).toBe(bruteForceSize(drawn.edges, left, right));
    }),
    { numRuns: 2000 },
  );
});

test("with limits, a path of a million vertices does not overflow the stack", () => {
  const n = 500_000;
  const left = new Int32Array(n).fill(1).fill(2, n - 1);
  expect(maximumSelection(longPath(n), { left, right: new Int32Array(n).fill(1) }).size).toBe(n);
});
