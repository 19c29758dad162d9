/** Writes a patch's workers, jobs and groups. A row stays with its identity, and so does all that refers to it. */
import { identityOf } from "../../model/plan/identity";
import type { Identified } from "../../model/plan/plan";
import { analyseAfter, intList, names } from "../bulk";
import { fragments, type Transaction } from "../client";
import type { Plan as PlanRecord, Prisma } from "../generated/client";
import type { GroupRow, ItemPatch, Patch } from "./patch";
import { removeRows, restoreRemoved, type Side } from "./removed";
import { isSame, ITEM_COLUMNS, type TableName } from "./stored-columns";

/** For more than this many, it is quicker to read every row's id than to pick them out. */
const MOST_PICKED = 1000;

export async function writeItems(tx: Transaction, record: PlanRecord, patch: Patch, isUndo: boolean): Promise<void> {
  const workers = patch.workers.put.map((worker) => ({ hasLostChoice: false, ...worker }));
  await writeSide(tx, record, "workers", { ...patch.workers, put: workers }, isUndo);
  const goneGroups = await writeGroups(tx, record, patch.groups);
  await writeSide(tx, record, "jobs", patch.jobs, isUndo);
  if (goneGroups.length > 0)
    await tx.$executeRaw`
      DELETE FROM "Group" WHERE "planId" = ${record.id}::uuid AND "id" = ANY (${intList(goneGroups)}::text::int[])`;
}

async function writeSide(
  tx: Transaction,
  record: PlanRecord,
  side: Side,
  { put, removed }: ItemPatch<Identified>,
  isUndo: boolean,
): Promise<void> {
  const { id: planId, revision } = record;
  const table = side === "workers" ? "Worker" : "Job";
  const stored = await idsByIdentity(tx, planId, table, [...put.map(identityOf), ...removed]);
  await removeRows(tx, planId, side, idsIn(stored, removed));
  await updateRows(tx, record, table, put, stored);

  const added = put.filter((item) => !stored.has(identityOf(item)));
  if (added.length === 0) return;
  const select = { identity: true, rowId: true, keyedAt: true };
  const departed = await tx.removed.findMany({ where: { planId, side }, select });
  const formerOf = new Map(departed.map((row) => [row.identity, row]));
  const rows = added.map((item) => {
    const former = formerOf.get(identityOf(item));
    // One that is back may have another name than the results know it by.
    return former ? { ...item, id: former.rowId, renamedAt: revision, keyedAt: former.keyedAt } : item;
  });
  await insertRows(tx, record, table, rows);

  const back = added.map(identityOf).filter((identity) => formerOf.has(identity));
  const ids = await idsByIdentity(tx, planId, table, back);
  const returned = back.map((identity) => ({ identity, id: ids.get(identity) ?? 0 }));
  await restoreRemoved(tx, record, side, returned, isUndo);
}

/** Returns the ids of the groups that are to go, once no job refers to them. */
async function writeGroups(
  tx: Transaction,
  record: PlanRecord,
  { put, removed }: ItemPatch<GroupRow>,
): Promise<number[]> {
  const stored = await idsByIdentity(tx, record.id, "Group", [...put.map(identityOf), ...removed]);
  const gone = idsIn(stored, removed);
  // Another group may be about to take the key of one that goes.
  if (gone.length > 0)
    await tx.$executeRaw`
      UPDATE "Group" SET "key" = chr(31) || "id" WHERE "planId" = ${record.id}::uuid AND "id" = ANY (${intList(gone)}::text::int[])`;
  await updateRows(tx, record, "Group", put, stored);
  const added = put.filter((row) => !stored.has(identityOf(row)));
  await insertRows(tx, record, "Group", added);
  return gone;
}

const idsIn = (ids: Map<string, number>, identities: string[]): number[] =>
  identities.flatMap((identity) => ids.get(identity) ?? []);

