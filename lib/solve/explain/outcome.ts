import {
  allocationOf,
  hasRoom,
  openEnds,
  reach,
  type Allocation,
  type Reach,
  type Side,
  type Vertices,
} from "../../matching/decomposition";
import type { Selection } from "../../matching/phase-search";
import { hasMinimum, type Plan } from "../../model/plan/plan";
import { reference, type Reference } from "../../wording/fact";
import type { Words } from "../../wording/words";
import { shortfallsOf, type Network } from "../allocation/network";

/**
 * A selection with what the proof, the reasons and the fixes all need to know about it.
 * A closed job has a limit of 0 in it, and one that runs keeps its minimum.
 */
export interface Outcome extends Omit<Network, "groups">, Allocation {
  plan: Plan;
  words: Words;
  /** One reference a job, which the reasons share. */
  jobReferences: Reference[];
  groupKeys: string[];
  /** 1 for a job that has a minimum and nobody. */
  closed: Uint8Array;
  /** The workers who have nothing. */
  leftOut: number[];
  /** Reached from workers with room: these workers could take one more, and these jobs are fought over. */
  crowded: Reach;
  /** The same from the workers who have nothing. An entry is the worker that reaches the vertex. */
  fromLeftOut: Reach;
  /** What leads to an open place: these jobs could take one more, and these workers are fought over. */
  sparse: Reach;
  /** As `crowded`, but with no minimums. Null if that finds a way to fill one more place. */
  cut: Reach | null;
  /** Whether no more can be placed with these jobs running. */
  isFullest: boolean;
}

export function outcomeOf(plan: Plan, words: Words, network: Network, selection: Selection): Outcome {
  const { graph, limits, jobs, held } = network;
  const closed = Uint8Array.from(jobs, (job, v) =>
    Number(hasMinimum(job) && selection.rightLoad[v] + held.right[v] === 0),
  );
  const unlessClosed = (amount: number, v: number): number => (closed[v] ? 0 : amount);
  const plain = allocationOf(graph, limits, selection);
  const allocation = {
    ...plain,
    right: { ...plain.right, limit: limits.right.map(unlessClosed) },
    least: shortfallsOf(network).map(unlessClosed),
  };

  const everyone = [...network.workers.keys()];
  const withRoom = { left: everyone.filter((u) => hasRoom(plain.left, u)) };
  const leftOut = everyone.filter((u) => plain.left.load[u] + held.left[u] === 0);
  const crowded = reach(allocation, "forward", withRoom);
  const cut = jobs.some(hasMinimum) ? reach(plain, "forward", withRoom) : crowded;
  const meets = (reached: Reach, ends: Vertices): boolean =>
    ends.right.some((v) => reached.right[v] !== -1) || ends.groups.some((group) => reached.groups[group] !== -1);
  const ends = openEnds(allocation);
  const able = leftOut.filter((u) => limits.left[u] > 0);
  const fromAble = reach(allocation, "forward", { left: able });
  for (const seeds of Object.values(fromAble)) seeds.forEach((seed, at) => (seeds[at] = seed === -1 ? -1 : able[seed]));
  return {
    ...network,
    ...allocation,
    plan,
    words,
    jobReferences: jobs.map((job) => reference("job", job)),
    groupKeys: network.groups.map(({ key }) => key),
    closed,
    leftOut,
    crowded,
    fromLeftOut: fromAble,
    sparse: reach(allocation, "backward", ends),
    cut: meets(cut, openEnds(plain)) ? null : cut,
    isFullest: !meets(crowded, ends),
  };
}

export const degreeOf = ({ start }: Side, vertex: number): number => start[vertex + 1] - start[vertex];

/** The neighbours that a vertex could still get. */
export const alternativesOf = ({ start, neighbours, chosen }: Side, vertex: number): Int32Array =>
  neighbours.subarray(start[vertex], start[vertex + 1]).filter((_, at) => !chosen[start[vertex] + at]);
