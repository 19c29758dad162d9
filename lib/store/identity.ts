/** A result knows workers by key, and a key can change hands. These are for the store's own transactions. */
import type { Transaction } from "./client";

/** The key that each worker who is still in the plan had at `revision`. Those who came later have none. */
export async function keysAt(tx: Transaction, planId: string, revision: number): Promise<Map<number, string>> {
  const rows = await tx.$queryRaw<{ id: number; key: string }[]>`
    SELECT "id", "key" FROM "Worker" WHERE "planId" = ${planId}::uuid AND "keyedAt" <= ${revision}
    UNION ALL SELECT "workerId", "key" FROM "FormerKey"
    WHERE "planId" = ${planId}::uuid AND "since" <= ${revision} AND ${revision} < "until"`;
  return new Map(rows.map(({ id, key }) => [id, key]));
}

/** The id of the worker who had `key` at `revision`, if they are still in the plan. */
export async function holderAt(
  tx: Transaction,
  planId: string,
  key: string,
  revision: number,
): Promise<number | undefined> {
  const held = { planId, key: key.replaceAll("\0", "") };
  const current = await tx.worker.findFirst({ where: { ...held, keyedAt: { lte: revision } } });
  const then = { since: { lte: revision }, until: { gt: revision } };
  return current?.id ?? (await tx.formerKey.findFirst({ where: { ...held, ...then } }))?.workerId;
}

/** Notes that a worker has had `key` since `revision`, and what they were called before. */
export async function noteKey(
  tx: Transaction,
  planId: string,
  key: string,
  revision: number,
  former?: string,
): Promise<void> {
  const where = { planId_key: { planId, key } };
  const { id: workerId, keyedAt: since } = await tx.worker.findUniqueOrThrow({ where });
  await tx.worker.update({ where, data: { keyedAt: revision } });
  if (former) await tx.formerKey.createMany({ data: { planId, workerId, key: former, since, until: revision } });
}
