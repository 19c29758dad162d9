import type { Access } from "../auth/access";
import { GOALS, type Goal } from "../plan/aims";
import { InputError } from "../plan/input-error";
import { comparedWith, withOrigins } from "../plan/moves";
import type { Plan } from "../plan/plan";
import type { Basis, Report } from "../plan/report";
import type { KeyPair } from "../plan/result";
import { MINUTE_MS } from "../plan/time/calendar";
import { isUnderWay, startedBy } from "../plan/time/past";
import { WORDS, type PlanKind } from "../plan/words";
import type { SolveOptions } from "../solve/solve";
import { loadPlan, type LoadedPlan } from "../store/content";
import { getResult, saveResult, type SavedResult } from "../store/results";
import { assertRevision } from "../store/scope";
import { inThread, solveInThread } from "../threads/pool";
import type { SharedWatcher } from "../threads/watcher";

/**
 * The result to keep pairs of: its number, or null to start afresh. Undefined means the final one, or else the latest
 * of a rota that is under way.
 */
export type Keep = number | null | undefined;

/** Someone is waiting, and the search only measures a rota against the fullest. */
const SECONDS_TO_MEASURE = 2;

/** Loads the plan, solves it, and returns the number of the saved result. */
export async function assign(access: Access, planId: string, keep?: Keep, watcher?: SharedWatcher): Promise<number> {
  const loaded = await loadPlan(access, planId);
  const run = await solverFor(access, loaded, keep, watcher);
  const { revision, lastResult } = loaded.record;
  return saveResult(access, planId, revision, { origin: "solved", report: await run(loaded.plan) }, lastResult);
}

/** What Assign would give under each goal. Nothing is saved. */
export async function compareGoals(access: Access, planId: string, keep?: Keep): Promise<[Goal, Report][]> {
  const loaded = await loadPlan(access, planId);
  const { plan } = loaded;
  const run = await solverFor(access, loaded, keep);
  return Promise.all(GOALS.map(async (goal) => [goal, await run({ ...plan, aims: { ...plan.aims, goal } })]));
}

export const minuteNow = (): number => Date.now() / MINUTE_MS;

/** For a result that builds on result `number` at this moment. */
export function basisOn(number: number, plan: Plan, change?: Basis["change"]): Basis {
  const now = minuteNow();
  return { number, change, ...(isUnderWay(plan, now) && { now }) };
}

/** The shifts to leave alone. One that the earlier result did not have has no history to keep. */
function startedOf({ now }: Basis, { jobs }: Report, plan: Plan): string[] | undefined {
  if (now === undefined) return undefined;
  const known = new Set(jobs.map(({ key }) => key));
  return startedBy(plan, now).filter((key) => known.has(key));
}

export function solveOptionsFor(basis: Basis, earlier: Report, plan: Plan): SolveOptions {
  const { change } = basis;
  const { assignments } = earlier.result;
  const started = startedOf(basis, earlier, plan);
  return { started, ...(change ? { start: { pairs: assignments, first: change.first } } : { previous: assignments }) };
}

/** A result that builds on `earlier`, with who moved. */
export async function solveFrom(
  plan: Plan,
  kind: PlanKind,
  basis: Basis,
  earlier: Report,
  watcher?: SharedWatcher,
): Promise<Report> {
  const report = await solveInThread(plan, { kind, ...solveOptionsFor(basis, earlier, plan) }, watcher);
  return { ...withOrigins(comparedWith(report, earlier), earlier, basis.number), basis };
}

/** A result of just these pairs, measured against the fullest, with who moved since `earlier`. */
export async function measureFrom(
  plan: Plan,
  pairs: KeyPair[],
  basis: Basis,
  earlier: Report,
  upperBound?: number,
): Promise<Report> {
  const aims = { ...plan.aims, timeLimit: Math.min(plan.aims.timeLimit, SECONDS_TO_MEASURE) };
  const started = startedOf(basis, earlier, plan);
  const report = await inThread("assess", { ...plan, aims }, pairs, { kind: earlier.kind, upperBound, started });
  return { ...comparedWith(report, earlier), basis };
}

/** A result with its plan, which must not have changed since. */
export async function loadWithPlan(
  access: Access,
  planId: string,
  number: number,
): Promise<LoadedPlan & { saved: SavedResult }> {
  const saved = await getResult(access, planId, number);
  const loaded = await loadPlan(access, planId);
  assertRevision(loaded.record.revision, saved.planRevision);
  return { ...loaded, saved };
}

async function solverFor(
  access: Access,
  { record, plan }: LoadedPlan,
  keep: Keep,
  watcher?: SharedWatcher,
): Promise<(plan: Plan) => Promise<Report>> {
  const { id, kind, finalResult, lastResult } = record;
  const { worker, job } = WORDS[kind];
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    throw new InputError(
      `There is nothing to assign yet. Add at least one ${(plan.workers.length === 0 ? worker : job).one}, or import a file.`,
    );
  }
  const usual = finalResult ?? (lastResult > 0 && isUnderWay(plan, minuteNow()) ? lastResult : null);
  const number = keep === undefined ? usual : keep;
  if (number === null) return (variant) => solveInThread(variant, { kind }, watcher);
  const earlier = await getResult(access, id, number);
  const basis = basisOn(number, plan);
  return (variant) => solveFrom(variant, kind, basis, earlier.report, watcher);
}
