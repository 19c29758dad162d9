/**
 * Finds edges that no stable result has, from both ends.
 *
 * A worker whose best edge is alone at its rank has it or envies it. Once such workers would fill a job or a group,
 * nobody who stands below them all can be in it. And a worker whom too few others could keep out of a job has it or
 * one as good. Each finding leads to more. With no ties, what is left lies between the two sides' best stable results.
 */
import { NO_EDGE } from "../../matching/stable-matching";
import type { Instance } from "./instance";

export interface Reduction {
  /** 1 for an edge that a stable result may have. */
  isLive: Uint8Array;
  /** For each worker, a rank that every stable result gives them or betters. `UNSURE` if they may have nothing. */
  assured: Int32Array;
}

export const UNSURE = 2 ** 31 - 1;

/** What it has found is true whenever it stops. */
export function reduce(instance: Instance, deadline: number): Reduction {
  const { leftCount, rightCount, start, from, to, leftRank, rightRank, capacity, groupOf, groupCapacity } = instance;
  const { queue, queueStart } = instance;
  const isLive = new Uint8Array(from.length).fill(1);
  const assured = new Int32Array(leftCount).fill(UNSURE);
  const pending = new Set(groupCapacity.keys());

  /** Each worker's best live edge, if it is alone at its rank. */
  const first = new Int32Array(leftCount);
  const findFirst = (u: number): void => {
    let best = start[u];
    while (best < start[u + 1] && !isLive[best]) best++;
    let isAlone = best < start[u + 1];
    for (let edge = best + 1; isAlone && edge < start[u + 1] && leftRank[edge] === leftRank[best]; edge++)
      isAlone = !isLive[edge];
    if (isAlone && first[u] !== best) pending.add(groupOf[to[best]]);
    first[u] = isAlone ? best : NO_EDGE;
  };
  const remove = (edge: number): void => {
    if (!isLive[edge]) return;
    isLive[edge] = 0;
    pending.add(groupOf[to[edge]]);
    findFirst(from[edge]);
  };
  const assure = (edge: number): void => {
    const u = from[edge];
    if (leftRank[edge] >= assured[u]) return;
    assured[u] = leftRank[edge];
    for (let worse = start[u + 1] - 1; leftRank[worse] > assured[u]; worse--) remove(worse);
  };
  for (let u = 0; u < leftCount; u++) findFirst(u);

  // For each job, among the edges so far in its group's queue: the first ones, and all that are live.
  const [suitors, rivals] = [0, 1].map(() => new Int32Array(rightCount));
  const sure: number[] = [];
  const visit = (group: number): void => {
    const end = queueStart[group + 1];
    const limit = groupCapacity[group];
    for (let at = queueStart[group]; at < end; at++) suitors[to[queue[at]]] = rivals[to[queue[at]]] = 0;
    let [filled, fillable, people] = [0, 0, 0];
    for (let level = queueStart[group], next = level; level < end; level = next) {
      while (next < end && rightRank[queue[next]] === rightRank[queue[level]]) next++;
      for (let at = level; at < next; at++)
        if (filled >= limit || suitors[to[queue[at]]] >= capacity[to[queue[at]]]) remove(queue[at]);
      for (let at = level, last = -1; at < next; at++) {
        const edge = queue[at];
        if (!isLive[edge]) continue;
        if (first[from[edge]] === edge && suitors[to[edge]]++ < capacity[to[edge]]) filled++;
        if (rivals[to[edge]]++ < capacity[to[edge]]) fillable++;
        if (from[edge] !== last) people++;
        last = from[edge];
      }
      for (let at = level; at < next; at++) {
        const edge = queue[at];
        const own = isLive[edge];
        if (rivals[to[edge]] - own < capacity[to[edge]] && Math.min(fillable, people) - own < limit) sure.push(edge);
      }
    }
  };
  let visits = 0;
  for (const group of pending) {
    pending.delete(group);
    visit(group);
    for (const edge of sure.splice(0)) assure(edge);
    if (++visits % 256 === 0 && performance.now() > deadline) break;
  }
  return { isLive, assured };
}
