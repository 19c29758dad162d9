/** What flow can say of stable results: a bound on every aim, and the best of those in which nobody fares worse. */
import { bipartiteGraph } from "../../matching/graph";
import { layersOf } from "../../matching/layers";
import { OptimalFace } from "../../matching/optimal-face";
import { intakesOf } from "../../matching/stable-blocking";
import { NO_EDGE } from "../../matching/stable-matching";
import type { EdgeCosts, Instance } from "./instance";
import { UNSURE, type Reduction } from "./reduce";

interface Demands {
  allows: (edge: number) => boolean;
  isPlaced: (u: number) => boolean;
  isJobFull?: (v: number) => boolean;
  isGroupFull?: (group: number) => boolean;
}

/** The best assignment of live edges, stable or not. No stable result is better. */
export const relax = (instance: Instance, aims: EdgeCosts[], held: Int32Array, reduction: Reduction): Int32Array =>
  bestFlow(instance, aims, held, {
    allows: (edge) => reduction.isLive[edge] === 1,
    isPlaced: (u) => reduction.assured[u] !== UNSURE,
  });

/**
 * The best assignment in which nobody fares worse than in the stable `held`, and every job or group that turned
 * someone away is still full of those who stand no lower. It is therefore stable too.
 */
export function polish(instance: Instance, aims: EdgeCosts[], held: Int32Array): Int32Array {
  const { start, from, to, leftRank, rightRank, capacity, groupOf, groupCapacity } = instance;
  const { right } = intakesOf(instance, held);
  const [jobBar, groupBar] = [capacity, groupCapacity].map(({ length }) => new Int32Array(length).fill(UNSURE));
  const isOpen = new Uint8Array(from.length);
  // A group that is to turn a worker away from one job may not take them for a worse one.
  const refused = new Int32Array(groupCapacity.length).fill(NO_EDGE);
  held.forEach((own, u) => {
    const rank = own === NO_EDGE ? Infinity : leftRank[own];
    for (let edge = start[u]; edge < start[u + 1] && leftRank[edge] <= rank; edge++) {
      const v = to[edge];
      const group = groupOf[v];
      const earlier = refused[group] >= start[u] ? refused[group] : NO_EDGE;
      isOpen[edge] = Number(earlier === NO_EDGE || leftRank[earlier] === leftRank[edge]);
      if (leftRank[edge] === rank) continue;
      if (right.load[v] === capacity[v]) jobBar[v] = Math.min(jobBar[v], rightRank[edge]);
      else {
        groupBar[group] = Math.min(groupBar[group], rightRank[edge]);
        if (earlier === NO_EDGE) refused[group] = edge;
      }
    }
  });
  return bestFlow(instance, aims, held, {
    allows: (edge) => isOpen[edge] === 1 && rightRank[edge] <= Math.min(jobBar[to[edge]], groupBar[groupOf[to[edge]]]),
    isPlaced: (u) => held[u] !== NO_EDGE,
    isJobFull: (v) => jobBar[v] !== UNSURE,
    isGroupFull: (group) => groupBar[group] !== UNSURE,
  });
}

/** `held` must meet the demands, and the first aim must be the most placed. */
function bestFlow(instance: Instance, aims: EdgeCosts[], held: Int32Array, demands: Demands): Int32Array {
  const { leftCount, rightCount, from, to, capacity, groupOf, groupCapacity } = instance;
  const edges = from.map((_, edge) => edge).filter(demands.allows);
  const graph = bipartiteGraph(
    leftCount,
    rightCount,
    edges.map((edge) => from[edge]),
    edges.map((edge) => to[edge]),
  );
  const limits = { left: new Int32Array(leftCount).fill(1), right: capacity, groupOf, groups: groupCapacity };
  const layers = layersOf(graph, limits, false);
  const { lower, upper, tail, head, feeds, drains, back } = layers;
  const guess = new Int32Array(lower.length);
  const inflow = new Int32Array(layers.nodeCount);
  edges.forEach((edge, arc) => {
    if (held[from[edge]] !== edge) return;
    guess[arc] = guess[feeds[from[edge]]] = 1;
    inflow[head[arc]]++;
  });
  for (let u = 0; u < leftCount; u++) if (demands.isPlaced(u)) lower[feeds[u]] = 1;
  for (let arc = drains; arc <= back; arc++) {
    inflow[head[arc]] += guess[arc] = inflow[tail[arc]];
    const at = arc - drains;
    if (at < rightCount ? demands.isJobFull?.(at) : arc < back && demands.isGroupFull?.(at - rightCount))
      lower[arc] = upper[arc];
  }

  const face = new OptimalFace(layers, guess);
  face.maximise(back);
  for (const costs of aims.slice(1))
    if (!face.isSettled) face.minimise((arc) => (arc < edges.length ? costs[edges[arc]] : 0));
  const best = new Int32Array(leftCount).fill(NO_EDGE);
  edges.forEach((edge, arc) => {
    if (face.flow[arc] > 0) best[from[edge]] = edge;
  });
  return best;
}
