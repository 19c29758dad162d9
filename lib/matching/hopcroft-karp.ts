/**
 * Hopcroft–Karp with a head start. Cheaper methods go first, each on what the one before left waiting:
 *
 * 1. `peel`, only on a graph of chains, where any other method must undo long runs of wrong guesses;
 * 2. `bidNearby`, which settles nearly every vertex of nearly every graph;
 * 3. `searchSingly`, which finds the last few paths, or shows that there are none;
 * 4. `bidEverywhere`, for many long paths;
 * 5. the shortest-path phases, for whatever is left.
 *
 * Why O(E√V) still holds: steps 1 to 4 each stop after a fixed number of passes' worth of work, O(V + E) in
 * all, and hand on a valid matching. The bound of 2√V phases holds from any starting matching.
 *
 * Why the result is a maximum: after step 2, a free vertex stops waiting only when it is matched or is
 * shown to have no augmenting path, and such a vertex never gains one. With none waiting, Berge's
 * theorem applies.
 */
import { bidEverywhere, bidNearby } from "./bidding";
import type { Adjacency, BipartiteGraph } from "./graph";
import { matchedEdges, matchingOf, type Matching } from "./matching";
import { emptyMatching } from "./partial-matching";
import { peel } from "./peel";
import { searchFrom, unitLimits } from "./phase-search";
import { searchSingly } from "./single-search";

export interface MatchOptions {
  /**
   * The side that searches start from. Left vertices try their edges in the order given. The default is the
   * side with fewer vertices that have edges, which is usually the faster.
   */
  readonly from?: "left" | "right";
}

/** The work allowed to steps 2 to 4, in passes over the edges. */
export interface Budgets {
  readonly nearby: number;
  readonly singly: number;
  readonly everywhere: number;
}

const BUDGETS: Budgets = { nearby: 4, singly: 4, everywhere: 32 };
/** Paths and rings have at most one edge a vertex. */
const CHAIN_EDGES_A_VERTEX = 1.05;

/**
 * A maximum matching: the most edges of which no two share a vertex. The same graph always gives the same
 * one. O(E√V) time, and close to linear on most graphs.
 *
 * @example
 * hopcroftKarp(bipartiteGraph(2, 2, [0, 0, 1], [0, 1, 0])); // { size: 2, leftMate: [1, 0], rightMate: [1, 0] }
 */
export function hopcroftKarp(graph: BipartiteGraph, options?: MatchOptions): Matching {
  return matchWithin(graph, BUDGETS, options);
}

/** Budgets change the speed, and never the size. */
export function matchWithin(graph: BipartiteGraph, budgets: Budgets, options?: MatchOptions): Matching {
  const { edgeCount } = graph;
  const left = countWithEdges(graph.left);
  const right = countWithEdges(graph.right);
  // From the scarcer side, few searches fail and free vertices are never far away.
  const nearSide = options?.from ?? (left <= right ? "left" : "right");
  const partial = emptyMatching(graph, nearSide);

  if (edgeCount <= CHAIN_EDGES_A_VERTEX * (left + right)) peel(partial);
  if (partial.waitingCount > 0) bidNearby(partial, budgets.nearby * edgeCount);
  if (partial.waitingCount > 0) searchSingly(partial, budgets.singly * edgeCount);
  if (partial.waitingCount > 0) bidEverywhere(partial, budgets.everywhere);

  const { nearMate, farMate } = partial;
  const [leftMate, rightMate] = nearSide === "left" ? [nearMate, farMate] : [farMate, nearMate];
  if (partial.waitingCount === 0) return { size: countMatched(nearMate), leftMate, rightMate };
  const search = searchFrom(graph, unitLimits(graph), matchedEdges(graph, leftMate));
  search.finish();
  return matchingOf(graph, search.chosen);
}

function countWithEdges({ start }: Adjacency): number {
  let count = 0;
  for (let next = 1; next < start.length; next++) count += (start[next - 1] - start[next]) >>> 31;
  return count;
}

function countMatched(mates: Int32Array): number {
  let count = 0;
  for (let vertex = 0; vertex < mates.length; vertex++) count += ~mates[vertex] >>> 31;
  return count;
}
