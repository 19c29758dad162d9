/** What can be asked of a selection, each as costs to minimise. All but the first assume that its size is fixed. */
import type { Layers } from "./layers";
import type { Cost } from "./optimal-face";

/** The goals that need only the left side's ranks. */
export const RANK_GOALS = ["total", "greedy", "generous"] as const;
export type RankGoal = (typeof RANK_GOALS)[number];

export const mostEdges =
  ({ back }: Layers): Cost =>
  (arc) =>
    arc === back ? -1 : 0;

/** The most of the edges that `wanted` flags. */
export const mostOf =
  (wanted: Uint8Array): Cost =>
  (arc) =>
    arc < wanted.length ? -wanted[arc] : 0;

/** The arcs that give each of these left vertices its first edge, for those that can take one. */
export const firstFeeds = ({ feeds }: Layers, vertices: readonly number[]): number[] =>
  vertices.filter((u) => feeds[u] < feeds[u + 1]).map((u) => feeds[u]);

/** The most of these left vertices with an edge. */
export function mostServed(layers: Layers, vertices: readonly number[]): Cost {
  const wanted = new Uint8Array(layers.drains);
  for (const arc of firstFeeds(layers, vertices)) wanted[arc] = 1;
  return mostOf(wanted);
}

/**
 * The least sum of squares of the left loads, on top of the edges that each vertex has `held` apart. Going from
 * k to k + 1 adds 2k + 1, which for a fixed size is as good as k. The layers must have unit feeds.
 */
export function evenLoad({ graph, feeds, drains, head }: Layers, held: Int32Array): Cost {
  return (arc) => (arc < graph.edgeCount || arc >= drains ? 0 : held[head[arc]] + arc - feeds[head[arc]]);
}

/** A cost for each unit of a group, given how many come before it. Only those with an arc of their own can differ. */
export function ofGroups({ graph, outlets, tail }: Layers, costOf: (group: number, before: number) => number): Cost {
  const firstGroup = graph.leftCount + graph.rightCount;
  return (arc) => {
    if (arc < outlets[0] || arc >= outlets[outlets.length - 1]) return 0;
    const group = tail[arc] - firstGroup;
    return costOf(group, arc - outlets[group]);
  };
}

/** The costs to minimise one after another. `rank` has an entry an edge, and lower is better. */
export function bestRanks(rank: Int32Array, goal: RankGoal): Cost[] {
  const isUsed = new Uint8Array(rank.reduce((worst, value) => Math.max(worst, value), 0) + 1);
  for (let edge = 0; edge < rank.length; edge++) isUsed[rank[edge]] = 1;
  const [best, ...worse] = [...isUsed.keys()].filter((value) => isUsed[value]);
  if (worse.length === 0) return [];
  if (goal === "total") return [(arc) => (arc < rank.length ? rank[arc] - best : 0)];
  // With the counts at better ranks fixed, the most at one rank is the fewest beyond it.
  return (goal === "greedy" ? worse : worse.reverse()).map(
    (bar): Cost =>
      (arc) =>
        arc < rank.length && rank[arc] >= bar ? 1 : 0,
  );
}

export function costOfFlow(cost: Cost, flow: Int32Array): number {
  let total = 0;
  for (let arc = 0; arc < flow.length; arc++) if (flow[arc] > 0) total += flow[arc] * cost(arc);
  return total;
}

/** The smallest whole numbers in the ratio of these two. */
export function inLowestTerms(first: number, second: number): [first: number, second: number] {
  let divisor = first;
  for (let rest = second; rest > 0;) [divisor, rest] = [rest, divisor % rest];
  return [first / divisor, second / divisor];
}

/** An entry an edge: both sides' ranks together, of which the right side's count for `share` per cent. */
export function mutualRanks(rank: Int32Array, rightRank: Int32Array, share: number): Int32Array {
  const [own, theirs] = inLowestTerms(100 - share, share);
  return rank.map((value, edge) => own * value + theirs * rightRank[edge]);
}
