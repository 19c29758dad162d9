import type { Access } from "../../base/access";
import { ConflictError, InputError } from "../../base/errors";
import { assertRevision } from "../../db/plan/scope";
import { goalsFor, type Goal } from "../../model/plan/aims";
import { hasTimes, type KeyPair, type Plan } from "../../model/plan/plan";
import { refusedFact, stableRefusals } from "../../model/plan/stable-refusals";
import { hasPriorities } from "../../model/plan/standings";
import { comparedWith, withOrigins } from "../../model/result/moves";
import { alignedWith } from "../../model/result/relabel";
import type { Basis, Report } from "../../model/result/report";
import { inOpenWeeks, withEarlierWeeks } from "../../model/result/open-weeks";
import { inThread, solveInThread } from "../../offload/thread-pool";
import type { SharedWatcher } from "../../offload/watcher";
import { hasPenalty } from "../../rules/compile";
import type { SolveOptions } from "../../solve/solve";
import { fact, type Fact } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import type { SavedResult } from "../results/load-result";
import { loadToSolve, loadWithResult, type PlanToSolve } from "../results/plan-to-solve";
import { getResult, saveResult } from "../results/saved-results";

/**
 * The result to keep pairs of: its number, or null to start afresh. `latest` means that one in a rota, and else the
 * final one. Undefined means the final one, or else the latest of a rota that is under way.
 */
export type Keep = number | null | "latest" | undefined;

/** Someone is waiting, and the search only measures a rota against the fullest. */
const SECONDS_TO_MEASURE = 2;
/** Several larger searches at once could pass a cap on memory that one keeps. */
const MOST_PAIRS_SIDE_BY_SIDE = 100_000;

/** Loads the plan, solves it, and returns the number of the saved result. */
export async function assign(access: Access, planId: string, keep?: Keep, watcher?: SharedWatcher): Promise<number> {
  const loaded = await loadToSolve(access, planId);
  const run = await solverFor(access, loaded, keep, watcher);
  const { record, state, solvable: tables } = loaded;
  return saveResult(access, planId, state, { origin: "solved", report: await run(tables), tables }, record.lastResult);
}

/** What Assign would give under each goal that suits the plan, or why it would refuse, as `summarise` tells it. Nothing is saved. */
export async function compareGoals<Outcome>(
  access: Access,
  planId: string,
  keep: Keep,
  summarise: (goal: Goal, solved: Report | Fact, plan: Plan, kind: PlanKind) => Outcome,
): Promise<Outcome[]> {
  const loaded = await loadToSolve(access, planId);
  const { solvable: plan, record } = loaded;
  const run = await solverFor(access, loaded, keep);
  const traits = { hasPriorities: hasPriorities(plan), hasRankings: plan.rankings.length > 0, isRota: hasTimes(plan) };
  const goals = goalsFor(traits, plan.aims.goal);
  const outcomeOf = async (goal: Goal): Promise<Outcome> => {
    const refusals = goal === "stable" ? stableRefusals(plan) : [];
    const solved =
      refusals.length > 0 ? refusedFact(refusals, record.kind) : await run({ ...plan, aims: { ...plan.aims, goal } });
    return summarise(goal, solved, plan, record.kind);
  };
  if (plan.listed.rank.length <= MOST_PAIRS_SIDE_BY_SIDE) return Promise.all(goals.map(outcomeOf));
  const outcomes: Outcome[] = [];
  for (const goal of goals) outcomes.push(await outcomeOf(goal));
  return outcomes;
}

/** `earlier` must have the keys of the plan, which is to be solved. */
export function solveOptionsFor({ change, keepsPlaced, isAfresh }: Basis, earlier: Report, plan: Plan): SolveOptions {
  if (isAfresh) return {};
  const assignments = pairsToKeep(earlier.result.assignments, plan);
  if (assignments.length === 0 && hasPenalty(plan)) return {};
  return change ? { start: { pairs: assignments, first: change.first } } : { previous: assignments, keepsPlaced };
}

