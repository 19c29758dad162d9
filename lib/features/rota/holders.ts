/** Who has each shift, by the rotas that are in force. */
import type { Transaction } from "../../db/client";
import { readResultRow, reportIn } from "../../db/plan/result-rows";
import type { PlanRecord } from "../../db/plan/scope";
import { recorderOf } from "../../model/result/result-past";
import type { StartedShift, TimedJob } from "../../model/rota/past";

export const STANDINGS = ["published", "final", "latest"] as const;

export interface RotaInForce {
  standing: (typeof STANDINGS)[number];
  number: number;
}

export interface Holding {
  rota: RotaInForce;
  people: StartedShift["people"];
}

/** Each shift goes by the first rota in `order` that has it. One that none has is left out. */
export async function readHoldings<Shift extends TimedJob>(
  tx: Transaction,
  plan: PlanRecord,
  shifts: readonly Shift[],
  order: readonly RotaInForce["standing"][] = STANDINGS,
): Promise<Map<Shift, Holding>> {
  const numbers = { published: plan.publishedResult, final: plan.finalResult, latest: plan.lastResult };
  const holdings = new Map<Shift, Holding>();
  const read = new Set<number>();
  for (const standing of order) {
    const number = numbers[standing];
    if (!number || read.has(number) || holdings.size === shifts.length) continue;
    read.add(number);
    const recordOf = recorderOf(await reportIn(tx, plan.id, await readResultRow(tx, plan.id, number)));
    for (const shift of shifts) {
      const record = holdings.has(shift) ? null : recordOf(shift);
      if (record) holdings.set(shift, { rota: { standing, number }, people: record.people });
    }
  }
  return holdings;
}
