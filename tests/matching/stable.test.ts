import fc from "fast-check";
import { expect, test } from "vitest";
import { blockingPairs, rankedGraph, stableMatching } from "../../lib/matching";
import { everyMatching, markets, plainBlocking } from "../support/markets";

const graphOf = ({ left, edges, ...limits }) =>
  rankedGraph(
    left,
    limits.capacity.length,
    Object.fromEntries(["from", "to", "leftRank", "rightRank"].map((name) => [name, edges.map((edge) => edge[name])])),
    limits,
  );
const heldBy = ({ edges }, { leftMate }) => edges.filter(({ from, to }) => leftMate[from] === to);
const stableOnes = (market) => [...everyMatching(market)].filter((held) => plainBlocking(market, held).length === 0);

test("blockingPairs finds what the definition does, in every matching", () => {
  fc.assert(
    fc.property(markets(true), (market) => {
      const graph = graphOf(market);
      for (const held of everyMatching(market)) {
        const leftMate = new Int32Array(market.left).fill(-1);
        for (const { from, to } of held) leftMate[from] = to;
        const { left, right } = blockingPairs(graph, { leftMate });
        const expected = plainBlocking(market, held).map(({ from, to }) => `${from} ${to}`);
        expect([...left].map((u, at) => `${u} ${right[at]}`).sort()).toEqual(expected.sort());
      }
    }),
    { numRuns: 80 },
  );
});

test("with ties, the matching keeps its limits and nothing blocks it", () => {
  fc.assert(
    fc.property(markets(true), (market) => {
      const matching = stableMatching(graphOf(market));
      expect(stableOnes(market)).toContainEqual(heldBy(market, matching));
      expect(heldBy(market, matching)).toHaveLength(matching.size);
    }),
    { numRuns: 500 },
  );
});

test("with no ties, no stable matching is larger, or better for any left vertex", () => {
  fc.assert(
    fc.property(markets(false), (market) => {
      const own = heldBy(market, stableMatching(graphOf(market)));
      const rankIn = (held, u) => held.find(({ from }) => from === u)?.leftRank ?? Infinity;
      expect(plainBlocking(market, own)).toEqual([]);
      for (const other of stableOnes(market)) {
        expect(other).toHaveLength(own.length);
        for (const { from } of other) expect(rankIn(own, from)).toBeLessThanOrEqual(rankIn(other, from));
      }
    }),
    { numRuns: 500 },
  );
});

test("someone who is turned away everywhere wins a tie, so that both are placed", () => {
  const graph = rankedGraph(2, 2, { from: [0, 0, 1], to: [0, 1, 0], leftRank: [1, 2, 1], rightRank: [1, 1, 1] });
  expect([...stableMatching(graph).leftMate]).toEqual([1, 0]);
});

const EDGES = { from: [0, 0], to: [0, 1], leftRank: [1, 2], rightRank: [1, 2] };

test.each([
  [{ to: [0, 2] }, {}, "to[1] is 2"],
  [{ to: [0, 0] }, {}, "given twice"],
  [{ leftRank: [1] }, {}, "leftRank has 1 entries"],
  [{ rightRank: [1, 0.5] }, {}, "rightRank[1] is 0.5"],
  [{}, { capacity: [1, -1] }, "capacity[1] is -1"],
  [{}, { groupOf: [0, 0], groupCapacity: [1] }, "both 1 and 2"],
])("%j with %j is refused", (edges, limits, message) => {
  expect(() => rankedGraph(1, 2, { ...EDGES, ...edges }, limits)).toThrow(message);
});

test("blockingPairs refuses what is no matching of the graph", () => {
  const graph = rankedGraph(2, 2, { ...EDGES, from: [0, 1], to: [0, 0] });
  expect(() => blockingPairs(graph, { leftMate: [0, 0] })).toThrow("over its capacity");
  expect(() => blockingPairs(graph, { leftMate: [1, -1] })).toThrow("no such edge");
});
