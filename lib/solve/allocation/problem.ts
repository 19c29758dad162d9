/** A plan's aims in their order, and one pass through them on given bounds. */
import { layersOf, type Layers } from "../../matching/layers";
import { OptimalFace, type Cost } from "../../matching/optimal-face";
import { bestRanks, evenLoad, firstFeeds, mostEdges, mostOf, mostServed } from "../../matching/rank-costs";
import type { Aims } from "../../model/plan/aims";
import type { KeyPair } from "../../model/plan/plan";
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
}

export interface Aim {
  cost: Cost;
  /** What is said of a worker whom this aim rules out. */
  cause: Cause;
}

export interface Problem {
  network: Network;
  layers: Layers;
  /** The first is the most pairs. */
  aims: Aim[];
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

export function problemOf(network: Network, { goal, balance, timeLimit }: Aims, preferences: Preferences): Problem {
  const { graph, limits, workers, held } = network;
  const spreads = balance && limits.left.some((limit, u) => limit + held.left[u] > 1);
  const layers = layersOf(graph, limits, spreads);
  const aims: Aim[] = [{ cost: mostEdges(layers), cause: "minimum" }];
  const mostPlacedOf = (wanted: readonly string[]): Cost => {
    const keys = new Set(wanted);
    return mostServed(
      layers,
      [...workers.keys()].filter((u) => keys.has(workers[u].key) && held.left[u] === 0),
    );
  };
  if (preferences.favoured) aims.push({ cost: mostPlacedOf(preferences.favoured), cause: "kept" });
  const previous = preferences.previous && edgesOf(network, preferences.previous);
  if (previous) aims.push({ cost: mostOf(previous), cause: "kept" });
  if (preferences.previous && preferences.keepsPlaced)
    aims.push({ cost: mostPlacedOf(preferences.previous.map(({ worker }) => worker)), cause: "placed" });
  if (spreads) aims.push({ cost: evenLoad(layers, held.left), cause: "load" });
  for (const cost of bestRanks(network.rank, goal)) aims.push({ cost, cause: "ranks" });
  if (preferences.near) aims.push({ cost: mostOf(edgesOf(network, preferences.near)), cause: "kept" });
  return { network, layers, aims, previous, limitMs: 1000 * timeLimit };
}

/** Meets every aim within the bounds that `face` was made with, and draws the lottery. */
export function attempt({ network, layers, aims, limitMs }: Problem, face: OptimalFace): Attempt {
  const deadline = performance.now() + Math.max(limitMs, LEAST_PASS_MS);
  const { feeds } = layers;
  const lostTo = new Array<Cause | undefined>(network.workers.length);
  const noteLosers = (cause: Cause): void => {
    for (let u = 0; u < lostTo.length; u++)
      if (feeds[u] === feeds[u + 1] || !face.mayUse(feeds[u])) lostTo[u] ??= cause;
  };

  face.maximise(layers.back);
  let isComplete = true;
  for (const [at, { cost, cause }] of aims.entries()) {
    const followsItsKind = aims[at - 1]?.cause === "ranks" && cause === "ranks";
    if (followsItsKind && !face.isSettled && performance.now() > deadline) isComplete = false;
    else if (at > 0 && !face.isSettled) face.minimise(cost);
    if (aims[at + 1]?.cause !== cause) noteLosers(cause);
  }
  // Vertices stand in the order of their tickets, so the best ticket wins if any assignment that is left allows it.
  const entrants = [...network.workers.keys()].filter((u) => network.held.left[u] === 0);
  face.prefer(firstFeeds(layers, entrants));
  return { flow: face.flow, lostTo, isComplete };
}
