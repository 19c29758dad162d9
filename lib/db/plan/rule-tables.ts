/**
 * The stored rows of wishes, history and rules. A row keeps its id through edits, and through an import that leaves it
 * as it is. Rows go in and out with today's keys. Whoever writes must hold the plan, and have checked the rows.
 */
import { InputError } from "../../base/errors";
import { appendTo } from "../../base/lists";
import { assertWithinLimit } from "../../model/plan/limits";
import type { RuleRows, RuleTable } from "../../model/plan/rule-rows";
import { fact } from "../../wording/fact";
import { analyseAfter, intList, names } from "../bulk";
import { fragments, type Transaction } from "../client";
import type { Prisma } from "../generated/client";
import { itemNotFound, type Stored } from "./items";

type Ids = Map<string, number>;
type Columns = Record<string, unknown>;

interface Storage<Row> {
  relation: string;
  /** Besides the plan, the id and the position. */
  columns: string[];
  /** The row's properties in SQL, from its table as `own`. */
  properties: string;
  storedOf: (row: Row, workerId: (key: string) => number, jobIds: Ids) => Columns;
}

const keyIn = (table: string, id: string): string =>
  `(SELECT "key" FROM "${table}" AS item WHERE item."planId" = own."planId" AND item."id" = ${id})`;
const WORKER_KEY = `${keyIn("Worker", `own."workerId"`)} AS "worker"`;

export const RULE_STORAGE: { [Table in RuleTable]: Storage<RuleRows[Table]> } = {
  wishes: {
    relation: "Wish",
    columns: ["workerId", "jobId", "type", "wish", "weight"],
    properties: `${WORKER_KEY}, coalesce("type", ${keyIn("Job", `own."jobId"`)}) AS "job", "wish", "weight"`,
    storedOf: ({ worker, job, ...rest }, workerId, jobIds) => ({
      ...rest,
      workerId: workerId(worker),
      ...(jobIds.has(job) ? { jobId: jobIds.get(job) } : { type: job }),
    }),
  },
  history: {
    relation: "PastShift",
    columns: ["workerId", "start", "end", "types", "breakMinutes"],
    properties: `${WORKER_KEY}, "start", "end", "types", "breakMinutes"`,
    storedOf: ({ worker, ...rest }, workerId) => ({ ...rest, workerId: workerId(worker) }),
  },
  rules: {
    relation: "PlanRule",
    columns: ["kind", "workerIds", "skills", "types", "days", "per", "least", "most", "then", "weight"],
    properties: `"kind", ARRAY(SELECT ${keyIn("Worker", "named.id")} FROM unnest("workerIds") AS named (id)) AS "workers",
      "skills", "types", "days", "per", "least", "most", "then", "weight"`,
    storedOf: ({ workers, ...rest }, workerId) => ({ ...rest, workerIds: workers.map(workerId) }),
  },
};

interface Selection {
  hasIds?: boolean;
  offset?: number;
  limit?: number | null;
  /** Further conditions, each after an AND. */
  only?: Prisma.Sql;
}

/** An expression for the table's rows in order, as the text of a JSON list. */
export function rowsJson(
  planId: string,
  table: RuleTable,
  { hasIds = false, offset = 0, limit = null, only = fragments().sql`` }: Selection = {},
): Prisma.Sql {
  const { sql, raw } = fragments();
  const { relation, properties } = RULE_STORAGE[table];
  return sql`(SELECT coalesce(json_agg(listed), '[]')::text FROM (
    SELECT ${raw(hasIds ? `"id", ${properties}` : properties)} FROM ${names([relation])} AS own
    WHERE "planId" = ${planId}::uuid ${only} ORDER BY "position", "id" OFFSET ${offset} LIMIT ${limit}::int) AS listed)`;
}

/** In the order that a `Plan` has them. */
export async function readRuleRows<Table extends RuleTable>(
  tx: Transaction,
  planId: string,
  table: Table,
  range: Omit<Selection, "hasIds"> = {},
): Promise<Stored<RuleRows[Table]>[]> {
  const [{ json }] = await tx.$queryRaw<
    { json: string }[]
  >`SELECT ${rowsJson(planId, table, { ...range, hasIds: true })} AS "json"`;
  return JSON.parse(json) as Stored<RuleRows[Table]>[];
}

/** Adds them after the rest, and gives their ids. */
export async function addRuleRows<Table extends RuleTable>(
  tx: Transaction,
  planId: string,
  table: Table,
  rows: RuleRows[Table][],
): Promise<number[]> {
  const [{ count, next }] = await tx.$queryRaw<{ count: number; next: number }[]>`
    SELECT count(*)::int AS "count", coalesce(max("position") + 1, 0) AS "next"
    FROM ${names([RULE_STORAGE[table].relation])} WHERE "planId" = ${planId}::uuid`;
  assertWithinLimit(table, count + rows.length);
  const stored = await storedRows(tx, planId, table, rows);
  return insertRows(
    tx,
    planId,
    table,
    stored.map((row, at) => ({ ...row, position: next + at })),
  );
}

