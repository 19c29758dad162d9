import type { Access } from "../../base/access";
import { viewPlan } from "../../db/plan/scope";
import { ranksOfWorker } from "../../db/plan/stored-pairs";
import { choicesOf, type Choices } from "../../model/plan/choices";
import { getResultWithTables, type SavedResult } from "./saved-results";

/** A worker's choices as the result found them. Null for an old result that did not keep its tables. */
export async function getChoices(access: Access, saved: SavedResult, worker: string): Promise<Choices | null> {
  const planId = saved.plan.id;
  if (!saved.isCurrent) {
    const { tables } = await getResultWithTables(access, planId, saved.number);
    return tables && choicesOf(tables, worker);
  }
  // The plan still says the same, and one worker's rows are far quicker to read.
  return viewPlan(access, planId, async (tx) => {
    const where = { planId, worker: { key: worker.replaceAll("\0", "") } };
    const job = { select: { key: true } };
    const rules = await tx.override.findMany({ where, select: { rule: true, job } });
    return {
      ranks: await ranksOfWorker(tx, planId, worker),
      rules: new Map(rules.map((pair) => [pair.job.key, pair.rule])),
    };
  });
}
