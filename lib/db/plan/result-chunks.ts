/**
 * The chunks of a large result (lib/model/result/chunks.ts). They only repeat what its row holds, and go with that row.
 * A result whose chunks are missing or out of date gets new ones when it is next shown.
 */
import { setImmediate } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Plan } from "../../model/plan/plan";
import { chunksOf, isChunked, ROWS_A_CHUNK, SEPARATORS, type Chunk } from "../../model/result/chunks";
import type { Matches } from "../../model/result/list-reader";
import type { Report } from "../../model/result/report";
import { intList } from "../bulk";
import { database, type Transaction } from "../client";
import type { Packed } from "./snapshot";

export interface ResultId {
  planId: string;
  number: number;
}

export interface PackedChunk {
  list: string;
  position: number;
  rows: Packed;
  search?: string;
}

/** Stands for the keys and names that a result was saved with. */
export const NO_RENAMES = "";

/** A chunk is so small that handing it to another thread would take longer than packing it. */
export const packChunk = ({ json, ...chunk }: Chunk): PackedChunk => ({
  ...chunk,
  rows: new Uint8Array(gzipSync(json, { level: 1 })),
});

/** None for a result that is read whole. */
export async function packChunks(report: Report, tables: Plan | null): Promise<PackedChunk[]> {
  const chunks: PackedChunk[] = [];
  if (!isChunked(report)) return chunks;
  for (const chunk of chunksOf(report, tables)) {
    chunks.push(packChunk(chunk));
    // Other requests get their turn.
    await setImmediate();
  }
  return chunks;
}

export async function writeChunks(
  tx: Transaction,
  id: ResultId,
  chunks: PackedChunk[],
  renames: string = NO_RENAMES,
): Promise<void> {
  if (chunks.length === 0) return;
  // Prisma is slow with thousands of values, so all the bytes go as one, which Postgres cuts up.
  let end = 0;
  const parts = chunks.map(({ rows: { length }, ...chunk }) => ({ ...chunk, start: (end += length) - length, length }));
  const bytes = Buffer.concat(chunks.map(({ rows }) => rows));
  await tx.$executeRaw`
    INSERT INTO "ResultChunk" ("planId", "number", "list", "position", "renames", "rows", "search")
    SELECT ${id.planId}::uuid, ${id.number}, "list", "position", ${renames},
      substring(${bytes}::bytea FROM "start" + 1 FOR "length"), "search"
    FROM json_to_recordset(${JSON.stringify(parts)}::text::json)
      AS part ("list" text, "position" int, "start" int, "length" int, "search" text)`;
}

/**
 * For chunks made outside any lock, when the plan's `erasedAt` was as given. They are dropped if someone is at work on
 * the result, or has been erased since and may be in them.
 */
export function replaceChunks(id: ResultId, erasedAt: number, chunks: PackedChunk[], renames: string): Promise<void> {
  return database().$transaction(async (tx) => {
    const held = await tx.$queryRaw<unknown[]>`
      SELECT 1 FROM "Result" WHERE "planId" = ${id.planId}::uuid AND "number" = ${id.number} FOR UPDATE SKIP LOCKED`;
    if (held.length === 0 || (await tx.plan.count({ where: { id: id.planId, erasedAt } })) === 0) return;
    await tx.resultChunk.deleteMany({ where: id });
    await writeChunks(tx, id, chunks, renames);
  });
}

/** A text that changes whenever the renames since `revision` do. */
export async function renamesSince(tx: Transaction, planId: string, revision: number): Promise<string> {
  const [{ renames }] = await tx.$queryRaw<{ renames: string | null }[]>`
    SELECT count(*) || ' ' || max("renamedAt") AS "renames" FROM (
      SELECT "planId", "renamedAt" FROM "Worker" UNION ALL SELECT "planId", "renamedAt" FROM "Job"
      UNION ALL SELECT "planId", "renamedAt" FROM "Group" UNION ALL SELECT "planId", "renamedAt" FROM "Removed"
    ) AS item WHERE "planId" = ${planId}::uuid AND "renamedAt" > ${revision}`;
  return renames ?? NO_RENAMES;
}

/** By their position. Those made under other `renames` count as missing. */
export async function readChunks<Content>(
  tx: Transaction,
  id: ResultId & { renames: string },
  list: string,
  positions: number[],
): Promise<Map<number, Content>> {
  const chunks = new Map<number, Content>();
  if (positions.length === 0) return chunks;
  const found = await tx.$queryRaw<{ position: number; rows: Uint8Array }[]>`
    SELECT "position", "rows" FROM "ResultChunk"
    WHERE "planId" = ${id.planId}::uuid AND "number" = ${id.number} AND "list" = ${list} AND "renames" = ${id.renames}
      AND "position" = ANY (${intList(positions)}::text::int[])`;
  for (const { position, rows } of found) chunks.set(position, JSON.parse(String(gunzipSync(rows))) as Content);
  return chunks;
}

export async function searchChunks(
  tx: Transaction,
  { planId, number }: ResultId,
  list: string,
  text: string,
): Promise<Matches> {
  if (text.includes("\0")) return { positions: [], partners: [] };
  const wanted = text.toLowerCase();
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT json_build_object(
      'positions', coalesce(array_agg("at" ORDER BY "at"), '{}'),
      'partners', coalesce(array_agg(length("row") - length(replace("row", ${SEPARATORS.member}, '')) ORDER BY "at"), '{}')
    )::text AS "json"
    FROM (
      SELECT "row", "position" * ${ROWS_A_CHUNK}::int + "ordinal" - 1 AS "at"
      FROM "ResultChunk", unnest(string_to_array("search", ${SEPARATORS.row})) WITH ORDINALITY AS found ("row", "ordinal")
      WHERE "planId" = ${planId}::uuid AND "number" = ${number} AND "list" = ${list}
        AND strpos("search", ${wanted}) > 0 AND strpos("row", ${wanted}) > 0
    ) AS matched`;
  return JSON.parse(json) as Matches;
}
