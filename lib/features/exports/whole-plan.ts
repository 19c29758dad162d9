/** A whole plan, out to a plan file and in from one. */

import type { Access } from "../../base/access";
import { assertRole } from "../../base/roles";
import { names } from "../../db/bulk";
import { database } from "../../db/client";
import { logActivity } from "../../db/log-activity";
import { readContent, writeContent, type LoadedPlan } from "../../db/plan/content";
import { computeDigest, digestOf } from "../../db/plan/digest";
import { readResultRow, readResultTables, reportIn, writeResultRow, type ResultRow } from "../../db/plan/result-rows";
import { viewPlan } from "../../db/plan/scope";
import { pack, packText, unpackText } from "../../db/plan/snapshot";
import { readPast, writeRecords } from "../../db/plan/started-shifts";
import type { Header } from "../../files/plan-file/format";
import type { PlanLine, ResultLine } from "../../files/plan-file/read-lines";
import type { Collection } from "../../model/plan/collection";
import { reportJson } from "../../model/result/stored-report";
import { fileName } from "../../wording/fact";
import { readCollection } from "../collect/collection-status";

type Whole = LoadedPlan & Omit<PlanLine, "keys"> & { collection: Collection | null; digest: string };

export function loadWhole(access: Access, planId: string): Promise<Whole> {
  return viewPlan(access, planId, async (tx, record) => ({
    ...(await readContent(tx, record)),
    removed: await tx.removed.findMany({
      where: { planId },
      select: { side: true, identity: true, key: true, name: true, email: true, hourlyCost: true },
    }),
    past: await readPast(tx, record),
    collection: await readCollection(tx, planId),
    digest: await digestOf(tx, record),
  }));
}

/** With its tables as JSON, and with identities even if it is an old one. */
export function getResultRow(
  access: Access,
  planId: string,
  number: number,
): Promise<ResultRow & { tables: string | null }> {
  return viewPlan(access, planId, async (tx) => {
    const row = await readResultRow(tx, planId, number);
    const bytes = await readResultTables(tx, planId, number);
    const report = reportJson(await reportIn(tx, planId, row));
    return { ...row, report, tables: bytes && (await unpackText(bytes)) };
  });
}

/** Makes a new plan, or nothing if `results` fails. It takes no answers until someone opens it. */
export function createWhole(
  access: Access,
  source: string,
  { name, kind, revision, results: lastResult, finalResult, collection, periods, language }: Header,
  { plan, removed, past }: PlanLine,
  results: AsyncIterable<ResultLine & { tables: string | null }>,
): Promise<string> {
  return database().$transaction(async (tx) => {
    assertRole(access, "editor");
    const { id: planId } = await tx.plan.create({ data: { workspaceId: access.workspaceId, name, kind, revision: 0 } });
    // The results come first, since writing large tables holds up other large imports until the commit.
    const current: number[] = [];
    for await (const { isCurrent, tables, ...row } of results) {
      const isUpToDate = isCurrent ?? row.planRevision === revision;
      if (isUpToDate) current.push(row.number);
      const packed = tables === null ? (isUpToDate ? await pack(plan) : null) : await packText(tables);
      await writeResultRow(tx, planId, { ...row, digest: null }, packed);
    }
    await writeContent(tx, planId, plan);
    await tx.removed.createMany({ data: removed.map((each) => ({ planId, ...each })) });
    await writeRecords(tx, planId, past);
    // The file does not say who was renamed when, so any of them may have been since any result.
    for (const table of lastResult > 0 ? ["Worker", "Job", "Group", "Removed"] : [])
      await tx.$executeRaw`UPDATE ${names([table])} SET "renamedAt" = ${revision} WHERE "planId" = ${planId}::uuid`;

    // A digest is made of row ids, so it could not be known before. A trigger refuses an update.
    const { digest } = await computeDigest(tx, planId);
    await tx.$executeRaw`
      WITH old AS (DELETE FROM "Result" WHERE "planId" = ${planId}::uuid AND "number" = ANY (${`{${current.join()}}`}::text::int[]) RETURNING *)
      INSERT INTO "Result" ("planId", "number", "planRevision", "origin", "note", "createdAt", "summary", "report", "undo", "tables", "digest")
      SELECT "planId", "number", "planRevision", "origin", "note", "createdAt", "summary", "report", "undo", "tables", ${digest} FROM old`;
    await tx.plan.update({ where: { id: planId }, data: { revision, lastResult, finalResult, periods, language } });
    if (collection) await tx.collection.create({ data: { planId, ...collection, isOpen: false } });
    await logActivity(tx, access, planId, { code: "activity.imported", params: { source: fileName(source) } });
    return planId;
  });
}
