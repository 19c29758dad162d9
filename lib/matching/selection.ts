import { edgeBetween, type BipartiteGraph } from "./graph";
import { hopcroftKarp } from "./hopcroft-karp";
import { PhaseSearch, type Limits, type Selection } from "./phase-search";

/**
 * The most edges that fit the limits (a maximum simple b-matching). With limits of 1 it is `hopcroftKarp`;
 * otherwise O(E√M) for M chosen edges, however large the limits are.
 */
export function maximumSelection(graph: BipartiteGraph, limits: Limits): Selection {
  const isOne = (limit: number): boolean => limit === 1;
  if (limits.left.every(isOne) && limits.right.every(isOne)) {
    const chosen = new Uint8Array(graph.edgeCount);
    hopcroftKarp(graph).leftMate.forEach((v, u) => {
      if (v !== -1) chosen[edgeBetween(graph, u, v)] = 1;
    });
    return selectionOf(graph, chosen);
  }
  const search = new PhaseSearch(graph, limits);
  search.finish();
  return search;
}

/** A search that starts from the `chosen` edges, which must fit the limits. O(V + E). */
export function searchFrom(graph: BipartiteGraph, limits: Limits, chosen: Uint8Array): PhaseSearch {
  const search = new PhaseSearch(graph, limits);
  forEachChosen(graph, chosen, (u, _v, edge) => search.choose(u, edge));
  return search;
}

/** Counts the loads of the `chosen` edges. O(V + E). */
export function selectionOf(graph: BipartiteGraph, chosen: Uint8Array): Selection {
  const leftLoad = new Int32Array(graph.leftCount);
  const rightLoad = new Int32Array(graph.rightCount);
  let size = 0;
  forEachChosen(graph, chosen, (u, v) => {
    leftLoad[u]++;
    rightLoad[v]++;
    size++;
  });
  return { size, chosen, leftLoad, rightLoad };
}

export function forEachChosen(
  { leftCount, left }: BipartiteGraph,
  chosen: Uint8Array,
  visit: (leftVertex: number, rightVertex: number, edge: number) => void,
): void {
  for (let u = 0; u < leftCount; u++) {
    for (let edge = left.start[u]; edge < left.start[u + 1]; edge++) {
      if (chosen[edge]) visit(u, left.neighbours[edge], edge);
    }
  }
}
