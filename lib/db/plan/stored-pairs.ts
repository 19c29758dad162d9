/** Single pairs, by their rows' ids. */
import type { Job, Rule } from "../../model/plan/plan";
import type { Transaction } from "../client";

export interface PairIds {
  workerId: number;
  jobId: number;
}

export type PlanPair = PairIds & { planId: string };

export type JobLabel = Pick<Job, "key" | "name" | "start" | "end">;

export async function writeRule(tx: Transaction, pair: PlanPair, rule: Rule | null): Promise<void> {
  await tx.override.deleteMany({ where: pair });
  if (rule) await tx.override.create({ data: { ...pair, rule } });
}
