import type { Selection } from "../matching/phase-search";
import { selectionOf } from "../matching/selection";
import { hasTimes, roomIn, type KeyPair, type Plan } from "../model/plan/plan";
import { assertStableIsDefined, stableWarnings, wantsStable } from "../model/plan/stable-refusals";
import { hasPriorities } from "../model/plan/standings";
import { rankFiguresOf } from "../model/result/figures";
import { movesBetween } from "../model/result/moves";
import type { Watcher } from "../model/result/progress";
import { reportOf, type Floor, type Report } from "../model/result/report";
import type { Result } from "../model/result/result";
import { clockReadings } from "../model/rota/shifts";
import { checkResult } from "../rules/check";
import { blockingPairsIn, countsBlocking } from "../rules/check-stability";
import { hasPenalty, needsJudge, needsSearch } from "../rules/compile";
import { Judge } from "../rules/judge";
import { assertPinsFit, assertPinsKeepRules } from "../rules/pin-conflicts";
import { ruleWarnings } from "../rules/problems";
import { scoreRota, toldRules, wagesIn } from "../rules/score";
import { sentences } from "../wording/fact";
import { word } from "../wording/word";
import { WORDS, type PlanKind } from "../wording/words";
import { findBest } from "./allocation/find-best";
import type { Optimiser } from "./allocation/integer-model";
import { buildNetwork, edgesOf, type Network } from "./allocation/network";
import type { Preferences } from "./allocation/problem";
import { explain, pairsIn, type Standing } from "./explain/explain";
import { explainRota, isPlainMatching } from "./explain/explain-rota";
import { outcomeOf } from "./explain/outcome";
import { penaltyFields } from "./explain/penalty";
import { findRota, type FoundRota } from "./rota/find-rota";
import type { Threads } from "./rota/search/crew";
import { explainStable } from "./stable/explain-stable";
import { findStable, planToMeasure } from "./stable/find-stable";

/** An earlier result to make one change to. Whoever it placed stays placed if at all possible, and then fewest move. */
export interface Start {
  pairs: readonly KeyPair[];
  /** The key of the worker who has first call on a new place. */
  first?: string;
}

export interface SolveOptions extends Pick<Preferences, "previous" | "keepsPlaced" | "near"> {
  kind?: PlanKind;
  /** In place of the plan's own. */
  seed?: number;
  /** In place of `previous`. */
  start?: Start;
  /** From `optimiserFor`. Without it, a plan with minimums, times or rules may be left unproven. */
  optimiser?: Optimiser;
  /** Those that the search for a rota may start. They make it quicker, and change nothing else. */
  threads?: Threads;
  /** Follows the search for a rota. */
  watcher?: Watcher;
  /** Where it is known already that no rota has more pairs. */
  upperBound?: number;
  /** For `assess`: a longer search has failed to lower that bound, so none is tried. */
  isBoundFinal?: boolean;
  /** For `assess`, in a plan with a penalty: what an earlier search proved that is still true, so none is tried. */
  floor?: Floor;
}

/** The best assignment by the plan's aims, proven, explained and checked. */
export function solve(given: Plan, options: SolveOptions = {}): Report {
  const began = performance.now();
  const { start, keepsPlaced, near, optimiser, threads, watcher, upperBound, seed = given.aims.seed } = options;
  const plan = { ...given, aims: { ...given.aims, seed } };
  assertStableIsDefined(plan, options.kind);
  const network = networkOf(plan);
  const previous = start?.pairs ?? options.previous;
  const favoured = start && [
    ...start.pairs.map(({ worker }) => worker),
    ...(start.first === undefined ? [] : [start.first]),
  ];
  // In a rota nearly everyone has work, and only the fewest moves count.
  const found: FoundRota = needsSearch(plan)
    ? findRota(
        plan,
        network,
        {
          previous,
          keepsPlaced,
          near,
          favoured: start?.first === undefined ? undefined : favoured,
          mayLeaveEmpty: options.kind === "sessions",
        },
        { began, optimiser, threads, watcher, upperBound },
      )
    : wantsStable(plan)
      ? findStable(plan, network, { previous, keepsPlaced, favoured, near }, { began, optimiser, first: start?.first })
      : findBest(plan, network, { previous, keepsPlaced, favoured, near }, optimiser);

  const report = checked(plan, options, network, found.selection, { ...found, isSolved: true, previous });
  const { goal, balance, evenGroups, mutualShare } = plan.aims;
  const aims: Result["aims"] = {
    goal,
    balance,
    seed,
    ...(hasPriorities(plan) && { byPriority: true }),
    ...(evenGroups && { evenGroups }),
    ...(goal === "mutual" && { mutualShare }),
  };
  const result: Result = {
    ...report.result,
    aims,
    ...(found.rankGap !== undefined && { rankBound: rankFiguresOf(report.result.assignments).total - found.rankGap }),
    ...(!found.isComplete && { optimal: false, timedOut: true }),
    ...(previous && movesBetween(previous, report.result.assignments)),
  };
  return { ...report, result, steps: found.steps };
}

