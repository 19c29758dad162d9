import type { Access } from "../../base/access";
import type { Transaction } from "../../db/client";
import type { LoadedPlan } from "../../db/plan/content";
import { digestOf } from "../../db/plan/digest";
import { viewPlan, type PlanRecord } from "../../db/plan/scope";
import type { Plan } from "../../model/plan/plan";
import { asSessions } from "../../model/plan/workshops";
import { inOpenWeeks } from "../../model/result/open-weeks";
import { withPast, type StartedShift } from "../../model/rota/past";
import { readResult, type SavedResult } from "./load-result";
import type { PlanState } from "./saved-results";
import { readWorkingSet, type Weeks } from "./working-set";

/** A plan with all that making a result of it takes. A rota may lack the weeks that are long past, so it is not for saving. */
export interface PlanToSolve extends LoadedPlan {
  state: PlanState;
  past: StartedShift[];
  /** `plan` with its past. */
  solvable: Plan;
}

export const loadToSolve = (access: Access, planId: string, weeks: Weeks = "open"): Promise<PlanToSolve> =>
  viewPlan(access, planId, (tx, record) => readToSolve(tx, record, weeks));

/** A result and its plan, from one snapshot. */
export function loadWithResult(
  access: Access,
  planId: string,
  number: number,
  weeks: Weeks = "open",
): Promise<PlanToSolve & { saved: SavedResult }> {
  return viewPlan(access, planId, async (tx, record) => {
    const loaded = await readToSolve(tx, record, weeks);
    const saved = await readResult(tx, record, number, loaded.past);
    return { ...loaded, saved: { ...saved, report: inOpenWeeks(saved.report, loaded.plan) } };
  });
}

export async function readToSolve(tx: Transaction, record: PlanRecord, weeks: Weeks = "open"): Promise<PlanToSolve> {
  const { plan: stored, past } = await readWorkingSet(tx, record, weeks);
  // A table may have been edited since the plan was last set up for its kind.
  const plan = record.kind === "sessions" ? asSessions(stored) : stored;
  const state = { revision: record.revision, digest: await digestOf(tx, record) };
  return { record, plan, state, past, solvable: withPast(plan, past) };
}
