import type { Selection } from "../matching/phase-search";
import { selectionOf } from "../matching/selection";
import { checkResult } from "../plan/check";
import { movesBetween } from "../plan/moves";
import { assertPinsFit } from "../plan/pins";
import type { Plan } from "../plan/plan";
import { reportOf, type Report } from "../plan/report";
import type { KeyPair, Result } from "../plan/result";
import { assertSupported } from "../plan/supported";
import { WORDS, type PlanKind } from "../plan/words";
import { explain, type Standing } from "./explain";
import type { Optimiser } from "./integer-model";
import { buildNetwork, edgesOf, type Network } from "./network";
import { outcomeOf } from "./outcome";
import type { Wishes } from "./problem";
import { findBest } from "./search";

/** An earlier result to make one change to. Whoever it placed stays placed if at all possible, and then fewest move. */
export interface Start {
  pairs: readonly KeyPair[];
  /** The key of the worker who has first call on a new place. */
  first?: string;
}

export interface SolveOptions extends Pick<Wishes, "previous" | "near"> {
  /** Picks the words of the reasons. */
  kind?: PlanKind;
  /** In place of the plan's own. */
  seed?: number;
  /** In place of `previous`. */
  start?: Start;
  /** From `optimiserFor`. Without it, a plan with minimums may be left unproven. */
  optimiser?: Optimiser;
}

/** The best assignment by the plan's aims, proven, explained and checked. */
export function solve(given: Plan, options: SolveOptions = {}): Report {
  const { start, near, seed = given.aims.seed } = options;
  const plan = { ...given, aims: { ...given.aims, seed } };
  const network = networkOf(plan);
  const previous = start?.pairs ?? options.previous;
  const favoured = start && [
    ...start.pairs.map(({ worker }) => worker),
    ...(start.first === undefined ? [] : [start.first]),
  ];
  const found = findBest(plan, network, { previous, favoured, near }, options.optimiser);

  const report = checked(plan, options, network, found.selection, found);
  const { timeLimit: _, ...aims } = plan.aims;
  const result: Result = {
    ...report.result,
    aims,
    ...(!found.isComplete && { optimal: false, timedOut: true }),
    ...(previous && movesBetween(previous, report.result.assignments)),
  };
  return { ...report, result, steps: found.steps };
}

/** Measures pairs chosen elsewhere against the maximum. They must keep every rule of the plan. */
export function assess(plan: Plan, pairs: readonly KeyPair[], options: SolveOptions = {}): Report {
  const network = networkOf(plan);
  const selection = selectionOf(network.graph, edgesOf(network, pairs));
  if (selection.size + network.pins.length !== pairs.length)
    throw new Error("A pair is not eligible, or a pin is missing.");
  const unranked = { ...network, rank: new Int32Array(network.rank.length) };
  const best = findBest({ ...plan, aims: { ...plan.aims, balance: false } }, unranked, {}, options.optimiser);
  const report = checked(plan, options, network, selection, { upperBound: best.upperBound });
  return best.isComplete ? report : { ...report, result: { ...report.result, timedOut: true } };
}

function networkOf(plan: Plan): Network {
  assertSupported(plan);
  assertPinsFit(plan);
  return buildNetwork(plan);
}

/** Every result leaves through here, so none is shown or saved unchecked. */
function checked(
  plan: Plan,
  { kind = "general" }: SolveOptions,
  network: Network,
  selection: Selection,
  standing: Standing,
): Report {
  const result = explain(outcomeOf(plan, WORDS[kind], network, selection), standing);
  const faults = checkResult(plan, result);
  if (faults.length > 0) throw new Error(`A result failed its check: ${faults.join(" ")}`);
  return reportOf(plan, kind, result);
}
