/** The aims of a plan with no times or rules in their order, as costs on the arcs of its flow. */
import type { Layers } from "../../matching/layers";
import type { Cost, OptimalFace } from "../../matching/optimal-face";
import type { Selection } from "../../matching/phase-search";
import {
  bestRanks,
  costOfFlow,
  evenLoad,
  firstFeeds,
  inLowestTerms,
  mostEdges,
  mostOf,
  mostServed,
  mutualRanks,
  ofGroups,
} from "../../matching/rank-costs";
import { isRankGoal } from "../../model/plan/aims";
import { pairText, type KeyPair } from "../../model/plan/plan";
import { USUAL_WEIGHT } from "../../model/plan/rule-rows";
import type { Aims } from "../../model/plan/settings";
import { workersByPriority } from "../../model/plan/standings";
import type { Cause } from "../../model/result/result";
import { edgesOf, type Network } from "./network";

export interface Preferences {
  /** An earlier result, to keep as many pairs of as the maximum allows. */
  previous?: readonly KeyPair[];
  /** After the kept pairs, places the most of those whom `previous` placed. */
  keepsPlaced?: boolean;
  /** Keys of workers who are to have a job if at all possible, even at the cost of more moves. */
  favoured?: readonly string[];
  /** Pairs that win any tie. */
  near?: readonly KeyPair[];
  /** Drops the aim of giving every job with times somebody. No pupil should get a worse workshop for that. */
  mayLeaveEmpty?: boolean;
}

export interface Goals
  extends Preferences, Pick<Aims, "goal" | "balance" | "moveWeight" | "evenGroups" | "mutualShare"> {
  /** Without one, each open place costs 1 and nothing else counts. */
  hasPenalty: boolean;
  /** Leaves out every aim after the most places, or after the penalty. */
  isMaximumEnough?: boolean;
}

export interface Aim {
  cost: Cost;
  /** Where it is given, the only arcs that have the cost. */
  arcs?: readonly number[];
  /** What is said of a worker whom this aim rules out. */
  cause: Cause;
  /** No flow costs less. */
  floor?: number;
  /** Where it is the penalty, how much of that a unit of its cost is. */
  penaltyUnit?: number;
}

/** Aims that a flow meets together. `meet` returns false if it left some out because `isLate` said so. */
export interface Pass {
  aims: Aim[];
  cause: Cause;
  meet: (face: OptimalFace, isLate: () => boolean) => boolean;
}

/** A penalty's figures are rounded to thousandths. */
const PARTS_A_POINT = 1000;

export const valueOf = ({ cost, arcs }: Aim, flow: Int32Array): number =>
  arcs ? arcs.reduce((sum, arc) => sum + flow[arc] * cost(arc), 0) : costOfFlow(cost, flow);

/** One aim after another. */
const passOf = (cause: Cause, costs: Cost[], rest?: Partial<Aim>): Pass => ({
  cause,
  aims: costs.map((cost) => ({ cost, cause, ...rest })),
  meet: (face, isLate) =>
    costs.every((cost, at) => {
      if (face.isSettled) return true;
      if (at > 0 && isLate()) return false;
      face.minimise(cost);
      return true;
    }),
});

/** `kept` flags the edges of the previous result. With `spreads`, the layers must have unit feeds. */
export function passesOf(network: Network, layers: Layers, goals: Goals, spreads: boolean, kept?: Uint8Array): Pass[] {
  const { workers, held, groupLoads } = network;
  const passes = goals.hasPenalty ? penaltyPasses(network, layers, goals, kept) : [fullest(layers)];
  if (goals.isMaximumEnough) return passes;
  const add = (cause: Cause, cost: Cost): void => void passes.push(passOf(cause, [cost]));
  const mostPlacedOf = (wanted: readonly string[]): Cost => {
    const keys = new Set(wanted);
    return mostServed(
      layers,
      [...workers.keys()].filter((u) => keys.has(workers[u].key) && held.left[u] === 0),
    );
  };
  if (goals.favoured) add("kept", mostPlacedOf(goals.favoured));
  if (kept) add("kept", mostOf(kept));
  if (goals.previous && goals.keepsPlaced) add("placed", mostPlacedOf(goals.previous.map(({ worker }) => worker)));
  const levels = workersByPriority(workers);
  if (workers.some(({ priority }) => priority !== null)) passes.push(byPriority(network, layers, levels));
  if (spreads) add("load", evenLoad(layers, held.left));
  if (goals.evenGroups) {
    // Going from a load of k to k + 1 adds 2k + 1 to the sum of squares.
    add(
      "groupLoad",
      ofGroups(layers, (group, before) => 2 * (groupLoads.held[group] + before) + 1),
    );
  }
  passes.push(goals.goal === "merit" && levels.length > 1 ? byMerit(network, layers, levels) : byRanks(network, goals));
  if (goals.near) add("kept", mostOf(edgesOf(network, goals.near)));
  return passes;
}

