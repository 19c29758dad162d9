/** Where a run is done: a small plan's in the request, and any other on the queue. */

import type { Access } from "../../base/access";
import type { Goal } from "../../model/plan/aims";
import { SharedWatcher } from "../../offload/watcher";
import { applyFix } from "../assign/apply-fix";
import { assign } from "../assign/assign";
import { grantRequest } from "../assign/pair-requests";
import { getSizedPlan, setAims } from "../plans/plans";
import { assignNewWeeks } from "../rota/new-weeks";
import { reportSick } from "../rota/rota-changes";
import type { Order } from "./run-order";
import { queueRun } from "./runs";

const PATIENCE_MS = 4000;

/** Returns the number of the saved result, or null if the run has gone to the queue. */
export async function startRun(access: Access, planId: string, order: Order): Promise<number | null> {
  if (await queueRun(access, planId, order, true)) return null;
  try {
    return await executeOrder(access, planId, order, new SharedWatcher(undefined, AbortSignal.timeout(PATIENCE_MS)));
  } catch (error) {
    if ((error as Error).name !== "AbortError") throw error;
    await queueRun(access, planId, order);
    return null;
  }
}

/** The goal is an edit like any other, which stays whatever becomes of the run. */
export async function startWithGoal(
  access: Access,
  planId: string,
  goal: Goal,
  keep?: number | null,
): Promise<number | null> {
  if ((await getSizedPlan(access, planId)).goal !== goal) await setAims(access, planId, { goal });
  return startRun(access, planId, { kind: "assign", keep, keepsLatest: true });
}

/** Returns the number of the saved result. */
export function executeOrder(access: Access, planId: string, order: Order, watcher: SharedWatcher): Promise<number> {
  switch (order.kind) {
    case "assign":
      return assign(access, planId, order.keep === undefined && order.keepsLatest ? "latest" : order.keep, watcher);
    case "newWeeks":
      return assignNewWeeks(access, planId, order.from, watcher);
    case "fix":
      return applyFix(access, planId, order.number, order.fix, watcher);
    case "request":
      return grantRequest(access, planId, order.number, order.request, watcher);
    case "sickness":
      return reportSick(access, planId, order.number, order.absence, watcher);
  }
}