/** The row keeps its id and its place. */
export async function updateRuleRow<Table extends RuleTable>(
  tx: Transaction,
  planId: string,
  table: Table,
  id: number,
  row: RuleRows[Table],
): Promise<void> {
  const { relation, columns } = RULE_STORAGE[table];
  const updated = await tx.$executeRaw`
    UPDATE ${names([relation])} AS own SET (${names(columns)}) = (${names(columns, "given.")})
    FROM ${given(table, await storedRows(tx, planId, table, [row]))}
    WHERE own."planId" = ${planId}::uuid AND own."id" = ${id}`;
  if (updated === 0) itemNotFound();
}

/** Gives how many of them were still there. */
export const removeRuleRows = (tx: Transaction, planId: string, table: RuleTable, ids: number[]): Promise<number> =>
  tx.$executeRaw`
    DELETE FROM ${names([RULE_STORAGE[table].relation])} WHERE "planId" = ${planId}::uuid AND "id" = ANY (${intList(ids)}::text::int[])`;

/** Makes the table equal to `rows`. */
export async function replaceRuleRows<Table extends RuleTable>(
  tx: Transaction,
  planId: string,
  table: Table,
  rows: RuleRows[Table][],
): Promise<void> {
  const { relation, columns } = RULE_STORAGE[table];
  const textOf = (row: Columns): string => JSON.stringify(columns.map((column) => row[column] ?? null));
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT coalesce(json_agg(own ORDER BY "position" DESC), '[]')::text AS "json" FROM ${names([relation])} AS own WHERE "planId" = ${planId}::uuid`;
  const unmatched = new Map<string, { id: number; position: number }[]>();
  for (const row of JSON.parse(json) as { id: number; position: number }[]) appendTo(unmatched, textOf(row), row);
  const [added, moved]: Columns[][] = [[], []];
  (await storedRows(tx, planId, table, rows)).forEach((row, position) => {
    const former = unmatched.get(textOf(row))?.pop();
    if (!former) added.push({ ...row, position });
    else if (former.position !== position) moved.push({ id: former.id, position });
  });
  await removeRuleRows(
    tx,
    planId,
    table,
    [...unmatched.values()].flat().map(({ id }) => id),
  );
  if (moved.length > 0)
    await tx.$executeRaw`
      UPDATE ${names([relation])} AS own SET "position" = given."position" FROM ${given(table, moved)}
      WHERE own."planId" = ${planId}::uuid AND own."id" = given."id"`;
  await insertRows(tx, planId, table, added);
}

const given = (table: RuleTable, rows: Columns[]): Prisma.Sql =>
  fragments()
    .sql`json_populate_recordset(NULL::${names([RULE_STORAGE[table].relation])}, ${JSON.stringify(rows)}::text::json) AS given`;

async function insertRows(tx: Transaction, planId: string, table: RuleTable, rows: Columns[]): Promise<number[]> {
  if (rows.length === 0) return [];
  const { relation, columns } = RULE_STORAGE[table];
  const list = names(["position", ...columns]);
  const [{ ids }] = await tx.$queryRaw<{ ids: number[] }[]>`
    WITH added AS (INSERT INTO ${names([relation])} ("planId", ${list}) SELECT ${planId}::uuid, ${list} FROM ${given(table, rows)} RETURNING "id")
    SELECT array_agg("id" ORDER BY "id") AS "ids" FROM added`;
  await analyseAfter(tx, relation, rows.length);
  return ids;
}

async function storedRows<Table extends RuleTable>(
  tx: Transaction,
  planId: string,
  table: Table,
  rows: RuleRows[Table][],
): Promise<Columns[]> {
  const all: RuleRows[RuleTable][] = rows;
  const workerIds = await idsByKey(
    tx,
    planId,
    "Worker",
    all.flatMap((row) => ("workers" in row ? row.workers : row.worker)),
  );
  const jobIds = await idsByKey(
    tx,
    planId,
    "Job",
    all.flatMap((row) => ("job" in row ? row.job : [])),
  );
  const workerId = (key: string): number => {
    const id = workerIds.get(key);
    if (id === undefined) throw new InputError(fact("edit.planChanged"));
    return id;
  };
  return rows.map((row) => RULE_STORAGE[table].storedOf(row, workerId, jobIds));
}

async function idsByKey(tx: Transaction, planId: string, table: "Worker" | "Job", keys: string[]): Promise<Ids> {
  if (keys.length === 0) return new Map();
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT coalesce(json_agg(json_build_array("key", "id")), '[]')::text AS "json" FROM ${names([table])}
    WHERE "planId" = ${planId}::uuid AND "key" IN (SELECT json_array_elements_text(${JSON.stringify([...new Set(keys)])}::text::json))`;
  return new Map(JSON.parse(json) as [string, number][]);
}
