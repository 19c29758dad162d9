import type { Selection } from "../matching/phase-search";
import { maximumSelection, selectionOf } from "../matching/selection";
import { checkResult } from "../plan/check";
import type { Plan } from "../plan/plan";
import type { KeyPair, Result } from "../plan/result";
import { assertSupported } from "../plan/supported";
import { WORDS, type PlanKind } from "../plan/words";
import { explain } from "./explain";
import { DEFAULT_SEED } from "./lottery";
import { buildNetwork, edgesOf, type Network } from "./network";
import { outcomeOf } from "./outcome";

export interface SolveOptions {
  /** Picks the words of the reasons. */
  kind?: PlanKind;
  seed?: number;
}

/** A maximum assignment, proven, explained and checked. */
export function solve(plan: Plan, options: SolveOptions = {}): Result {
  const network = networkOf(plan, options);
  const selection = maximumSelection(network.graph, network.limits);
  return checked(plan, options, network, selection, selection.size);
}

/** Measures pairs chosen elsewhere against the maximum. They must be eligible and within the limits. */
export function assess(plan: Plan, pairs: readonly KeyPair[], options: SolveOptions = {}): Result {
  const network = networkOf(plan, options);
  const selection = selectionOf(network.graph, edgesOf(network, pairs));
  return checked(plan, options, network, selection, maximumSelection(network.graph, network.limits).size);
}

function networkOf(plan: Plan, { seed = DEFAULT_SEED }: SolveOptions): Network {
  assertSupported(plan);
  return buildNetwork(plan, seed);
}

/** Every result leaves through here, so none is shown or saved unchecked. */
function checked(
  plan: Plan,
  { kind = "general" }: SolveOptions,
  network: Network,
  selection: Selection,
  upperBound: number,
): Result {
  const result = explain(outcomeOf(plan, WORDS[kind], network, selection), upperBound);
  const faults = checkResult(plan, result);
  if (faults.length > 0) throw new Error(`A result failed its check: ${faults.join(" ")}`);
  return result;
}
