/** The one exception to a saved result never changing. */
import type { Access } from "../auth/access";
import { newSecret } from "../auth/secret";
import { proseEraser, withoutPerson } from "../plan/erase";
import { NotFoundError } from "../plan/input-error";
import type { Report } from "../plan/report";
import { quote } from "../plan/words";
import { logActivity } from "./activity";
import type { Transaction } from "./client";
import { holderAt } from "./identity";
import { readResult } from "./results";
import { editPlan } from "./scope";

interface Stored {
  report: Report;
  note: string | null;
  undo: object | null;
}

/**
 * Removes a worker from the plan, if they are still in it, and from every saved result, the log and the undo of an import.
 * With `inResult`, the key is the one that this result knows them by.
 */
export function eraseWorker(access: Access, planId: string, key: string, inResult?: number): Promise<void> {
  return editPlan(access, planId, async (tx, plan) => {
    const revision = inResult === undefined ? plan.revision : (await readResult(tx, plan, inResult)).planRevision;
    const id = (await holderAt(tx, planId, key, revision)) ?? 0;
    const worker = await tx.worker.findFirst({ where: { planId, id }, include: { formerKeys: true } });
    const keys = [...new Set([worker ?? { key }, ...(worker?.formerKeys ?? [])].map((held) => held.key))];
    const known = [worker?.name, worker?.email].flatMap((text) => text ?? []);
    const mark = newSecret(4);
    const standIn = (each: string): string => `erased-${mark}${each === keys[0] ? "" : `-${keys.indexOf(each)}`}`;

    const names = new Set<string>();
    for (let number = 1; number <= plan.lastResult; number++) {
      const [{ planRevision, ...before }] = await tx.$queryRaw<(Stored & { planRevision: number })[]>`
        SELECT "planRevision", "report", "note", "undo" FROM "Result" WHERE "planId" = ${planId}::uuid AND "number" = ${number}`;
      // One who was removed and added again is known by the key alone, so only another's key is spared.
      const own: string[] = [];
      for (const each of keys) if (((await holderAt(tx, planId, each, planRevision)) ?? id) === id) own.push(each);
      const erased = withoutPerson(before, { keys: own, names: known }, standIn);
      if (JSON.stringify(erased.saved) === JSON.stringify(before)) continue;
      for (const name of erased.names) names.add(name);
      await rewriteResult(tx, planId, number, erased.saved);
    }
    if (!worker && names.size === 0)
      throw new NotFoundError(`${quote(key)} is in neither this plan nor its results. Check the spelling.`);

    await tx.worker.deleteMany({ where: { planId, id } });
    await tx.lastImport.deleteMany({ where: { planId } });
    await tx.run.deleteMany({ where: { planId } });
    await eraseFromLog(tx, planId, [...names, ...keys, ...known]);
    await tx.plan.update({ where: { id: planId }, data: { erasedAt: plan.revision } });
    await logActivity(tx, access, planId, { verb: "erased someone for good" });
  });
}

/** A trigger refuses an update, so the row is replaced. */
async function rewriteResult(
  tx: Transaction,
  planId: string,
  number: number,
  { report, note, undo }: Stored,
): Promise<void> {
  await tx.$executeRaw`
    WITH old AS (DELETE FROM "Result" WHERE "planId" = ${planId}::uuid AND "number" = ${number} RETURNING *)
    INSERT INTO "Result" ("planId", "number", "planRevision", "origin", "summary", "createdAt", "report", "note", "undo")
    SELECT "planId", "number", "planRevision", "origin", "summary", "createdAt",
      ${JSON.stringify(report)}::text::json, ${note}::text, ${undo && JSON.stringify(undo)}::text::jsonb FROM old`;
}

async function eraseFromLog(tx: Transaction, planId: string, names: string[]): Promise<void> {
  const others = await tx.$queryRaw<{ label: string }[]>`
    SELECT coalesce("name", "key") AS "label" FROM "Worker" WHERE "planId" = ${planId}::uuid
    UNION SELECT coalesce("name", "key") FROM "Job" WHERE "planId" = ${planId}::uuid`;
  const erase = proseEraser(
    names,
    others.map(({ label }) => label),
  );
  for (const { id, detail } of await tx.activity.findMany({ where: { planId, detail: { not: null } } })) {
    if (detail && erase(detail) !== detail)
      await tx.activity.update({ where: { id }, data: { detail: erase(detail) } });
  }
}
