import { forEachChosen, type BipartiteGraph } from "./graph";
import { hopcroftKarp, type MatchOptions } from "./hopcroft-karp";
import { matchedEdges } from "./matching";
import { PhaseSearch, type Limits, type Selection } from "./phase-search";

/**
 * The most edges that fit the limits (a maximum simple b-matching). With limits of 1 it is `hopcroftKarp`;
 * otherwise O(E√M) for M chosen edges, however large the limits are.
 */
export function maximumSelection(graph: BipartiteGraph, limits: Limits, options?: MatchOptions): Selection {
  const isOne = (limit: number): boolean => limit === 1;
  if (limits.left.every(isOne) && limits.right.every(isOne)) {
    return selectionOf(graph, matchedEdges(graph, hopcroftKarp(graph, options).leftMate));
  }
  const search = new PhaseSearch(graph, limits);
  search.finish();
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
