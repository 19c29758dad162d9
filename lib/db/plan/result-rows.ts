/** Results as their rows hold them. */
import { NotFoundError } from "../../base/errors";
import type { Undo } from "../../model/result/edit";
import { withIdentities, type KeyHistory } from "../../model/result/former-keys";
import { upgradedUndo, type StoredUndo } from "../../model/result/legacy";
import type { Report } from "../../model/result/report";
import { reportFrom, type StoredReport } from "../../model/result/stored-report";
import { fact, type Fact } from "../../wording/fact";
import type { Transaction } from "../client";
import type { Result as ResultRecord } from "../generated/client";
import type { Packed } from "./snapshot";

/** The JSON is text, which Prisma passes on without going through it. */
export interface ResultRow extends Pick<ResultRecord, "number" | "planRevision" | "origin" | "digest" | "createdAt"> {
  note: Fact | null;
  summary: string;
  report: string;
  undo: string | null;
}

export function resultNotFound(): never {
  throw new NotFoundError(fact("result.notFound"));
}

export async function writeResultRow(
  tx: Transaction,
  planId: string,
  row: ResultRow,
  tables: Packed | null,
): Promise<void> {
  const { number, planRevision, origin, note, createdAt, summary, report, undo, digest } = row;
  await tx.$executeRaw`
    INSERT INTO "Result" ("planId", "number", "planRevision", "origin", "note", "createdAt", "summary", "report", "undo", "digest", "tables")
    VALUES (${planId}::uuid, ${number}, ${planRevision}, ${origin}::text::"ResultOrigin", ${note && JSON.stringify(note)}::text::jsonb,
      ${createdAt.toISOString()}::text::timestamptz, ${summary}::text::jsonb, ${report}::text::json,
      ${undo}::text::jsonb, ${digest}::text, ${tables}::bytea)`;
}

export async function readResultRow(tx: Transaction, planId: string, number: number): Promise<ResultRow> {
  const [row = resultNotFound()] = await tx.$queryRaw<ResultRow[]>`
    SELECT "number", "planRevision", "origin"::text, "note", "createdAt", "summary"::text, "report"::text, "undo"::text, "digest"
    FROM "Result" WHERE "planId" = ${planId}::uuid AND "number" = ${number}`;
  return row;
}

export async function readResultTables(tx: Transaction, planId: string, number: number): Promise<Packed | null> {
  return (await tx.result.findFirst({ where: { planId, number }, select: { tables: true } }))?.tables ?? null;
}

/** The row's report, in which everyone has their identity. */
export async function reportIn(tx: Transaction, planId: string, row: ResultRow): Promise<Report> {
  const report = reportFrom(JSON.parse(row.report) as StoredReport);
  return report.hasIdentities ? report : withIdentities(report, await keyHistoryAt(tx, planId, row.planRevision));
}

export const undoIn = ({ undo }: Pick<ResultRow, "undo">): Undo | undefined =>
  undo === null ? undefined : upgradedUndo(JSON.parse(undo) as StoredUndo);

async function keyHistoryAt(tx: Transaction, planId: string, revision: number): Promise<KeyHistory> {
  const former = await tx.formerKey.findMany({ where: { planId, since: { lte: revision }, until: { gt: revision } } });
  const later = await tx.$queryRaw<KeyHistory["later"]>`
    SELECT "identity", "name",
      "identity" IN (SELECT "identity" FROM "FormerKey" WHERE "planId" = ${planId}::uuid) AS "wasRenamed"
    FROM (
      SELECT coalesce("identity", "key") AS "identity", "name", "keyedAt" FROM "Worker" WHERE "planId" = ${planId}::uuid
      UNION ALL SELECT "identity", "name", "keyedAt" FROM "Removed" WHERE "planId" = ${planId}::uuid AND "side" = 'workers'
    ) AS person WHERE "keyedAt" > ${revision}`;
  return { former, later };
}
