/** What a plan still lacks or waits for. These queries read no pairs, and the caller must have checked the access. */
import { dayOf } from "../../base/calendar";
import { Clock } from "../../base/clock";
import type { Transaction } from "../../db/client";
import type { PlanRecord } from "../../db/plan/scope";
import { takesAnswers } from "../../model/plan/collection";
import { readCollection } from "../collect/collection-status";
import { isInRound, WITHOUT_PIN } from "../collect/later-round";

export interface LooseEnds {
  /** Whether any pair is listed, pinned or allowed. */
  hasPairs: boolean;
  /** How many are being asked and have not answered. */
  unanswered: number;
  failedMail: { workers: number; groups: number };
  /** Days from today to the last shift, and below 0 once that is past. Null without times. */
  daysLeft: number | null;
}

interface Row {
  hasPairs: boolean;
  workers: number;
  groups: number;
  lastStart: string | null;
}

export async function readLooseEnds(tx: Transaction, plan: PlanRecord): Promise<LooseEnds> {
  const { id } = plan;
  const [{ hasPairs, lastStart, ...failedMail }] = await tx.$queryRaw<Row[]>`
    SELECT count("workerId")::int AS "workers", count("groupId")::int AS "groups",
      EXISTS (SELECT FROM "Eligibility" WHERE "planId" = ${id}::uuid AND cardinality("jobIds") > 0)
        OR EXISTS (SELECT FROM "Override" WHERE "planId" = ${id}::uuid AND "rule" = 'pin') AS "hasPairs",
      (SELECT max("start") FROM "Job" WHERE "planId" = ${id}::uuid) AS "lastStart"
    FROM "Message" WHERE "planId" = ${id}::uuid AND "status" = 'failed'`;
  return {
    hasPairs: hasPairs || plan.unlisted === "allow",
    unanswered: await countUnanswered(tx, plan),
    failedMail,
    daysLeft: lastStart === null ? null : dayOf(lastStart) - dayOf(new Clock(plan.zone).now()),
  };
}

async function countUnanswered(tx: Transaction, { id: planId, publishedResult }: PlanRecord): Promise<number> {
  const collection = await readCollection(tx, planId);
  if (!takesAnswers(collection)) return 0;
  const isLater = await isInRound(tx, planId);
  // A published rota often stays open for time off, and then nobody owes an answer.
  if (publishedResult !== null && !isLater && !collection?.deadline) return 0;
  const asked = await tx.worker.count({ where: { planId, ...(isLater && WITHOUT_PIN) } });
  const answered = await tx.link.count({
    where: { planId, answeredAt: { not: null }, ...(isLater && { worker: WITHOUT_PIN }) },
  });
  return asked - answered;
}
