import { z } from "zod";
import { InputError } from "../base/errors";
import { erase } from "../features/erasure/erase";
import { exportPlan, exportTable } from "../features/exports/exports";
import { listRows } from "../features/tables/clean-rows";
import { removeItem } from "../features/tables/item-edits";
import { COLUMNS, TABLE_NAMES } from "../files/common/table-columns";
import type { ImportMode } from "../files/read-plan";
import type { TableFile } from "../files/recognise/recognise";
import { plainCsv } from "../files/write/csv";
import { ROW_TABLES, type RowTable } from "../model/plan/fields";
import { isRuleTable } from "../model/plan/rule-rows";
import { textOf } from "../model/plan/value-types";
import { downloadOf } from "../web/download";
import { fact } from "../wording/fact";
import { capitalise } from "../wording/words";
import { asAsked, endpoint, pageSchema, pagingSchema, type Endpoint } from "./endpoint";
import { importSchema, runImport } from "./import-endpoints";
import { revisionSchema } from "./plan-endpoints";
import { ROW_SCHEMAS } from "./schemas";

/** Such as: TimeOff. */
const titleOf = (table: RowTable): string => table.split("-").map(capitalise).join("");

/** Rows go through the importer as a clean file, so they get its checks and its undo. */
function fileOf(table: RowTable, rows: Record<string, unknown>[]): TableFile {
  const given = COLUMNS[table].filter((column) => rows.length === 0 || rows.some((row) => column in row));
  // In a file an empty cell clears a value, which a row that says nothing of it must not do. Rows with no key are written whole.
  const needed = table === "time-off" || table === "rankings" || isRuleTable(table) ? [] : given;
  const gap = rows.findIndex((row) => needed.some((column) => !(column in row)));
  if (gap !== -1) {
    const missing = needed.find((column) => !(column in rows[gap]));
    throw new InputError(fact("rows.missingColumn", { gap, missing: missing ?? null }));
  }
  const cells = rows.map((row) => given.map((column) => textOf(row[column])));
  return { name: table, table, bytes: new TextEncoder().encode(plainCsv([given, ...cells])) };
}

function endpointsOf(table: RowTable): Endpoint[] {
  const path = `/plans/{planId}/${table}`;
  const row = ROW_SCHEMAS[table] as z.ZodType<Record<string, unknown>, object>;
  const writing = (method: "POST" | "PUT", mode: ImportMode, summary: string): Endpoint =>
    endpoint({
      id: `${mode}${titleOf(table)}`,
      method,
      path,
      summary,
      body: z.strictObject({ rows: row.array(), revision: revisionSchema }),
      answer: importSchema,
      handle: (access, { params: { planId }, body: { rows, revision } }) =>
        runImport(access, [fileOf(table, rows)], { planId, mode, confirm: { revision } }),
    });
  return [
    endpoint({
      id: `list${titleOf(table)}`,
      method: "GET",
      path,
      summary: `The ${table} table`,
      query: pagingSchema,
      answer: pageSchema(row),
      handle: async (access, { params, query: { page, size } }) =>
        asAsked(await listRows(access, params.planId, table, page, size), page),
    }),
    writing("POST", "merge", `Add or update rows of the ${table} table`),
    writing("PUT", "replace", `Replace the ${table} table`),
  ];
}

export const TABLE_ENDPOINTS: Endpoint[] = [
  ...ROW_TABLES.flatMap(endpointsOf),
  endpoint({
    id: "removeWorker",
    method: "DELETE",
    path: "/plans/{planId}/workers/{key}",
    summary: "Remove a worker, or with erase=true erase them from saved results too",
    query: z.strictObject({ erase: z.enum(["true", "false"]).default("false") }),
    handle: (access, { params: { planId, key }, query }) =>
      query.erase === "true" ? erase(access, planId, key) : removeItem(access, planId, "workers", key),
  }),
  endpoint({
    id: "removeJob",
    method: "DELETE",
    path: "/plans/{planId}/jobs/{key}",
    summary: "Remove a job",
    handle: (access, { params }) => removeItem(access, params.planId, "jobs", params.key),
  }),
  endpoint({
    id: "exportPlan",
    method: "GET",
    path: "/plans/{planId}/export",
    summary: "The plan as a workbook, or one table as CSV",
    query: z.strictObject({
      table: z.enum(TABLE_NAMES).optional(),
      layout: z.enum(["list", "matrix"]).default("list"),
    }),
    formats: ["xlsx", "csv"],
    handle: async (access, { params: { planId }, query: { table, layout } }) =>
      downloadOf(await (table ? exportTable(access, planId, table, layout) : exportPlan(access, planId))),
  }),
];
