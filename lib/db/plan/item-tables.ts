/** Writes a plan's workers, jobs and groups as wholes. A row stays with its identity, and so does all that refers to it. */
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE, type ItemTable } from "../../model/plan/fields";
import { identityOf } from "../../model/plan/identity";
import type { Identified, Plan } from "../../model/plan/plan";
import { analyseAfter, names } from "../bulk";
import { fragments, type Transaction } from "../client";
import type { Plan as PlanRecord, Prisma } from "../generated/client";
import { removeRows, restoreRemoved, type Side } from "./removed";

const columnsOf = <Item>({ fields }: ItemTable<Item>): string[] => [
  ...fields.map(({ property }) => String(property)),
  "identity",
];

export const ITEM_COLUMNS = {
  Worker: [...columnsOf(WORKER_TABLE), "hasLostChoice"],
  Job: columnsOf(JOB_TABLE),
  Group: [...columnsOf(GROUP_TABLE), "isListed"],
};

type TableName = keyof typeof ITEM_COLUMNS;

/** Returns the ids of the workers and the jobs, in their order. */
export async function writeItems(
  tx: Transaction,
  record: PlanRecord,
  plan: Plan,
  isUndo: boolean,
): Promise<Record<"workerIds" | "jobIds", number[]>> {
  const planId = record.id;
  const writeSide = async (side: Side, table: TableName, items: Identified[]): Promise<number[]> => {
    const stored = await idsByIdentity(tx, planId, table);
    const wanted = new Set(items.map(identityOf));
    await removeRows(
      tx,
      planId,
      side,
      [...stored].flatMap(([identity, id]) => (wanted.has(identity) ? [] : id)),
    );
    const removed = await tx.removed.findMany({
      where: { planId, side },
      select: { identity: true, rowId: true, keyedAt: true },
    });
    const back = new Map(removed.filter(({ identity }) => wanted.has(identity)).map((row) => [row.identity, row]));
    await updateRows(tx, record, table, items, stored);
    const added = items.flatMap((item) => {
      const former = back.get(identityOf(item));
      // One that is back may have another name than the results know it by.
      const marks = {
        id: former?.rowId,
        renamedAt: former ? record.revision : 0,
        keyedAt: former?.keyedAt ?? record.revision,
      };
      return stored.has(identityOf(item)) ? [] : { ...item, ...marks };
    });
    await insertRows(tx, planId, table, added);
    const ids = added.length > 0 ? await idsByIdentity(tx, planId, table) : stored;
    const returned = [...back.keys()].map((identity) => ({ identity, id: ids.get(identity) ?? 0 }));
    await restoreRemoved(tx, record, side, returned, isUndo);
    return items.map((item) => ids.get(identityOf(item)) ?? 0);
  };

  const workers = plan.workers.map((worker) => ({ hasLostChoice: false, ...worker }));
  const workerIds = await writeSide("workers", "Worker", workers);
  const goneGroups = await writeGroups(tx, record, plan);
  const jobIds = await writeSide("jobs", "Job", plan.jobs);
  await tx.$executeRaw`
    DELETE FROM "Group" WHERE "planId" = ${planId}::uuid AND "id" = ANY (${`{${goneGroups.join()}}`}::text::int[])`;
  return { workerIds, jobIds };
}

/** Returns the ids of the groups that are to go, once no job refers to them. */
async function writeGroups(tx: Transaction, record: PlanRecord, { groups, jobs }: Plan): Promise<number[]> {
  const listed = new Set(groups.map(({ key }) => key));
  const implied = new Set(jobs.flatMap(({ group }) => (group === null || listed.has(group) ? [] : group)));
  const rows = [
    ...groups.map((group) => ({ ...group, isListed: true })),
    ...[...implied].map((key) => ({ key, isListed: false })),
  ];
  const stored = await idsByIdentity(tx, record.id, "Group");
  const wanted = new Set(rows.map(identityOf));
  const gone = [...stored].flatMap(([identity, id]) => (wanted.has(identity) ? [] : id));
  // Another group may be about to take the key of one that goes.
  await tx.$executeRaw`
    UPDATE "Group" SET "key" = chr(31) || "id" WHERE "planId" = ${record.id}::uuid AND "id" = ANY (${`{${gone.join()}}`}::text::int[])`;
  await updateRows(tx, record, "Group", rows, stored);
  const added = rows.filter((row) => !stored.has(identityOf(row))).map((row) => ({ ...row, renamedAt: 0 }));
  await insertRows(tx, record.id, "Group", added);
  return gone;
}

async function idsByIdentity(tx: Transaction, planId: string, table: TableName): Promise<Map<string, number>> {
  const rows = await tx.$queryRaw<{ identity: string; id: number }[]>`
    SELECT coalesce("identity", "key") AS "identity", "id" FROM ${names([table])} WHERE "planId" = ${planId}::uuid`;
  return new Map(rows.map(({ identity, id }) => [identity, id]));
}

const given = (table: TableName, rows: object[]): Prisma.Sql =>
  fragments().sql`json_populate_recordset(NULL::${names([table])}, ${JSON.stringify(rows)}::text::json) AS given`;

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

/** A row with no `id` gets a new one. */
async function insertRows(tx: Transaction, planId: string, table: TableName, rows: object[]): Promise<void> {
  if (rows.length === 0) return;
  const columns = names([...ITEM_COLUMNS[table], "renamedAt", ...(table === "Worker" ? ["keyedAt"] : [])]);
  await tx.$executeRaw`
    INSERT INTO ${names([table])} ("planId", "id", ${columns})
    SELECT ${planId}::uuid, coalesce("id", nextval(${`"${table}_id_seq"`}::text::regclass)), ${columns} FROM ${given(table, rows)}`;
  await analyseAfter(tx, table, rows.length);
}
