import fc from "fast-check";
import { expect, test } from "vitest";
import { HOSTILE } from "../../bench/families";
import { bipartiteGraph, phases } from "../../lib/matching";
import { edmondsKarp } from "../support/edmonds-karp";
import { build, graphs } from "../support/graphs";

const rising = (vertices) => [...new Set<number>(vertices)].sort((a, b) => a - b);

/** The alternating layers, in their plainest form, on the vertices that are not `used`. Null if no free end is reached. */
function layersOf({ left, edges }, rightMate, used = [new Set(), new Set()]) {
  const seen = used.map((vertices) => new Set(vertices));
  const layers = [];
  let next = [...Array(left).keys()].filter((u) => !rightMate.includes(u));
  for (let side = 0; ; side = 1 - side) {
    const layer = rising(next).filter((vertex) => !seen[side].has(vertex));
    if (layer.length === 0) return null;
    layers.push(layer);
    for (const vertex of layer) seen[side].add(vertex);
    if (side === 1 && layer.some((v) => rightMate[v] === -1)) return layers;
    next = side === 0 ? edges.filter(([u]) => layer.includes(u)).map(([, v]) => v) : layer.map((v) => rightMate[v]);
  }
}

test("each phase flips a maximal set of disjoint shortest paths, longer than the last, until a maximum", () => {
  let deepest = 0;
  fc.assert(
    fc.property(graphs(25, 70), (drawn) => {
      const rightMate = Array(drawn.right).fill(-1);
      const isEdge = (u, v) => drawn.edges.some((edge) => edge[0] === u && edge[1] === v);
      const lengths = [];
      for (const { layers, paths } of phases(build(drawn))) {
        expect(layers).toEqual(layersOf(drawn, rightMate));
        expect(layers.length).toBeGreaterThan(lengths.at(-1) ?? 0);
        lengths.push(layers.length);

        const used = [new Set(), new Set()];
        for (const path of paths) {
          expect(path).toHaveLength(layers.length);
          expect(rightMate[path.at(-1)]).toBe(-1);
          path.forEach((vertex, at) => {
            const isJoined =
              at === 0 || (at % 2 === 1 ? isEdge(path[at - 1], vertex) : rightMate[path[at - 1]] === vertex);
            expect([layers[at].includes(vertex), isJoined, used[at % 2].has(vertex)]).toEqual([true, true, false]);
            used[at % 2].add(vertex);
          });
        }
        expect(layersOf(drawn, rightMate, used)?.length ?? Infinity).toBeGreaterThan(layers.length);
        for (const path of paths) for (let at = 0; at < path.length; at += 2) rightMate[path[at + 1]] = path[at];
      }
      expect(rightMate.filter((u) => u !== -1)).toHaveLength(edmondsKarp(drawn).flow);
      expect(lengths.length).toBeLessThanOrEqual(2 * Math.sqrt(drawn.left + drawn.right));
      deepest = Math.max(deepest, lengths.length);
    }),
    { numRuns: 1000 },
  );
  expect(deepest).toBeGreaterThan(2);
});

test("paths of every length take about √V phases, and no more than 2√V", () => {
  const { left, right, from, to } = HOSTILE.paths(0.01, Math.random);
  const { length } = [...phases(bipartiteGraph(left, right, from, to))];
  expect(length).toBeGreaterThan(0.9 * Math.sqrt(left + right));
  expect(length).toBeLessThanOrEqual(2 * Math.sqrt(left + right));
});

test("a dead end is entered once, so a ladder of them with 2^500 ways down is no trouble", () => {
  // One free vertex enters a ladder that leads nowhere. Another has a chain as deep, which keeps the ladder in the layers.
  const n = 500;
  const edges = [];
  for (let u = 0; u < 2 * n; u++)
    edges.push(
      [u, u],
      ...(u < 2 * n - 2
        ? [
            [u, (u | 1) + 1],
            [u, (u | 1) + 2],
          ]
        : []),
    );
  for (let u = 2 * n; u < 3 * n; u++) edges.push([u, u], [u, u + 1]);
  edges.push([3 * n, 0], [3 * n, 1], [3 * n + 1, 2 * n]);
  const found = [...phases(build({ left: 3 * n + 2, right: 3 * n + 1, edges }))];
  expect(found.map(({ paths }) => paths.length)).toEqual([3 * n, 1]);
});
