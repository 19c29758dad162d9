/** Questions and wishes about one pair of a result. */

import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import type { KeyPair } from "../../model/plan/plan";
import { withReason } from "../../model/result/change-reason";
import { withRules, type FixedPlan } from "../../model/result/edit";
import { stabilityCost } from "../../rules/check-stability-words";
import { rulesAgainst } from "../../rules/obstacles";
import { requestFact, rulesFor, type PairRequest } from "../../model/result/pair-request";
import { alignedWith } from "../../model/result/relabel";
import type { Report } from "../../model/result/report";
import { viewOf } from "../../model/result/view";
import { inThread } from "../../offload/thread-pool";
import type { SharedWatcher } from "../../offload/watcher";
import type { WhyNot } from "../../solve/why-not";
import type { Fact } from "../../wording/fact";
import type { SavedResult } from "../results/load-result";
import { getResult, getResultWithTables, NO_TABLES } from "../results/saved-results";
import { saveUndoable } from "./apply-fix";
import { loadChangeable, solveFrom, solveOptionsFor } from "./assign";

interface Preview extends FixedPlan {
  saved: SavedResult;
  report: Report;
  /** The rules that a move would overrule. */
  overruled: Fact[];
  /** Whom it would pass over. */
  upsets: Fact[];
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
  const report = await solveFrom(changed.plan, record.kind, { number, change: {} }, saved.report, { watcher });
  return {
    ...changed,
    saved,
    overruled: request.ask === "move" ? rulesAgainst(plan, viewOf(saved.report), request) : [],
    upsets: stabilityCost(plan, saved.report.result, report.result),
    report,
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
  const note = withReason(requestFact(request, viewOf(saved.report)), request.reason);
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
  const options = { kind, ...(earlier && solveOptionsFor(basis, earlier, tables)) };
  return { ...(await inThread("whyNot", tables, saved.report, pair, options)), report: saved.report };
}
