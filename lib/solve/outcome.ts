import { reach, sidesOf, type Reach, type Side } from "../matching/decomposition";
import type { Selection } from "../matching/phase-search";
import type { Plan } from "../plan/plan";
import type { Words } from "../plan/words";
import type { Network } from "./network";

/** A selection with what the proof, the reasons and the fixes all need to know about it. */
export interface Outcome extends Network {
  plan: Plan;
  words: Words;
  left: Side;
  right: Side;
  /** Reached from workers with room: `near` workers could take one more, and `far` jobs are fought over. */
  crowded: Reach;
  /** The same, from the workers who have nothing. */
  fromLeftOut: Reach;
  /** Reached from open places: `near` jobs could take one more, and `far` workers are fought over. */
  sparse: Reach;
}

export function outcomeOf(plan: Plan, words: Words, network: Network, selection: Selection): Outcome {
  const { left, right } = sidesOf(network.graph, network.limits, selection);
  return {
    ...network,
    plan,
    words,
    left,
    right,
    crowded: reach(left, right),
    fromLeftOut: reach(left, right, (u) => left.load[u] === 0),
    sparse: reach(right, left),
  };
}

export const degreeOf = ({ start }: Side, vertex: number): number => start[vertex + 1] - start[vertex];

export const neighboursOf = ({ start, neighbours }: Side, vertex: number): Int32Array =>
  neighbours.subarray(start[vertex], start[vertex + 1]);

/** Whether the vertex has an unchosen edge to one that may take something, and so could gain by a swap. */
export function hasAlternative(near: Side, far: Side, vertex: number): boolean {
  return neighboursOf(near, vertex).some((other, at) => !near.chosen[near.start[vertex] + at] && far.limit[other] > 0);
}