const fullest = (layers: Layers, rest?: Partial<Aim>): Pass => ({
  ...passOf("minimum", [mostEdges(layers)], rest),
  meet(face) {
    face.maximise(layers.back);
    return true;
  },
});

/** The groups' minimums, and then the open places with the moves. */
function penaltyPasses({ groupLoads }: Network, layers: Layers, { moveWeight }: Goals, kept?: Uint8Array): Pass[] {
  const needs = passOf("groupMinimum", [ofGroups(layers, (group, before) => -Number(before < groupLoads.owed[group]))]);
  if (!kept) return [needs, fullest(layers, { penaltyUnit: USUAL_WEIGHT.place })];
  const [place, move] = inLowestTerms(PARTS_A_POINT * USUAL_WEIGHT.place, Math.round(PARTS_A_POINT * moveWeight));
  const cost: Cost = (arc) => (arc === layers.back ? -place : arc < kept.length ? -move * kept[arc] : 0);
  return [needs, passOf("kept", [cost], { penaltyUnit: USUAL_WEIGHT.place / place })];
}

function byPriority({ held }: Network, layers: Layers, levels: number[][]): Pass {
  const tiers = levels.map((level) =>
    firstFeeds(
      layers,
      level.filter((u) => held.left[u] === 0),
    ),
  );
  return {
    cause: "priority",
    aims: tiers.map((arcs) => ({ cause: "priority", arcs, cost: () => -1, floor: -arcs.length })),
    meet(face) {
      face.preferInTurn(tiers);
      return true;
    },
  };
}

function byMerit({ graph, rank }: Network, { tail, back }: Layers, levels: number[][]): Pass {
  const { start } = graph.left;
  const tiers = levels.map((level) => {
    const arcs: number[] = [];
    for (const u of level) for (let edge = start[u]; edge < start[u + 1]; edge++) arcs.push(edge);
    return arcs;
  });
  const cost: Cost = (arc) => (arc < rank.length ? rank[arc] : 0);
  return {
    cause: "ranks",
    aims: tiers.map((arcs) => ({ cause: "ranks", arcs, cost, floor: 0 })),
    meet(face, isLate) {
      if (face.minimiseInTurn(tiers, cost, tail[back], isLate) === tiers.length) return true;
      // Those whose turn did not come still get good ranks as a whole.
      face.minimise(cost);
      return false;
    },
  };
}

function byRanks({ rank, jobRank }: Network, { goal, mutualShare }: Goals): Pass {
  if (goal !== "mutual" || !jobRank)
    return passOf("ranks", bestRanks(rank, isRankGoal(goal) ? goal : "total"), { floor: 0 });
  const both = mutualRanks(rank, jobRank, mutualShare);
  return passOf("ranks", [(arc) => (arc < both.length ? both[arc] : 0)], { floor: 0 });
}

/** What the open places cost, and the pairs of `previous` that are lost. */
export function penaltyOf(
  network: Network,
  { size, chosen }: Selection,
  previous: readonly KeyPair[] = [],
  moveWeight: number,
): number {
  const { workers, jobs, pins } = network;
  const open = jobs.reduce((sum, { capacity }) => sum + capacity, 0) - pins.length - size;
  const unpinned = new Set(previous.map(pairText));
  for (const { u, v } of pins) unpinned.delete(pairText({ worker: workers[u].key, job: jobs[v].key }));
  const kept = edgesOf(network, previous).reduce((sum, flag, edge) => sum + flag * chosen[edge], 0);
  return USUAL_WEIGHT.place * open + moveWeight * (unpinned.size - kept);
}
