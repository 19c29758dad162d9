/** The goal `stable`: no blocking pair, then the most placed, then what an earlier result asks, then the least sum of ranks. */
import { selectionOf } from "../../matching/selection";
import { deferredAcceptance, NO_EDGE } from "../../matching/stable-matching";
import type { KeyPair, Plan } from "../../model/plan/plan";
import { stableRefusals, wantsStable } from "../../model/plan/stable-refusals";
import { blockingPairsIn } from "../../rules/check-stability";
import type { Found } from "../allocation/find-best";
import type { Optimiser } from "../allocation/integer-model";
import { edgesOf, type Network } from "../allocation/network";
import type { Preferences } from "../allocation/problem";
import { hasTies, heldIn, instanceOf, totalOf, type EdgeCosts, type Instance } from "./instance";
import { Market } from "./market";
import { searchStable, type Searched } from "./stable-search";

export interface StableOptions {
  /** When the time limit began to run. */
  began: number;
  optimiser?: Optimiser;
  /** The key of a worker whom a fix promised a place. */
  first?: string;
  /** Set where only the bound on the number placed is wanted. */
  isMaximumEnough?: boolean;
}

/** The plan must pass `assertStableIsDefined`. `upperBound` is among stable results. */
export function findStable(plan: Plan, network: Network, preferences: Preferences, options: StableOptions): Found {
  const instance = instanceOf(plan, network);
  const { held, bound, isComplete } = search(plan, network, instance, preferences, options);
  const chosen = new Uint8Array(network.graph.edgeCount);
  for (const edge of held) if (edge !== NO_EDGE) chosen[instance.origin[edge]] = 1;
  return { selection: selectionOf(network.graph, chosen), upperBound: bound + network.pins.length, isComplete };
}

/** Pairs from elsewhere that are not stable have no place among stable results, and are measured against all. */
export function planToMeasure(plan: Plan, pairs: readonly KeyPair[]): Plan {
  if (!wantsStable(plan) || stableRefusals(plan).length + blockingPairsIn(plan, pairs).length === 0) return plan;
  return { ...plan, aims: { ...plan.aims, goal: "total" } };
}

function search(
  plan: Plan,
  network: Network,
  instance: Instance,
  preferences: Preferences,
  { began, optimiser, first, isMaximumEnough }: StableOptions,
): Searched {
  const isTied = hasTies(instance);
  const proposed = deferredAcceptance(instance, isTied ? 2 : 1);
  const aims = aimsOf(network, instance, preferences).slice(0, isMaximumEnough ? 1 : undefined);
  // With no ties, every stable result places the same people, and this one is the best for each of them.
  const bound = isTied ? Infinity : -totalOf(aims[0], proposed);
  if (!isTied && (isMaximumEnough || !preferences.previous)) return { held: proposed, bound, isComplete: true };

  const market = new Market(instance);
  const [kept, near] = [preferences.previous, preferences.near].map(
    (pairs) => pairs && market.repair(heldIn(instance, edgesOf(network, pairs))),
  );
  const found = searchStable(market, aims, [proposed, kept ?? null, near ?? null], {
    bound,
    seconds: plan.aims.timeLimit,
    deadline: began + 1000 * plan.aims.timeLimit,
    seed: plan.aims.seed,
    optimiser,
  });
  // With ties, one new place may let two others in, but it was made for this worker.
  const u = network.workers.findIndex(({ key }) => key === first);
  const isLetDown = kept && u !== -1 && found.held[u] === NO_EDGE && kept[u] !== NO_EDGE;
  return isLetDown ? { ...found, held: kept } : found;
}

function aimsOf(network: Network, { from, leftRank, origin }: Instance, preferences: Preferences): EdgeCosts[] {
  const { favoured, previous, keepsPlaced, near } = preferences;
  const mostPlacedOf = (keys: readonly string[]): EdgeCosts => {
    const wanted = new Set(keys);
    const isWanted = network.workers.map(({ key }) => wanted.has(key));
    return from.map((u) => -Number(isWanted[u]));
  };
  const mostOf = (pairs: readonly KeyPair[]): EdgeCosts => {
    const isWanted = edgesOf(network, pairs);
    return origin.map((edge) => -isWanted[edge]);
  };
  return [
    new Int32Array(from.length).fill(-1),
    ...(favoured ? [mostPlacedOf(favoured)] : []),
    ...(previous ? [mostOf(previous)] : []),
    ...(previous && keepsPlaced ? [mostPlacedOf(previous.map(({ worker }) => worker))] : []),
    leftRank,
    ...(near ? [mostOf(near)] : []),
  ];
}
