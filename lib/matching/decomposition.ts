/**
 * The Dulmage–Mendelsohn decomposition, with limits and groups.
 *
 * A step forwards hands a unit on: along an unchosen edge to the right, along a chosen one back, from a right
 * vertex with room to its group, and from a group to a member that can spare one. In a maximum selection no
 * such path leads from a left vertex with room to an open place, and what the paths reach is the same for
 * every maximum. Its connected parts are the separate Hall violators. All functions here are O(V + E).
 */
import { startsOf, type Adjacency, type BipartiteGraph } from "./graph";
import { NO_GROUP, type GroupedLimits } from "./layers";
import type { Selection } from "./phase-search";

export interface Loads {
  readonly limit: Int32Array;
  readonly load: Int32Array;
}

/** One side of a graph with its share of a selection. `chosen` is indexed like `neighbours`. */
export interface Side extends Adjacency, Loads {
  readonly chosen: Uint8Array;
}

/** A selection, laid out for following paths. */
export interface Allocation {
  readonly left: Side;
  readonly right: Side;
  /** A group's neighbours are its members. */
  readonly groups: Adjacency & Loads;
  readonly groupOf: Int32Array;
  /** The load that each right vertex must keep. */
  readonly least: Int32Array;
}

export type Tier = "left" | "right" | "groups";
export type Vertices = Record<Tier, number[]>;

/** For each vertex, the position of the seed whose path reached it, or -1. Seeds count on through the tiers. */
export type Reach = Record<Tier, Int32Array>;

const TIERS: Tier[] = ["left", "right", "groups"];

export const hasRoom = ({ load, limit }: Loads, vertex: number): boolean => load[vertex] < limit[vertex];

export const neighboursOf = ({ start, neighbours }: Adjacency, vertex: number): Int32Array =>
  neighbours.subarray(start[vertex], start[vertex + 1]);

/** Whether neither the right vertex nor its group has a limit of 0. */
export const isUsable = ({ right, groups, groupOf }: Allocation, v: number): boolean =>
  right.limit[v] > 0 && (groupOf[v] === NO_GROUP || groups.limit[groupOf[v]] > 0);

export function allocationOf(
  graph: BipartiteGraph,
  limits: GroupedLimits,
  selection: Selection,
  least: Int32Array = new Int32Array(graph.rightCount),
): Allocation {
  // The right side lists each vertex's edges in the order of their numbers.
  const next = graph.right.start.slice();
  const chosenFromRight = new Uint8Array(graph.edgeCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    chosenFromRight[next[graph.left.neighbours[edge]]++] = selection.chosen[edge];
  }
  const { groupOf } = limits;
  const members = Int32Array.from(groupOf.keys()).filter((v) => groupOf[v] !== NO_GROUP);
  const start = startsOf(
    limits.groups.length,
    members.map((v) => groupOf[v]),
  );
  const neighbours = members.slice();
  const load = new Int32Array(limits.groups.length);
  const nextMember = start.slice();
  for (const v of members) {
    neighbours[nextMember[groupOf[v]]++] = v;
    load[groupOf[v]] += selection.rightLoad[v];
  }
  return {
    left: { ...graph.left, limit: limits.left, load: selection.leftLoad, chosen: selection.chosen },
    right: { ...graph.right, limit: limits.right, load: selection.rightLoad, chosen: chosenFromRight },
    groups: { start, neighbours, limit: limits.groups, load },
    groupOf,
    least,
  };
}

/** Where a path can end: the groups with room, and the right vertices with room and no group. */
export function openEnds({ right, groups, groupOf }: Allocation): Vertices {
  return {
    left: [],
    right: [...groupOf.keys()].filter((v) => groupOf[v] === NO_GROUP && hasRoom(right, v)),
    groups: [...groups.limit.keys()].filter((group) => hasRoom(groups, group)),
  };
}

