/** A plan as the search for a stable result sees it. */
import { startsOf } from "../../matching/graph";
import { NO_GROUP } from "../../matching/layers";
import type { RankedGraph } from "../../matching/stable-graph";
import { NO_EDGE } from "../../matching/stable-matching";
import type { Plan } from "../../model/plan/plan";
import { standingsOf } from "../../model/plan/standings";
import type { Network } from "../allocation/network";

/**
 * The network's vertices, with the edges of the workers who can still take a job. `rightRank` is the standing.
 * Every job has a group here: one with no limit has a group of its own, after the network's, that never fills.
 */
export interface Instance extends RankedGraph {
  /** For each edge, its number in the network. */
  origin: Int32Array;
  /** Group `g` has the edges from `queue[queueStart[g]]` up to `queue[queueStart[g + 1]]`, best standing first. */
  queue: Int32Array;
  queueStart: Int32Array;
}

const NEVER_FULL = 2 ** 30;

const made = new WeakMap<Network, Instance>();

/** The search and the reasons share one, since looking up the standings is most of the work. */
export function instanceOf(plan: Plan, network: Network): Instance {
  const instance = made.get(network) ?? build(plan, network);
  made.set(network, instance);
  return instance;
}

function build({ rankings }: Plan, { graph, limits, rank, workers, jobs }: Network): Instance {
  const { leftCount, rightCount, left } = graph;
  const standing = standingsOf({ workers, jobs, rankings });
  const [allEdges, allFrom] = [0, 1].map(() => new Int32Array(graph.edgeCount));
  let count = 0;
  for (let u = 0; u < leftCount; u++) {
    for (let edge = left.start[u]; limits.left[u] > 0 && edge < left.start[u + 1]; edge++) {
      allFrom[count] = u;
      allEdges[count++] = edge;
    }
  }
  const origin = allEdges.subarray(0, count);
  const from = allFrom.subarray(0, count);
  const to = origin.map((edge) => left.neighbours[edge]);
  const rightRank = from.map((u, edge) => standing(u, to[edge]));
  let groupCount = limits.groups.length;
  const groupOf = limits.groupOf.map((group) => (group === NO_GROUP ? groupCount++ : group));
  const groupCapacity = new Int32Array(groupCount).fill(NEVER_FULL);
  groupCapacity.set(limits.groups);
  return {
    leftCount,
    rightCount,
    start: startsOf(leftCount, from),
    from,
    to,
    leftRank: origin.map((edge) => rank[edge]),
    rightRank,
    capacity: limits.right.slice(),
    groupOf,
    groupCapacity,
    origin,
    ...queuesOf(
      groupCount,
      to.map((v) => groupOf[v]),
      rightRank,
    ),
  };
}

function queuesOf(count: number, groups: Int32Array, standing: Int32Array): Pick<Instance, "queue" | "queueStart"> {
  const queueStart = startsOf(count, groups);
  const next = queueStart.slice();
  const { length } = groups;
  // Standing and edge packed into one number sort without a comparator.
  const packed = new Float64Array(length);
  for (let edge = 0; edge < length; edge++) packed[next[groups[edge]]++] = standing[edge] * length + edge;
  for (let group = 0; group < count; group++) packed.subarray(queueStart[group], queueStart[group + 1]).sort();
  const queue = new Int32Array(length);
  for (let at = 0; at < length; at++) queue[at] = packed[at] - Math.floor(packed[at] / length) * length;
  return { queue, queueStart };
}

/** Whether a worker ranks two jobs equally, or a job or group two workers. */
export function hasTies({ from, to, leftRank, rightRank, groupOf, queue }: Instance): boolean {
  for (let at = 1; at < from.length; at++) {
    if (from[at] === from[at - 1] && leftRank[at] === leftRank[at - 1]) return true;
    const edge = queue[at];
    const before = queue[at - 1];
    const isLevel = rightRank[edge] === rightRank[before] && from[edge] !== from[before];
    if (isLevel && groupOf[to[edge]] === groupOf[to[before]]) return true;
  }
  return false;
}

/** The edge that each worker holds, given flags for the network's edges. */
export function heldIn({ leftCount, from, origin }: Instance, chosen: Uint8Array): Int32Array {
  const held = new Int32Array(leftCount).fill(NO_EDGE);
  for (let edge = 0; edge < origin.length; edge++) if (chosen[origin[edge]]) held[from[edge]] = edge;
  return held;
}

/** What each edge costs under one aim. A worker with no job costs nothing. */
export type EdgeCosts = Int32Array;

export const totalOf = (costs: EdgeCosts, held: Int32Array): number =>
  held.reduce((sum, edge) => (edge === NO_EDGE ? sum : sum + costs[edge]), 0);

/** `other` only if it is better at the first aim on which the two differ. */
export function better(aims: readonly EdgeCosts[], held: Int32Array, other: Int32Array | null): Int32Array {
  for (const costs of other ? aims : []) {
    const gain = totalOf(costs, held) - totalOf(costs, other ?? held);
    if (gain !== 0) return gain > 0 && other ? other : held;
  }
  return held;
}
