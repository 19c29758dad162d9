/** Adds a visitor to the plan's workers. The transaction must hold the plan. */
import { addressOf } from "../../base/email-address";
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

/** A file may name a worker by their key, their name or their address. */
function bearerOf(listed: Listed[], text: string, fold: (text: string) => string): number | null {
  const wanted = fold(text);
  const bears = ({ key, name, email }: Listed): boolean =>
    [key, name, email].some((alias) => alias !== null && fold(alias) === wanted);
  return listed.find(bears)?.id ?? null;
}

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
  const sameNameAs = bearerOf(listed, name, nameKey);
  const sameAddressAs = bearerOf(listed, address, (text) => text.toLowerCase());
  const { id: workerId } = await tx.worker.create({
    data: {
      planId,
      key,
      name: sameNameAs === null ? name : namesakeName(name, key),
      email: sameAddressAs === null ? address : null,
      keyedAt: plan.revision + 1,
    },
  });
  await tx.newcomer.createMany({ data: { planId, workerId, isConfirmed, sameNameAs, sameAddressAs } });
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
