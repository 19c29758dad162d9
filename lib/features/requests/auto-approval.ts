/** A swap or a claim that breaks nothing, in a plan whose manager has said that these need nobody's approval. */
import type { Pass } from "../../base/access";
import { InputError } from "../../base/errors";
import { database } from "../../db/client";
import { withLinkPermit } from "../../db/link-semaphore";
import { editAsWorker } from "../../db/plan/scope";
import { readRequests } from "../../db/request-rows";
import { inTurn, MOST_TRIES, prepareApproval, type Commit } from "./approval";
import { closeRequest, findRequest } from "./closing";
import { isRefusal, outcomeOf } from "./effects";
import { standingOf, versionOf } from "./standing";

/** Whatever keeps it from being approved now leaves it in the inbox. */
export async function approveIfHarmless(pass: Pass, id: number): Promise<void> {
  try {
    await inTurn(pass.planId, async () => {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const commit = await commitFor(pass, id);
        if (!commit || (await editAsWorker(pass, commit))) return;
      }
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

async function commitFor({ planId }: Pass, id: number): Promise<Commit | null> {
  const [request] = await withLinkPermit(true, () =>
    readRequests(database(), planId, { id, status: "waiting", kind: { in: ["swap", "claim"] } }),
  );
  if (!request) return null;
  const standing = await withLinkPermit(true, () => standingOf(planId, true));
  if (!standing.record.approvesByItself) return null;
  const outcome = await outcomeOf(standing, request);
  if (isRefusal(outcome))
    return async (tx, plan) => {
      if (versionOf(plan) !== versionOf(standing.record)) return false;
      if ((await findRequest(tx, planId, id)).status === "waiting")
        await closeRequest(tx, plan, null, request, { status: "stale", cause: outcome.cause });
      return true;
    };
  // Publishing a draft that lacks the change would undo it, which a manager must know of.
  const isSafe = outcome.isHarmless && (!standing.draft || outcome.inDraft);
  return isSafe ? prepareApproval(standing, request, outcome, null) : null;
}
