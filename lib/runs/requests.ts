/** Questions and wishes about one pair of a result. */
import type { Access } from "../auth/access";
import { withRules, type FixedPlan } from "../plan/edit";
import { rulesAgainst } from "../plan/obstacles";
import type { Report } from "../plan/report";
import { describeRequest, rulesFor, type PairRequest } from "../plan/request";
import type { KeyPair } from "../plan/result";
import { viewOf } from "../plan/view";
import type { WhyNot } from "../solve/why-not";
import { getResult, type SavedResult } from "../store/results";
import { basisOn, loadWithPlan, solveOptionsFor, solveFrom } from "./assign";
import { saveUndoable } from "./fixes";
import { inThread } from "../threads/pool";
import type { SharedWatcher } from "../threads/watcher";

interface Preview extends FixedPlan {
  saved: SavedResult;
  report: Report;
  /** The rules that a move would overrule. */
  overruled: string[];
}

/** What the request would make of result `number`. Nothing is saved. */
export async function previewRequest(
  access: Access,
  planId: string,
  number: number,
  request: PairRequest,
  watcher?: SharedWatcher,
): Promise<Preview> {
  const { saved, plan, record } = await loadWithPlan(access, planId, number);
  const changed = withRules(plan, rulesFor(plan, request));
  return {
    ...changed,
    saved,
    overruled: request.ask === "move" ? rulesAgainst(plan, viewOf(saved.report), request) : [],
    report: await solveFrom(changed.plan, record.kind, basisOn(number, plan, {}), saved.report, watcher),
  };
}

/** Saves the pins or forbids with the result that follows from them, and returns its number. */
export async function grantRequest(
  access: Access,
  planId: string,
  number: number,
  request: PairRequest,
  watcher?: SharedWatcher,
): Promise<number> {
  const { saved, report, edit, reverse } = await previewRequest(access, planId, number, request, watcher);
  const note = describeRequest(request, viewOf(saved.report));
  return saveUndoable(access, saved, { edit, reverse, note, report });
}

export async function askWhyNot(access: Access, planId: string, number: number, pair: KeyPair): Promise<WhyNot> {
  const { saved, plan, record } = await loadWithPlan(access, planId, number);
  const { basis } = saved.report;
  const options = basis && solveOptionsFor(basis, (await getResult(access, planId, basis.number)).report, plan);
  return inThread("whyNot", plan, saved.report, pair, { kind: record.kind, ...options });
}
