/** Whether a plan is as a result found it, in all that bears on the assignment. */
import type { Transaction } from "../client";

const MOST_REMEMBERED = 1000;

const shared = globalThis as { allotDigests?: Map<string, { revision: number; digest: string }> };

/** Of the plan as this transaction sees it, changes included. */
export async function computeDigest(tx: Transaction, planId: string): Promise<{ revision: number; digest: string }> {
  const [found = { revision: -1, digest: "" }] = await tx.$queryRaw<{ revision: number; digest: string }[]>`
    SELECT "revision", "plan_digest"("id") AS "digest" FROM "Plan" WHERE "id" = ${planId}::uuid`;
  return found;
}

/** It takes a pass over every pair, so it is remembered. The transaction must not have changed the plan. */
export async function digestOf(tx: Transaction, { id, revision }: { id: string; revision: number }): Promise<string> {
  const remembered = (shared.allotDigests ??= new Map());
  const known = remembered.get(id);
  const found = known?.revision === revision ? known : await computeDigest(tx, id);
  // A map keeps its order, so the first entry is the one that was used longest ago.
  remembered.delete(id);
  remembered.set(id, found);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value);
  return found.digest;
}

export async function isUpToDate(
  tx: Transaction,
  plan: { id: string; revision: number },
  { planRevision, digest }: { planRevision: number; digest: string | null },
): Promise<boolean> {
  return planRevision === plan.revision || (digest !== null && digest === (await digestOf(tx, plan)));
}