/** The ids of those of `identities` that have a row, and perhaps of others. */
export async function idsByIdentity(
  tx: Transaction,
  planId: string,
  table: TableName,
  identities: string[],
): Promise<Map<string, number>> {
  if (identities.length === 0) return new Map();
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT json_build_array(array_agg(coalesce("identity", "key")), array_agg("id"))::text AS "json"
    FROM ${names([table])} WHERE "planId" = ${planId}::uuid AND ${hasIdentityIn(identities)}`;
  const [found, ids] = JSON.parse(json) as [string[] | null, number[]];
  return new Map(found?.map((identity, at) => [identity, ids[at]]));
}

/** A condition that holds for the rows with these identities, and for all if they are many. */
export function hasIdentityIn(identities: string[]): Prisma.Sql {
  const { sql } = fragments();
  return identities.length > MOST_PICKED ? sql`true` : sql`coalesce("identity", "key") = ANY (${identities}::text[])`;
}

/** The rows as a table named `given`. Parsing is slow, so a column in which they all agree is sent once. */
function given(table: TableName, rows: object[]): Prisma.Sql {
  const all = rows as Record<string, unknown>[];
  const varying = [...ITEM_COLUMNS[table], "id", "renamedAt", "keyedAt"].filter((column) =>
    all.some((row) => !isSame(row[column], all[0][column])),
  );
  const differences = all.map((row) => {
    const own: Record<string, unknown> = {};
    for (const column of varying) own[column] = row[column] ?? null;
    return own;
  });
  return fragments().sql`json_populate_recordset(
    json_populate_record(NULL::${names([table])}, ${JSON.stringify(rows[0])}::text::json), ${JSON.stringify(differences)}::text::json) AS given`;
}

async function updateRows(
  tx: Transaction,
  { id: planId, revision }: PlanRecord,
  table: TableName,
  items: Identified[],
  ids: Map<string, number>,
): Promise<void> {
  const rows = items.flatMap((item) => (ids.has(identityOf(item)) ? { ...item, id: ids.get(identityOf(item)) } : []));
  if (rows.length === 0) return;
  // Keys must be unique after each row, so those that trade keys first give theirs up.
  const keys = JSON.stringify(rows.map(({ id, key }) => ({ id, key })));
  await tx.$executeRaw`
    UPDATE ${names([table])} AS stored SET "key" = chr(31) || stored."id"
    FROM json_to_recordset(${keys}::text::json) AS given ("id" int, "key" text)
    WHERE stored."planId" = ${planId}::uuid AND stored."id" = given."id" AND stored."key" <> given."key"`;
  const columns = ITEM_COLUMNS[table];
  const differs = (some: string[]): Prisma.Sql =>
    fragments().sql`ROW(${names(some, "stored.")}) IS DISTINCT FROM ROW(${names(some, "given.")})`;
  const label = columns.filter((column) => column === "key" || column === "name");
  await tx.$executeRaw`
    UPDATE ${names([table])} AS stored SET (${names(columns)}) = (${names(columns, "given.")}),
      "renamedAt" = CASE WHEN ${differs(label)} THEN ${revision}::int ELSE stored."renamedAt" END
    FROM ${given(table, rows)}
    WHERE stored."planId" = ${planId}::uuid AND stored."id" = given."id" AND ${differs(columns)}`;
}

/** A row that is new to the plan, and so has no `id`, gets one. */
async function insertRows(
  tx: Transaction,
  { id: planId, revision }: PlanRecord,
  table: TableName,
  rows: object[],
): Promise<void> {
  if (rows.length === 0) return;
  const { sql } = fragments();
  const columns = names(ITEM_COLUMNS[table]);
  const [keyedAt, keyedValue] =
    table === "Worker" ? [sql`, "keyedAt"`, sql`, coalesce("keyedAt", ${revision}::int)`] : [sql``, sql``];
  await tx.$executeRaw`
    INSERT INTO ${names([table])} ("planId", "id", ${columns}, "renamedAt" ${keyedAt})
    SELECT ${planId}::uuid, coalesce("id", nextval((SELECT ${`"${table}_id_seq"`}::text::regclass))), ${columns},
      coalesce("renamedAt", 0) ${keyedValue}
    FROM ${given(table, rows)}`;
  await analyseAfter(tx, table, rows.length);
}
