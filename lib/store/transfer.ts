/** A whole plan, out to a plan file and in from one. */
import type { Access } from "../auth/access";
import { assertRole } from "../auth/roles";
import type { Header, Tables } from "../files/plan-file/format";
import type { Collection } from "../plan/collection";
import type { Plan } from "../plan/plan";
import { logActivity } from "./activity";
import { database } from "./client";
import { readCollection } from "./collection";
import { readContent, writeContent, type LoadedPlan } from "./content";
import { readResultRow, writeResultRow, type ResultRow } from "./results";
import { viewPlan } from "./scope";

interface Keyed {
  plan: Plan;
  keys: Tables["keys"];
}

export function loadWhole(
  access: Access,
  planId: string,
): Promise<LoadedPlan & Keyed & { collection: Collection | null }> {
  return viewPlan(access, planId, async (tx, record) => {
    // A key that was held from before the first result says nothing.
    const keys = await tx.$queryRaw<Tables["keys"]>`
      SELECT "key" AS "worker", "key", "keyedAt" AS "since", NULL::int AS "until" FROM "Worker"
      WHERE "planId" = ${planId}::uuid AND "keyedAt" > (SELECT min("planRevision") FROM "Result" WHERE "planId" = ${planId}::uuid)
      UNION ALL SELECT worker."key", former."key", "since", "until"
      FROM "FormerKey" AS former JOIN "Worker" AS worker ON worker."planId" = former."planId" AND "id" = "workerId"
      WHERE former."planId" = ${planId}::uuid ORDER BY 1, 3`;
    return { ...(await readContent(tx, record)), keys, collection: await readCollection(tx, planId) };
  });
}

export const getResultRow = (access: Access, planId: string, number: number): Promise<Required<ResultRow>> =>
  viewPlan(access, planId, (tx) => readResultRow(tx, planId, number));

/** Makes a new plan, or nothing if `results` fails. It takes no answers until someone opens it. */
export function createWhole(
  access: Access,
  source: string,
  { name, kind, revision, results: lastResult, finalResult, collection }: Header,
  { plan, keys }: Keyed,
  results: AsyncIterable<ResultRow>,
): Promise<string> {
  return database().$transaction(async (tx) => {
    assertRole(access, "editor");
    const { id: planId } = await tx.plan.create({ data: { workspaceId: access.workspaceId, name, kind, revision: 0 } });
    // The results come first, since writing large tables holds up other large imports until the commit.
    for await (const row of results) await writeResultRow(tx, planId, row);
    await writeContent(tx, planId, plan);
    await tx.$executeRaw`
      WITH held AS (
        SELECT "id", given.* FROM json_to_recordset(${JSON.stringify(keys)}::text::json) AS given (worker text, key text, since int, until int)
        JOIN "Worker" AS own ON "planId" = ${planId}::uuid AND own."key" = given.worker
      ), present AS (
        UPDATE "Worker" AS own SET "keyedAt" = since FROM held WHERE "planId" = ${planId}::uuid AND own."id" = held."id" AND until IS NULL
      )
      INSERT INTO "FormerKey" ("planId", "workerId", "key", "since", "until")
      SELECT ${planId}::uuid, "id", key, since, until FROM held WHERE until IS NOT NULL`;

    await tx.plan.update({ where: { id: planId }, data: { revision, lastResult, finalResult } });
    if (collection) await tx.collection.create({ data: { planId, ...collection, isOpen: false } });
    await logActivity(tx, access, planId, { verb: "imported", detail: source });
    return planId;
  });
}
