import fc from "fast-check";
import { expect, test } from "vitest";
import { bipartiteGraph } from "../../lib/matching/graph";
import { layersOf, NO_GROUP } from "../../lib/matching/layers";
import { OptimalFace } from "../../lib/matching/optimal-face";
import { bestRanks, costOfFlow } from "../../lib/matching/rank-costs";

const NODES = 25;
const node = fc.nat(NODES - 1);
const networks = fc.array(
  fc
    .record({
      tail: node,
      head: node,
      upper: fc.nat(4),
      guess: fc.nat(4),
      costs: fc.tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -1_000_000, max: 1_000_000 })),
    })
    .filter(({ tail, head }) => tail !== head),
  { minLength: 60, maxLength: 120 },
);

/** Bellman and Ford's test, which certifies a least cost. */
function hasCheaperCycle(arcs, flow, costOf) {
  const steps = arcs.flatMap(({ tail, head, upper }, arc) => [
    ...(flow[arc] < upper ? [[tail, head, costOf(arc)]] : []),
    ...(flow[arc] > 0 ? [[head, tail, -costOf(arc)]] : []),
  ]);
  const distance = Array(NODES).fill(0);
  for (let round = 0; round < NODES; round++)
    for (const [from, to, cost] of steps) distance[to] = Math.min(distance[to], distance[from] + cost);
  return steps.some(([from, to, cost]) => distance[from] + cost < distance[to]);
}

test("after three aims, no cycle improves one of them without spoiling an earlier one", () => {
  fc.assert(
    fc.property(networks, (arcs) => {
      const column = (name) => Int32Array.from(arcs, (arc) => arc[name] ?? 0);
      const [tail, head, lower, upper, guess] = ["tail", "head", "lower", "upper", "guess"].map(column);
      const face = new OptimalFace({ nodeCount: NODES, tail, head, lower, upper }, guess);
      face.maximise(0);
      for (const aim of [0, 1]) face.minimise((arc) => arcs[arc].costs[aim]);

      const balance = Array(NODES).fill(0);
      face.flow.forEach((amount, arc) => {
        expect(amount >= 0 && amount <= upper[arc]).toBe(true);
        balance[tail[arc]] -= amount;
        balance[head[arc]] += amount;
      });
      expect(balance).toEqual(Array(NODES).fill(0));
      const weighted = (arc) => (arc === 0 ? -1e11 : 0) + 1e8 * arcs[arc].costs[0] + arcs[arc].costs[1];
      expect(hasCheaperCycle(arcs, face.flow, weighted)).toBe(false);
    }),
  );
});

test("a chain of 200,000 moves needs neither a deep stack nor a round for each link", () => {
  // All but the last prefer the next one's place, and the last can have no other.
  const n = 200_000;
  const from = Int32Array.from({ length: 2 * n - 1 }, (_, edge) => edge >> 1);
  const to = from.map((u, edge) => (edge % 2 === 0 && u < n - 1 ? u + 1 : u));
  const graph = bipartiteGraph(n, n + 1, [...from, n - 1], [...to, n]);
  const rank = Int32Array.from({ length: 2 * n }, (_, edge) => (edge === 2 * n - 1 ? 500_000 : 1 + (edge % 2)));
  const ones = (length) => new Int32Array(length).fill(1);
  const limits = { left: ones(n), right: ones(n + 1), groupOf: ones(n + 1).fill(NO_GROUP), groups: ones(0) };
  const layers = layersOf(graph, limits, false);
  const face = new OptimalFace(layers, layers.lower);
  face.maximise(layers.back);
  const [cost] = bestRanks(rank, "total");
  face.minimise(cost);
  expect([face.flow[layers.back], costOfFlow(cost, face.flow)]).toEqual([n, n - 1]);
});
