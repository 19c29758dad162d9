import type { Access } from "../auth/access";
import { GOALS, type Goal } from "../plan/aims";
import { afterHandover } from "../plan/edit";
import { InputError } from "../plan/input-error";
import { comparedWith, withOrigins } from "../plan/moves";
import type { Plan } from "../plan/plan";
import type { Basis, Report } from "../plan/report";
import { WORDS, type PlanKind } from "../plan/words";
import type { SolveOptions } from "../solve/solve";
import { loadPlan, type LoadedPlan } from "../store/content";
import { getPlan, setAims } from "../store/plans";
import { getResult, saveResult, type SavedResult } from "../store/results";
import { assertRevision } from "../store/scope";
import { inThread } from "./pool";
import type { SharedWatcher } from "./watcher";

/** The result to keep pairs of: its number, null to start afresh, or undefined for the final one, if any. */
export type Keep = number | null | undefined;

/** Loads the plan, solves it, and returns the number of the saved result. */
export async function assign(access: Access, planId: string, keep?: Keep, watcher?: SharedWatcher): Promise<number> {
  const loaded = await loadPlan(access, planId);
  const run = await solverFor(access, loaded, keep, watcher);
  return saveResult(access, planId, loaded.record.revision, { origin: "solved", report: await run(loaded.plan) });
}

/** Stores the goal, and assigns by it. */
export async function assignWithGoal(
  access: Access,
  planId: string,
  goal: Goal,
  keep?: Keep,
  watcher?: SharedWatcher,
): Promise<number> {
  if ((await getPlan(access, planId)).goal !== goal) await setAims(access, planId, { goal });
  return assign(access, planId, keep, watcher);
}

/** What Assign would give under each goal. Nothing is saved. */
export async function compareGoals(access: Access, planId: string, keep?: Keep): Promise<[Goal, Report][]> {
  const loaded = await loadPlan(access, planId);
  const { plan } = loaded;
  const run = await solverFor(access, loaded, keep);
  return Promise.all(GOALS.map(async (goal) => [goal, await run({ ...plan, aims: { ...plan.aims, goal } })]));
}

export function optionsFor({ change }: Basis, { result: { assignments } }: Report): SolveOptions {
  if (!change) return { previous: assignments };
  // Starting from the handover makes its gain certain, however short the search.
  const near = change.handover && afterHandover(assignments, change.handover);
  return { start: { pairs: assignments, first: change.first }, near };
}

/** A result that builds on `earlier`, with who moved. */
export async function solveFrom(
  plan: Plan,
  kind: PlanKind,
  basis: Basis,
  earlier: Report,
  watcher?: SharedWatcher,
): Promise<Report> {
  const report = await inThread("solve", plan, { kind, ...optionsFor(basis, earlier) }, watcher?.memory);
  return { ...withOrigins(comparedWith(report, earlier), earlier, basis.number), basis };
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
  const { id, kind, finalResult } = record;
  const { worker, job } = WORDS[kind];
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    throw new InputError(
      `There is nothing to assign yet. Add at least one ${(plan.workers.length === 0 ? worker : job).one}, or import a file.`,
    );
  }
  const number = keep === undefined ? finalResult : keep;
  if (number === null) return (variant) => inThread("solve", variant, { kind }, watcher?.memory);
  const earlier = await getResult(access, id, number);
  return (variant) => solveFrom(variant, kind, { number }, earlier.report, watcher);
}
