import { startsOf } from "./graph";
import { NO_GROUP } from "./layers";

/** An entry an edge. A lower rank is better, and equal ranks are ties. */
export interface RankedEdges {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** How the left end ranks the right. */
  readonly leftRank: ArrayLike<number>;
  /** How the right end ranks the left. */
  readonly rightRank: ArrayLike<number>;
}

export interface Capacities {
  /** For each right vertex. 1 by default. */
  readonly capacity?: ArrayLike<number>;
  /** For each right vertex, its group or -1. */
  readonly groupOf?: ArrayLike<number>;
  /** For each group, a limit on all its vertices together. */
  readonly groupCapacity?: ArrayLike<number>;
}

/** Both sides' ranks. Left vertex `u` has the edges from `start[u]` up to `start[u + 1]`, best first. */
export interface RankedGraph extends Readonly<Record<keyof RankedEdges | keyof Capacities | "start", Int32Array>> {
  readonly leftCount: number;
  readonly rightCount: number;
}

const MOST = 2 ** 31 - 1;

/**
 * Builds a graph in which each side ranks the other. A group has one ranking for all its vertices, so a left vertex
 * must have the same `rightRank` on each of its edges into a group. O(V + E log E).
 *
 * @example
 * const graph = rankedGraph(2, 1, { from: [0, 1], to: [0, 0], leftRank: [1, 1], rightRank: [2, 1] });
 *
 * @throws RangeError if a number is not whole and in range, a list has the wrong length, an edge is repeated, or a
 * group gives a vertex two ranks.
 */
export function rankedGraph(
  leftCount: number,
  rightCount: number,
  edges: RankedEdges,
  limits: Capacities = {},
): RankedGraph {
  for (const [name, count] of Object.entries({ leftCount, rightCount })) assertWhole(name, count, 0, MOST - 1);
  const {
    capacity = new Int32Array(rightCount).fill(1),
    groupOf = new Int32Array(rightCount).fill(NO_GROUP),
    groupCapacity = [],
  } = limits;
  for (const name of ["to", "leftRank", "rightRank"] as const)
    assertLength(name, edges[name], edges.from.length, "an edge");
  assertLength("capacity", capacity, rightCount, "a right vertex");
  assertLength("groupOf", groupOf, rightCount, "a right vertex");
  assertBetween("from", edges.from, 0, leftCount - 1);
  assertBetween("to", edges.to, 0, rightCount - 1);
  const { leftRank, rightRank } = edges;
  for (const [name, list] of Object.entries({ leftRank, rightRank, capacity, groupCapacity }))
    assertBetween(name, list, 0, MOST);
  assertBetween("groupOf", groupOf, NO_GROUP, groupCapacity.length - 1);

  const order = Int32Array.from(edges.from, (_, edge) => edge).sort(
    (a, b) => edges.from[a] - edges.from[b] || leftRank[a] - leftRank[b] || a - b,
  );
  const sorted = (list: ArrayLike<number>): Int32Array => order.map((edge) => list[edge]);
  const graph = {
    leftCount,
    rightCount,
    start: startsOf(leftCount, edges.from),
    from: sorted(edges.from),
    to: sorted(edges.to),
    leftRank: sorted(leftRank),
    rightRank: sorted(rightRank),
    capacity: Int32Array.from(capacity),
    groupOf: Int32Array.from(groupOf),
    groupCapacity: Int32Array.from(groupCapacity),
  };
  assertConsistent(graph);
  return graph;
}

export function assertLength(name: string, { length }: ArrayLike<number>, wanted: number, each: string): void {
  if (length !== wanted) throw new RangeError(`${name} has ${length} entries: give ${wanted}, one ${each}.`);
}

function assertBetween(name: string, list: ArrayLike<number>, least: number, most: number): void {
  for (let i = 0; i < list.length; i++) assertWhole(name, list[i], least, most, i);
}

function assertWhole(name: string, value: number, least: number, most: number, index?: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const place = index === undefined ? name : `${name}[${index}]`;
  throw new RangeError(`${place} is ${value}: give a whole number from ${least} to ${most}.`);
}

function assertConsistent({ rightCount, from, to, rightRank, groupOf, groupCapacity }: RankedGraph): void {
  const lastFrom = new Int32Array(rightCount).fill(-1);
  const lastInto = new Int32Array(groupCapacity.length).fill(-1);
  from.forEach((u, edge) => {
    const v = to[edge];
    if (lastFrom[v] === u) throw new RangeError(`The edge from ${u} to ${v} is given twice: give it once.`);
    lastFrom[v] = u;
    const group = groupOf[v];
    if (group === NO_GROUP) return;
    const last = lastInto[group];
    if (last !== -1 && from[last] === u && rightRank[last] !== rightRank[edge]) {
      throw new RangeError(
        `Group ${group} ranks left vertex ${u} both ${rightRank[last]} and ${rightRank[edge]}: give it one rank.`,
      );
    }
    lastInto[group] = edge;
  });
}
