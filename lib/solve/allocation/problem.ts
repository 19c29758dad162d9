/** A plan as a flow with aims, and one pass through them on given bounds. */
import { layersOf, type Layers } from "../../matching/layers";
import { OptimalFace } from "../../matching/optimal-face";
import { firstFeeds } from "../../matching/rank-costs";
import type { Arcs } from "../../matching/residual";
import type { Aims } from "../../model/plan/settings";
import type { Cause } from "../../model/result/result";
import { passesOf, type Aim, type Goals, type Pass } from "./flow-aims";
import { edgesOf, type Network } from "./network";

export type { Preferences } from "./flow-aims";

export interface Problem {
  network: Network;
  layers: Layers;
  passes: Pass[];
  /** Those of every pass. The first is the most pairs, unless the plan has a penalty. */
  aims: Aim[];
  /** Whether the best flow within any bounds is also the fullest. Only the cost of moves can prevent that. */
  isFullestBest: boolean;
  /** The edges of the previous result, if there is one. */
  previous?: Uint8Array;
  limitMs: number;
}

export interface Attempt {
  flow: Int32Array;
  /** For each worker, the aim after which nothing could place them. Undefined if they reached the lottery. */
  lostTo: (Cause | undefined)[];
  /** Set where `lostTo` holds for every choice of jobs to run, and not just this one. */
  isExact?: boolean;
  /** False if time ran out among the ranks. */
  isComplete: boolean;
}

/** However short the time limit, a pass has this long, so that an ordinary plan always gets its best ranks. */
const LEAST_PASS_MS = 5000;

export function problemOf(network: Network, goals: Goals & Pick<Aims, "timeLimit">): Problem {
  const { graph, limits, held, groupLoads } = network;
  const { groupOf, most, singles } = groupLoads;
  const spreads = goals.balance && limits.left.some((limit, u) => limit + held.left[u] > 1);
  const groups = most.map((count, group) => limits.groups.at(group) ?? count);
  const layers = layersOf(graph, { ...limits, groupOf, groups }, spreads, singles);
  const previous = goals.previous && edgesOf(network, goals.previous);
  const passes = passesOf(network, layers, goals, spreads, previous);
  return {
    network,
    layers,
    passes,
    aims: passes.flatMap(({ aims }) => aims),
    isFullestBest: !goals.hasPenalty || !previous,
    previous,
    limitMs: 1000 * goals.timeLimit,
  };
}

/** Meets every aim within the bounds that `face` was made with, and draws the lottery. */
export function attempt({ network, layers, passes, limitMs }: Problem, face: OptimalFace): Attempt {
  const deadline = performance.now() + Math.max(limitMs, LEAST_PASS_MS);
  const { feeds } = layers;
  const lostTo = new Array<Cause | undefined>(network.workers.length);
  const noteLosers = (cause: Cause): void => {
    for (let u = 0; u < lostTo.length; u++)
      if (feeds[u] === feeds[u + 1] || !face.mayUse(feeds[u])) lostTo[u] ??= cause;
  };

  let isComplete = true;
  // Whom the bounds rule out by themselves did not lose to the first aim.
  if (passes[0].cause !== "minimum") {
    face.sweep();
    noteLosers("minimum");
  }
  for (const { meet, cause } of passes) {
    if (!meet(face, () => performance.now() > deadline)) isComplete = false;
    noteLosers(cause);
  }
  // Vertices stand in the order of their tickets, so the best ticket wins if any assignment that is left allows it.
  const entrants = [...network.workers.keys()].filter((u) => network.held.left[u] === 0);
  face.prefer(firstFeeds(layers, entrants));
  return { flow: face.flow, lostTo, isComplete };
}

/** The most pairs within the bounds, given the best flow within them. */
export function mostPairs({ layers, isFullestBest }: Problem, bounds: Arcs, best: Attempt): number {
  if (isFullestBest) return best.flow[layers.back];
  const face = new OptimalFace(bounds, best.flow);
  face.maximise(layers.back);
  return face.flow[layers.back];
}