/** Measures pairs chosen elsewhere against the maximum. They must keep every rule of the plan. */
export function assess(given: Plan, pairs: readonly KeyPair[], options: SolveOptions = {}): Report {
  const plan = planToMeasure(given, pairs);
  const { optimiser, upperBound } = options;
  const began = performance.now();
  const network = networkOf(plan);
  const selection = selectionOf(network.graph, edgesOf(network, pairs));
  if (selection.size + network.pins.length !== pairs.length)
    throw new Error("A pair is not eligible, or a pin is missing.");
  if (hasPenalty(plan)) return assessPenalty(plan, pairs, options, { network, selection, began });
  if (upperBound !== undefined && (upperBound === pairs.length || options.isBoundFinal))
    return measured(checked(plan, options, network, selection, { upperBound }), upperBound === pairs.length);
  const unranked = { ...network, rank: new Int32Array(network.rank.length) };
  const plain = { ...plan, aims: { ...plan.aims, balance: false } };
  const best = hasTimes(plan)
    ? findRota(plain, unranked, { near: pairs }, { began, optimiser, upperBound, isMaximumEnough: true })
    : wantsStable(plan)
      ? findStable(plan, network, { near: pairs }, { began, optimiser, isMaximumEnough: true })
      : findBest(plain, unranked, { isMaximumEnough: true }, optimiser);
  return measured(checked(plan, options, network, selection, { upperBound: best.upperBound }), best.isComplete);
}

function assessPenalty(
  plan: Plan,
  pairs: readonly KeyPair[],
  options: SolveOptions,
  { network, selection, began }: { network: Network; selection: Selection; began: number },
): Report {
  const { optimiser, upperBound, floor, isBoundFinal } = options;
  if (floor || isBoundFinal) {
    const room = plan.jobs.reduce((sum, job) => sum + roomIn(job), 0);
    return checked(plan, options, network, selection, { upperBound: upperBound ?? room, floor });
  }
  const best = needsSearch(plan)
    ? findRota(plan, network, { near: pairs }, { began, optimiser, upperBound, isMaximumEnough: true })
    : findBest(plan, network, { isMaximumEnough: true }, optimiser);
  const { unmet } = scoreRota(new Judge(plan, pairsIn(network, best.selection)));
  const { isComplete, lowerBound: penalty = 0 } = best;
  const standing = { upperBound: best.upperBound, floor: { unmet, penalty }, isComplete };
  return measured(checked(plan, options, network, selection, standing), isComplete);
}

const measured = (report: Report, isComplete: boolean): Report =>
  isComplete ? report : { ...report, result: { ...report.result, timedOut: true } };

function networkOf(plan: Plan): Network {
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
  const judge = needsJudge(plan) ? new Judge(plan, pairsIn(network, selection)) : null;
  if (judge) assertPinsKeepRules(judge);
  const outcome = outcomeOf(plan, WORDS[kind], network, selection);
  const started = plan.jobs.filter(({ hasStarted }) => hasStarted).length;
  const isPlain = !needsSearch(plan) || (standing.lostTo !== undefined && started === 0 && isPlainMatching(plan));
  const { floor, ...penalty } = judge && hasPenalty(plan) ? penaltyFields(judge, standing) : { floor: undefined };
  const wages = judge ? wagesIn(judge) : undefined;
  const leavers = plan.rules.length > 0 ? plan.workers.flatMap(({ key, hasLeft }) => (hasLeft ? key : [])) : [];
  const result: Result = {
    ...(wantsStable(plan)
      ? explainStable(outcome, network, standing)
      : (isPlain ? explain : explainRota)(outcome, standing)),
    ...(started > 0 && { started }),
    warnings: [...clockReadings(plan), ...ruleWarnings(plan), ...stableWarnings(plan)],
    ...penalty,
    ...(leavers.length > 0 && { leavers }),
    ...(wages !== undefined && { wages }),
  };
  const faults = checkResult(plan, result, standing.previous);
  if (faults.length > 0) throw new Error(`A result failed its check: ${word(sentences(...faults), kind)}`);
  if (countsBlocking(plan)) result.blocking ??= blockingPairsIn(plan, result.assignments).length;
  return {
    ...reportOf(plan, kind, result),
    ...(plan.rules.length > 0 && { rules: toldRules(plan) }),
    ...(floor && { floor }),
  };
}