/** What paths from the seeds reach, or going `backward`, what has a path to them. The nearest seed counts. */
export function reach(allocation: Allocation, direction: "forward" | "backward", seeds: Partial<Vertices>): Reach {
  const { left, right, groups, groupOf, least } = allocation;
  const firstRight = left.limit.length;
  const firstGroup = firstRight + right.limit.length;
  const seedOf = new Int32Array(firstGroup + groups.limit.length).fill(-1);
  const queue = new Int32Array(seedOf.length);
  let tail = 0;
  const visit = (node: number, seed: number): void => {
    if (seedOf[node] !== -1) return;
    seedOf[node] = seed;
    queue[tail++] = node;
  };
  const first = { left: 0, right: firstRight, groups: firstGroup };
  for (const tier of TIERS) for (const vertex of seeds[tier] ?? []) visit(first[tier] + vertex, tail);

  const canTake = (v: number): boolean => hasRoom(right, v);
  const canSpare = (v: number): boolean => right.load[v] > least[v];
  const [across, leadsUp, leadsDown] = direction === "forward" ? [0, canTake, canSpare] : [1, canSpare, canTake];
  for (let head = 0; head < tail; head++) {
    const node = queue[head];
    const seed = seedOf[node];
    if (node < firstRight) {
      for (let at = left.start[node]; at < left.start[node + 1]; at++)
        if (left.chosen[at] === across) visit(firstRight + left.neighbours[at], seed);
    } else if (node < firstGroup) {
      const v = node - firstRight;
      for (let at = right.start[v]; at < right.start[v + 1]; at++)
        if (right.chosen[at] !== across) visit(right.neighbours[at], seed);
      if (groupOf[v] !== NO_GROUP && leadsUp(v)) visit(firstGroup + groupOf[v], seed);
    } else {
      for (const v of neighboursOf(groups, node - firstGroup)) if (leadsDown(v)) visit(firstRight + v, seed);
    }
  }
  return {
    left: seedOf.subarray(0, firstRight),
    right: seedOf.subarray(firstRight, firstGroup),
    groups: seedOf.subarray(firstGroup),
  };
}

/**
 * The connected parts of what `reach` found, each with a vertex of the `near` side.
 * A vertex that can take nothing gives nothing to compete for, so it joins no parts: each lists it.
 */
export function partsOf(allocation: Allocation, reached: Reach, near: "left" | "right"): Vertices[] {
  const { left, right, groups, groupOf } = allocation;
  const seenBy = { left: left.limit, right: right.limit, groups: groups.limit };
  for (const tier of TIERS) seenBy[tier] = new Int32Array(seenBy[tier].length).fill(-1);
  const parts: Vertices[] = [];
  for (let first = 0; first < reached[near].length; first++) {
    if (reached[near][first] === -1 || seenBy[near][first] !== -1) continue;
    const part: Vertices = { left: [], right: [], groups: [] };
    const pending: Vertices = { left: [], right: [], groups: [] };
    const visit = (tier: Tier, vertex: number): void => {
      if (reached[tier][vertex] === -1 || seenBy[tier][vertex] === first) return;
      seenBy[tier][vertex] = first;
      part[tier].push(vertex);
      pending[tier].push(vertex);
    };
    const visitAll = (tier: Tier, { start, neighbours }: Adjacency, vertex: number): void => {
      for (let at = start[vertex]; at < start[vertex + 1]; at++) visit(tier, neighbours[at]);
    };
    visit(near, first);
    while (TIERS.some((tier) => pending[tier].length > 0)) {
      for (const u of pending.left.splice(0)) if (near === "left" || left.limit[u] > 0) visitAll("right", left, u);
      for (const v of pending.right.splice(0)) {
        if (groupOf[v] !== NO_GROUP && right.limit[v] > 0) visit("groups", groupOf[v]);
        if (near === "right" || isUsable(allocation, v)) visitAll("left", right, v);
      }
      for (const group of pending.groups.splice(0)) if (groups.limit[group] > 0) visitAll("right", groups, group);
    }
    parts.push(part);
  }
  return parts;
}