/** Each lost pair adds to a rota's penalty, which last month's shifts would swamp once they are replaced. */
function pairsToKeep(pairs: KeyPair[], plan: Plan): KeyPair[] {
  if (!hasTimes(plan) || !hasPenalty(plan)) return pairs;
  const jobs = new Set(plan.jobs.map(({ key }) => key));
  return pairs.filter(({ job }) => jobs.has(job));
}

/** An earlier result with the keys and the weeks of the plan, which is to be solved. */
export const basisFor = (plan: Plan, report: Report): Report =>
  withEarlierWeeks(alignedWith(inOpenWeeks(report, plan), plan), plan);

/** A result that builds on `given`, with who moved. */
export async function solveFrom(
  plan: Plan,
  kind: PlanKind,
  basis: Basis,
  given: Report,
  { watcher, upperBound }: { watcher?: SharedWatcher; upperBound?: number } = {},
): Promise<Report> {
  const earlier = basisFor(plan, given);
  const solved = await solveInThread(plan, { kind, upperBound, ...solveOptionsFor(basis, earlier, plan) }, watcher);
  const report = comparedWith(solved, earlier);
  return { ...(basis.isAfresh ? report : withOrigins(report, earlier, basis.number)), basis };
}

/** A result of just these pairs, measured against the best, with who moved since `earlier`. */
export async function measureFrom(
  plan: Plan,
  pairs: KeyPair[],
  basis: Basis,
  earlier: Report,
  known: Pick<SolveOptions, "upperBound" | "floor" | "isBoundFinal"> = {},
): Promise<Report> {
  const aims = { ...plan.aims, timeLimit: Math.min(plan.aims.timeLimit, SECONDS_TO_MEASURE) };
  const { timedOut, assigned, upperBound: before } = earlier.result;
  const isBoundFinal = timedOut && assigned < before && known.upperBound === before && !hasPenalty(plan);
  const report = await inThread("assess", { ...plan, aims }, pairs, { kind: earlier.kind, isBoundFinal, ...known });
  return { ...comparedWith(report, earlier), basis };
}

/** A result with its plan, in which nothing that bears on it may have changed since. */
export async function loadChangeable(
  access: Access,
  planId: string,
  number: number,
): Promise<PlanToSolve & { saved: SavedResult }> {
  const { saved, ...loaded } = await loadWithResult(access, planId, number);
  assertRevision(loaded.record.revision, saved.isCurrent ? saved.plan.revision : -1);
  if (saved.isOvertaken) throw new ConflictError(fact("result.overtaken"));
  return { ...loaded, saved: { ...saved, report: alignedWith(saved.report, loaded.solvable) } };
}

async function solverFor(
  access: Access,
  loaded: PlanToSolve,
  keep: Keep,
  watcher?: SharedWatcher,
): Promise<(plan: Plan) => Promise<Report>> {
  const { record, plan } = loaded;
  const { id, kind, lastResult } = record;
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    throw new InputError(fact("assign.empty", { kind, lacksWorkers: plan.workers.length === 0 }));
  }
  const number = numberToKeep(loaded, keep);
  // People plan their weeks by a rota, so even a fresh one says who moved.
  if (number === null && !(hasTimes(plan) && lastResult > 0))
    return (variant) => solveInThread(variant, { kind }, watcher);
  const basis: Basis = number === null ? { number: lastResult, isAfresh: true } : { number, keepsPlaced: true };
  const earlier = await getResult(access, id, basis.number);
  return (variant) => solveFrom(variant, kind, basis, earlier.report, { watcher });
}

function numberToKeep({ record: { finalResult, lastResult }, plan, solvable }: PlanToSolve, keep: Keep): number | null {
  if (keep !== undefined && keep !== "latest") return keep;
  if (lastResult === 0 || !hasTimes(plan)) return finalResult;
  if (keep === "latest") return lastResult;
  return finalResult ?? (solvable.jobs.some(({ hasStarted }) => hasStarted) ? lastResult : null);
}
