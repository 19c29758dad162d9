/** Who is asked in a later round of choices: everyone who has no pin. The caller must have checked the access. */
import type { Transaction } from "../../db/client";
import type { Prisma } from "../../db/generated/client";

export interface LaterRound {
  /** From 2. */
  number: number;
  /** The result whose places are held. */
  resultNumber: number;
  asked: number;
  /** How many jobs have a place left. */
  offered: number;
}

/** What a later round means for one worker. */
export interface OwnRound {
  isAsked: boolean;
  /** Ids. */
  fullJobs: number[];
}

export const WITHOUT_PIN: Prisma.WorkerWhereInput = { overrides: { none: { rule: "pin" } } };

export const isInRound = async (tx: Transaction, planId: string): Promise<boolean> =>
  (await tx.round.count({ where: { planId, isOn: true } })) > 0;

export async function readRound(tx: Transaction, planId: string): Promise<LaterRound | null> {
  const round = await tx.round.findFirst({
    where: { planId, isOn: true },
    select: { number: true, resultNumber: true },
  });
  if (!round) return null;
  const [{ offered }] = await tx.$queryRaw<{ offered: number }[]>`
    SELECT count(*)::int AS "offered" FROM "places_left"(${planId}::uuid) WHERE "places" > 0`;
  return { ...round, asked: await tx.worker.count({ where: { planId, ...WITHOUT_PIN } }), offered };
}

/** The ids of those whose places are held. Empty where there is no later round. */
export async function heldWorkers(tx: Transaction, planId: string): Promise<Set<number>> {
  const rows = await tx.$queryRaw<{ workerId: number }[]>`
    SELECT "workerId" FROM "HeldPlace" WHERE "planId" = ${planId}::uuid`;
  return new Set(rows.map(({ workerId }) => workerId));
}

export async function isHeld(tx: Transaction, planId: string, workerId: number): Promise<boolean> {
  const rows = await tx.$queryRaw<unknown[]>`
    SELECT 1 AS "one" FROM "HeldPlace" WHERE "planId" = ${planId}::uuid AND "workerId" = ${workerId} LIMIT 1`;
  return rows.length > 0;
}
