import type { Access } from "../../base/access";
import type { Transaction } from "../client";

/** The number of the saved result, or why there is none. */
export type Ending = { number: number } | { error: string; isCancelled?: true };

/** False if it has ended already, or `claim` is not its latest. */
export async function endRun(tx: Transaction, planId: string, ending: Ending, claim?: Access["run"]): Promise<boolean> {
  const where = { planId, endedAt: null, id: claim?.id, claims: claim?.claims };
  return (await tx.run.updateMany({ where, data: { ending, endedAt: new Date() } })).count > 0;
}
