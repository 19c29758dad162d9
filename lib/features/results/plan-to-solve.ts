import type { Access } from "../../base/access";
import type { Transaction } from "../../db/client";
import { readContent, type LoadedPlan } from "../../db/plan/content";
import { digestOf } from "../../db/plan/digest";
import { viewPlan, type PlanRecord } from "../../db/plan/scope";
import { readPast } from "../../db/plan/started-shifts";
import { hasTimes, type Plan } from "../../model/plan/plan";
import { asSessions } from "../../model/plan/workshops";
import { withPast, type StartedShift } from "../../model/rota/past";
import { readResult, type SavedResult } from "./load-result";
import type { PlanState } from "./saved-results";

/** A plan with all that making a result of it takes. */
export interface PlanToSolve extends LoadedPlan {
  state: PlanState;
  past: StartedShift[];
  /** `plan` with its past. */
  solvable: Plan;
}

export const loadToSolve = (access: Access, planId: string): Promise<PlanToSolve> =>
  viewPlan(access, planId, readToSolve);

/** A result and its plan, from one snapshot. */
export function loadWithResult(
  access: Access,
  planId: string,
  number: number,
): Promise<PlanToSolve & { saved: SavedResult }> {
  return viewPlan(access, planId, async (tx, record) => {
    const loaded = await readToSolve(tx, record);
    return { ...loaded, saved: await readResult(tx, record, number, loaded.past) };
  });
}

export async function readToSolve(tx: Transaction, record: PlanRecord): Promise<PlanToSolve> {
  const { plan: stored } = await readContent(tx, record);
  // A table may have been edited since the plan was last set up for its kind.
  const plan = record.kind === "sessions" ? asSessions(stored) : stored;
  const past = hasTimes(plan) ? await readPast(tx, record) : [];
  const state = { revision: record.revision, digest: await digestOf(tx, record) };
  return { record, plan, state, past, solvable: withPast(plan, past) };
}
