/** Adds a visitor to the plan's workers. The transaction must hold the plan. */
import { addressOf, isAddress } from "../../base/email-address";
import { appendTo } from "../../base/lists";
import type { Transaction } from "../../db/client";
import type { PlanRecord } from "../../db/plan/scope";
import { assertWithinLimit } from "../../model/plan/limits";
import { nameKey, type Nameable } from "../../model/plan/partner-names";
import { namesakeName, newcomerKey } from "../../model/plan/sign-up";
import type { Applicant } from "../../model/plan/sign-up-forms";
import { recordChange } from "./stored-sign-up";

export type Listed = Nameable & { id: number };

/** They are compared here and not in SQL, where letter case depends on the database's locale. */
export async function readListed(tx: Transaction, planId: string): Promise<Listed[]> {
  const [{ json }] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(own ORDER BY "id")::text AS "json"
    FROM (SELECT "id", "key", "name", "email" FROM "Worker" WHERE "planId" = ${planId}::uuid) AS own`;
  return JSON.parse(json ?? "[]") as Listed[];
}

export const reachedAt = (listed: Listed[], address: string): Listed[] =>
  listed.filter((worker) => addressOf(worker)?.toLowerCase() === address.toLowerCase());

/** Finds those whom a file could mean by a text: it may name a worker by their key, their name or their address. */
export function bearerFinder(listed: Listed[]): (text: string) => Listed[] {
  const bearers = new Map<string, Listed[]>();
  for (const worker of listed)
    for (const alias of [worker.key, worker.name, worker.email]) if (alias) appendTo(bearers, foldAlias(alias), worker);
  return (text) => bearers.get(foldAlias(text)) ?? [];
}

const foldAlias = (text: string): string => (isAddress(text) ? text.toLowerCase() : nameKey(text));

/** Always someone new, who gets no name or address by which a file could mean another. Returns their id. */
export async function addNewcomer(
  tx: Transaction,
  plan: PlanRecord,
  listed: Listed[],
  { name, address }: Applicant,
  isConfirmed: boolean,
): Promise<number> {
  assertWithinLimit("workers", listed.length + 1);
  const planId = plan.id;
  const key = await unusedKey(tx, planId);
  const bearersOf = bearerFinder(listed);
  const sameAddressAs = bearersOf(address).at(0)?.id ?? null;
  const { id: workerId } = await tx.worker.create({
    data: {
      planId,
      key,
      name: bearersOf(name).length === 0 ? name : namesakeName(name, key),
      email: sameAddressAs === null ? address : null,
      keyedAt: plan.revision + 1,
    },
  });
  await tx.newcomer.createMany({ data: { planId, workerId, isConfirmed, sameAddressAs } });
  await recordChange(tx, plan, { code: "activity.signedUp", workerId });
  return workerId;
}

/** One that is nobody's key or identity, and never was. */
async function unusedKey(tx: Transaction, planId: string): Promise<string> {
  const key = newcomerKey();
  const bearers = await tx.$queryRaw<unknown[]>`
    SELECT 1 AS "one" FROM "Worker" WHERE "planId" = ${planId}::uuid AND ${key} IN ("key", "identity")
    UNION ALL SELECT 1 FROM "Removed" WHERE "planId" = ${planId}::uuid AND ${key} IN ("key", "identity")`;
  return bearers.length > 0 ? unusedKey(tx, planId) : key;
}
