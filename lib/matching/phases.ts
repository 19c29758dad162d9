import type { BipartiteGraph } from "./graph";
import { PhaseSearch, unitLimits, type Phase } from "./phase-search";

/**
 * The textbook algorithm from an empty matching, a phase at a time: a breadth-first layering from the free
 * left vertices that stops at the first layer with a free right vertex, then a maximal set of
 * vertex-disjoint shortest augmenting paths. At most 2√V phases of O(V + E) each.
 * Hopcroft and Karp, SIAM Journal on Computing 2(4), 1973.
 *
 * @example
 * [...phases(bipartiteGraph(2, 2, [0, 0, 1], [0, 1, 0]))].map(({ paths }) => paths); // [[[0, 0]], [[1, 0, 0, 1]]]
 */
export function phases(graph: BipartiteGraph): Generator<Phase, void> {
  return new PhaseSearch(graph, unitLimits(graph)).phases();
}
