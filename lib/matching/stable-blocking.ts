import { NO_GROUP } from "./layers";
import { assertLength, type RankedGraph } from "./stable-graph";
import { NO_EDGE } from "./stable-matching";

/** An entry a pair, in order of left vertex and then of its ranks. */
export interface BlockingPairs {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/**
 * The pairs that would both rather have each other. None means that the matching is stable. O(V + E).
 *
 * The left vertex is free or strictly prefers the right one. That is either full and strictly prefers it to one that it
 * holds, or has room while its group has room, holds that left vertex, or strictly prefers it to one that it holds.
 *
 * @throws RangeError if `leftMate` is not a matching of this graph within its limits.
 */
export function blockingPairs(graph: RankedGraph, { leftMate }: { leftMate: ArrayLike<number> }): BlockingPairs {
  const { leftCount, start, from, to } = graph;
  assertLength("leftMate", leftMate, leftCount, "a left vertex");
  const held = Int32Array.from(leftMate, (v, u) => {
    if (v === -1) return NO_EDGE;
    const at = to.subarray(start[u], start[u + 1]).indexOf(v);
    if (at === -1) throw new RangeError(`leftMate[${u}] is ${v}, but the graph has no such edge.`);
    return start[u] + at;
  });
  const edges = Int32Array.from(blockingEdges(graph, held));
  return { left: edges.map((edge) => from[edge]), right: edges.map((edge) => to[edge]) };
}

/** The load of each right vertex or group, and the worst rank that it holds, or -1. */
export interface Intake {
  load: Int32Array;
  worst: Int32Array;
}

export function intakesOf(graph: RankedGraph, held: Int32Array): Record<"right" | "groups", Intake> {
  const { to, rightRank, capacity, groupOf, groupCapacity } = graph;
  const [right, groups] = [capacity, groupCapacity].map(({ length }) => ({
    load: new Int32Array(length),
    worst: new Int32Array(length).fill(-1),
  }));
  for (const edge of held) {
    if (edge === NO_EDGE) continue;
    const v = to[edge];
    right.worst[v] = Math.max(right.worst[v], rightRank[edge]);
    if (++right.load[v] > capacity[v]) throw new RangeError(`Right vertex ${v} is over its capacity.`);
    const group = groupOf[v];
    if (group === NO_GROUP) continue;
    groups.worst[group] = Math.max(groups.worst[group], rightRank[edge]);
    if (++groups.load[group] > groupCapacity[group]) throw new RangeError(`Group ${group} is over its capacity.`);
  }
  return { right, groups };
}

function blockingEdges(graph: RankedGraph, held: Int32Array): number[] {
  const { start, to, leftRank, rightRank, capacity, groupOf, groupCapacity } = graph;
  const { right, groups } = intakesOf(graph, held);
  const blocking: number[] = [];
  held.forEach((own, u) => {
    for (let edge = start[u]; edge < start[u + 1] && (own === NO_EDGE || leftRank[edge] < leftRank[own]); edge++) {
      const v = to[edge];
      const group = groupOf[v];
      const isWanted =
        right.load[v] === capacity[v]
          ? rightRank[edge] < right.worst[v]
          : group === NO_GROUP ||
            groups.load[group] < groupCapacity[group] ||
            (own !== NO_EDGE && groupOf[to[own]] === group) ||
            rightRank[edge] < groups.worst[group];
      if (isWanted) blocking.push(edge);
    }
  });
  return blocking;
}
