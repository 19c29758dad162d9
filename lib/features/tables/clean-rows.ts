/** Any of a plan's tables in its clean columns, a page at a time. */

import type { Access } from "../../base/access";
import { offsetOf, positionOf, type Page } from "../../base/paging";
import { fragments } from "../../db/client";
import { readRuleRows } from "../../db/plan/rule-tables";
import { viewPlan } from "../../db/plan/scope";
import { countPairs } from "../../db/plan/stored-pairs";
import { readRankingRows } from "../../db/plan/stored-rankings";
import { recordOf } from "../../files/write/records";
import { PLAN_TABLES, SCHEMAS, type RowTable } from "../../model/plan/fields";
import { isRuleTable } from "../../model/plan/rule-rows";
import type { Field, TableSchema } from "../../model/plan/table-schema";

const JOINS: Record<string, string> = {
  worker: `JOIN "Worker" AS worker ON worker."planId" = own."planId" AND worker."id" = own."workerId"`,
  job: `JOIN "Job" AS job ON job."planId" = own."planId" AND job."id" = own."jobId"`,
};

function valueSql({ property, type }: Field): string {
  if (type.kind === "reference") return `${property}."key"`;
  if (type.kind === "list") return `array_to_string(own."${property}", ';')`;
  if (type.kind === "choice") return `own."${property}"::text`;
  return type.default === undefined ? `nullif(own."${property}", '')` : `own."${property}"`;
}

/** Made of our own names alone. A table with no key is ordered by what it refers to, then by its other columns. */
function queryOf({ fields }: TableSchema): Record<"columns" | "joins" | "order", string> {
  const references = fields.filter(({ type }) => type.kind === "reference");
  const isPair = references.length > 1;
  const sorted = (isPair ? references : fields).map(
    (field) => `own."${field.property}${references.includes(field) ? "Id" : ""}"`,
  );
  return {
    columns: fields.map((field) => `${valueSql(field)} AS "${field.column}"`).join(", "),
    joins: references.map(({ property }) => JOINS[property]).join(" "),
    order: fields[0].type.kind === "key" ? `own."id"` : sorted.join(", "),
  };
}

/** A column with no default is left out where it is empty, since a program that is older than it expects none. */
function withoutUnset({ fields }: TableSchema, rows: Record<string, unknown>[]): object[] {
  const optional = fields.filter(({ type }) => type.default === undefined).map(({ column }) => column);
  if (optional.length === 0) return rows;
  const isSet = ([column, value]: [string, unknown]): boolean => value !== null || !optional.includes(column);
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(isSet)));
}

export function listRows(
  access: Access,
  planId: string,
  table: RowTable,
  page: number,
  size: number,
): Promise<Page<object>> {
  return viewPlan(access, planId, async (tx) => {
    const { raw, sql } = fragments();
    const { columns, joins, order } = queryOf(SCHEMAS[table]);
    const only = raw(table === "groups" ? `AND "isListed"` : "");
    const rows = sql`${raw(`"${PLAN_TABLES[table].relation}"`)} AS own WHERE "planId" = ${planId}::uuid ${only}`;
    const [{ total }] =
      table === "eligibility"
        ? [{ total: await countPairs(tx, planId) }]
        : await tx.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS "total" FROM ${rows}`;
    const position = positionOf(page, total, size);
    if (table === "rankings")
      return { ...position, items: await readRankingRows(tx, planId, offsetOf(position), size) };
    if (isRuleTable(table)) {
      const stored = await readRuleRows(tx, planId, table, { offset: offsetOf(position), limit: size });
      return { ...position, items: stored.map((row) => recordOf(SCHEMAS[table], { ...row })) };
    }
    const items = await tx.$queryRaw<Record<string, unknown>[]>`
      SELECT ${raw(columns)}
      FROM (SELECT * FROM ${rows} ORDER BY ${raw(order)} OFFSET ${offsetOf(position)} LIMIT ${size}) AS own
      ${raw(joins)} ORDER BY ${raw(order)}`;
    return { ...position, items: withoutUnset(SCHEMAS[table], items) };
  });
}
