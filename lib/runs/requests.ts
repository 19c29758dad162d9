/** Questions and wishes about one pair of a result. */
import type { Access } from "../auth/access";
import { withRules, type FixedPlan } from "../plan/edit";
import { InputError } from "../plan/input-error";
import { rulesAgainst } from "../plan/obstacles";
import { alignedWith } from "../plan/relabel";
import type { Report } from "../plan/report";
import { describeRequest, rulesFor, type PairRequest } from "../plan/request";
import type { KeyPair } from "../plan/result";
import { viewOf } from "../plan/view";
import type { WhyNot } from "../solve/why-not";
import { getResult, getResultWithTables, NO_TABLES, type SavedResult } from "../store/results";
import { loadChangeable, solveFrom, solveOptionsFor } from "./assign";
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
  const { saved, solvable: plan, record } = await loadChangeable(access, planId, number);
  const changed = withRules(plan, rulesFor(plan, request));
  return {
    ...changed,
    saved,
    overruled: request.ask === "move" ? rulesAgainst(plan, viewOf(saved.report), request) : [],
    report: await solveFrom(changed.plan, record.kind, { number, change: {} }, saved.report, { watcher }),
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
  const { saved, report, edit, reverse, plan } = await previewRequest(access, planId, number, request, watcher);
  const note = describeRequest(request, viewOf(saved.report));
  return saveUndoable(access, saved, { edit, reverse, note, report, plan });
}

/** Answers for the plan as it was when the result was made, whatever has been edited since. */
export async function askWhyNot(
  access: Access,
  planId: string,
  number: number,
  pair: KeyPair,
): Promise<WhyNot & { report: Report }> {
  const { saved, tables } = await getResultWithTables(access, planId, number);
  if (!tables) throw new InputError(NO_TABLES);
  const { basis, kind } = saved.report;
  const earlier = basis && alignedWith((await getResult(access, planId, basis.number)).report, tables);
  const options = { kind, ...(earlier && solveOptionsFor(basis, earlier)) };
  return { ...(await inThread("whyNot", tables, saved.report, pair, options)), report: saved.report };
}
