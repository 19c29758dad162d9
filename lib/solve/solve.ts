import type { Selection } from "../matching/phase-search";
import { maximumSelection, selectionOf } from "../matching/selection";
import { checkResult } from "../plan/check";
import type { Plan } from "../plan/plan";
import { reportOf, type Report } from "../plan/report";
import type { KeyPair } from "../plan/result";
import { assertSupported } from "../plan/supported";
import { WORDS, type PlanKind } from "../plan/words";
import { explain } from "./explain";
import { DEFAULT_SEED } from "./lottery";
import { buildNetwork, edgesOf, type Network } from "./network";
import { outcomeOf } from "./outcome";
import { findMaximum, type Start } from "./search";

export interface SolveOptions {
  /** Picks the words of the reasons. */
  kind?: PlanKind;
  seed?: number;
  start?: Start;
}

/** A maximum assignment, proven, explained and checked. */
export function solve(plan: Plan, options: SolveOptions = {}): Report {
  const network = networkOf(plan, options);
  const { selection, steps } = findMaximum(network, options.start);
  const report = checked(plan, options, network, selection, selection.size);
  const added = options.start && pairsAdded(options.start.pairs, report.result.assignments);
  return { ...report, steps, added };
}

/** Measures pairs chosen elsewhere against the maximum. They must be eligible and within the limits. */
export function assess(plan: Plan, pairs: readonly KeyPair[], options: SolveOptions = {}): Report {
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
): Report {
  const result = explain(outcomeOf(plan, WORDS[kind], network, selection), upperBound);
  const faults = checkResult(plan, result);
  if (faults.length > 0) throw new Error(`A result failed its check: ${faults.join(" ")}`);
  return reportOf(plan, kind, result);
}

function pairsAdded(before: readonly KeyPair[], after: readonly KeyPair[]): KeyPair[] {
  const textOf = ({ worker, job }: KeyPair): string => JSON.stringify([worker, job]);
  const earlier = new Set(before.map(textOf));
  return after.filter((pair) => !earlier.has(textOf(pair)));
}
