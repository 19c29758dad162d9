/** A bipartite graph with limits as a circulation: source → left → right → group → sink → source. */
import { forEachChosen, type BipartiteGraph } from "./graph";
import type { Limits } from "./phase-search";
import type { Arcs } from "./residual";

export const NO_GROUP = -1;

/** Limits, with one more on each group of right vertices together. */
export interface GroupedLimits extends Limits {
  /** For each right vertex, its group or `NO_GROUP`. */
  readonly groupOf: Int32Array;
  readonly groups: Int32Array;
}

/**
 * An edge's arc has the edge's number. Left vertex `u` is fed by the arcs from `feeds[u]` up to `feeds[u + 1]`,
 * of which the first carries one unit. Right vertex `v` is drained by the arc `drains + v`, and group `g` by those from
 * `outlets[g]` up to `outlets[g + 1]`. The arc `back` returns from the sink, and so carries the number of chosen edges.
 */
export interface Layers extends Arcs {
  readonly graph: BipartiteGraph;
  readonly feeds: Int32Array;
  readonly drains: number;
  readonly outlets: Int32Array;
  readonly back: number;
}

/**
 * With `unitFeeds` each unit of a left vertex has an arc of its own, and so can have a cost of its own. `singles` says
 * how many of each group's first units do. O(V + E).
 */
export function layersOf(
  graph: BipartiteGraph,
  limits: GroupedLimits,
  unitFeeds: boolean,
  singles?: Int32Array,
): Layers {
  const { leftCount, rightCount, edgeCount, left, right } = graph;
  const leftMost = limits.left.map((limit, u) => Math.min(limit, left.start[u + 1] - left.start[u]));
  const feeds = new Int32Array(leftCount + 1).fill(edgeCount);
  leftMost.forEach((most, u) => (feeds[u + 1] = feeds[u] + (unitFeeds ? most : Math.min(most, 2))));

  const firstGroup = leftCount + rightCount;
  const source = firstGroup + limits.groups.length;
  const sink = source + 1;
  const drains = feeds[leftCount];
  const outlets = new Int32Array(limits.groups.length + 1).fill(drains + rightCount);
  limits.groups.forEach((_, group) => (outlets[group + 1] = outlets[group] + (singles?.[group] ?? 0) + 1));
  const arcCount = outlets[limits.groups.length] + 1;
  const [tail, head, lower, upper] = [0, 1, 2, 3].map(() => new Int32Array(arcCount));
  let arc = 0;
  const add = (from: number, to: number, most: number): void => {
    tail[arc] = from;
    head[arc] = to;
    upper[arc++] = most;
  };
  for (let u = 0; u < leftCount; u++) while (arc < left.start[u + 1]) add(u, leftCount + left.neighbours[arc], 1);
  for (let u = 0; u < leftCount; u++) {
    while (arc < feeds[u + 1]) add(source, u, unitFeeds || arc === feeds[u] ? 1 : leftMost[u] - 1);
  }
  limits.groupOf.forEach((group, v) => {
    const most = Math.min(limits.right[v], right.start[v + 1] - right.start[v]);
    add(leftCount + v, group === NO_GROUP ? sink : firstGroup + group, most);
  });
  limits.groups.forEach((limit, group) => {
    while (arc < outlets[group + 1] - 1) add(firstGroup + group, sink, 1);
    add(firstGroup + group, sink, limit - (arc - outlets[group]));
  });
  add(sink, source, edgeCount);
  return { nodeCount: sink + 1, tail, head, lower, upper, graph, feeds, drains, outlets, back: arcCount - 1 };
}

/** The circulation that the `chosen` edges make. O(V + E). */
export function flowOf({ graph, nodeCount, tail, head, upper, feeds, drains }: Layers, chosen: Uint8Array): Int32Array {
  const flow = new Int32Array(tail.length);
  const inflow = new Int32Array(nodeCount);
  const nextFeed = feeds.slice();
  forEachChosen(graph, chosen, (u, _v, edge) => {
    flow[edge] = 1;
    inflow[head[edge]]++;
    if (++flow[nextFeed[u]] === upper[nextFeed[u]]) nextFeed[u]++;
  });
  for (let arc = drains; arc < tail.length; arc++) {
    flow[arc] = Math.min(inflow[tail[arc]], upper[arc]);
    inflow[tail[arc]] -= flow[arc];
    inflow[head[arc]] += flow[arc];
  }
  return flow;
}

export const chosenIn = ({ graph }: Layers, flow: Int32Array): Uint8Array =>
  new Uint8Array(flow.subarray(0, graph.edgeCount));
