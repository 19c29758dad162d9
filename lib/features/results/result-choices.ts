import type { Transaction } from "../../db/client";
import { ranksOfWorker } from "../../db/plan/stored-pairs";
import type { Choices } from "../../model/plan/choices";

/** A worker's choices as the plan now has them. */
export async function readChoices(tx: Transaction, planId: string, worker: string): Promise<Choices> {
  const where = { planId, worker: { key: worker.replaceAll("\0", "") } };
  const job = { select: { key: true } };
  const rules = await tx.override.findMany({ where, select: { rule: true, job } });
  return {
    ranks: await ranksOfWorker(tx, planId, worker),
    rules: new Map(rules.map((pair) => [pair.job.key, pair.rule])),
  };
}
