import { forEachChosen, type BipartiteGraph } from "./graph";
import { hopcroftKarp, scarcerSide, type MatchOptions } from "./hopcroft-karp";
import { matchedEdges } from "./matching";
import { searchFrom, type Limits, type Phase, type Selection } from "./phase-search";

/**
 * The most edges that fit the limits (a maximum simple b-matching), in O(E√M) for M chosen edges, however
 * large the limits are. With limits of 1 it is `hopcroftKarp`.
 */
export function maximumSelection(graph: BipartiteGraph, limits: Limits, options?: MatchOptions): Selection {
  const isOne = (limit: number): boolean => limit === 1;
  const isUnit = limits.left.every(isOne) && limits.right.every(isOne);
  // A matching is a head start, but one that pushes vertices far down their lists where others have room for several.
  if (!isUnit && options?.from) return grow(graph, limits, new Uint8Array(graph.edgeCount));
  // A named side keeps the matcher from its shortcuts, so that tuning those never changes how a plan's ties fall.
  const { leftMate } = hopcroftKarp(graph, { from: options?.from ?? scarcerSide(graph) });
  const mates = leftMate.map((v, u) => (limits.left[u] && limits.right[v] ? v : -1));
  const chosen = matchedEdges(graph, mates);
  return isUnit ? selectionOf(graph, chosen) : grow(graph, limits, chosen);
}

/**
 * Grows the `chosen` edges to a maximum. Left vertices with nothing go before those that have an edge
 * already, and no vertex's load ever falls. `record` receives the phases.
 */
export function grow(graph: BipartiteGraph, limits: Limits, chosen: Uint8Array, record?: Phase[]): Selection {
  const round = (left: Int32Array, from: Uint8Array): Selection => {
    const search = searchFrom(graph, { ...limits, left }, from);
    if (record) record.push(...search.phases());
    else search.finish();
    return search;
  };
  if (limits.left.some((limit) => limit > 1)) chosen = round(limits.left.map(Math.sign), chosen).chosen;
  return round(limits.left, chosen);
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
