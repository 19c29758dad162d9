/** A plan or a result as a file. */

import type { Access } from "../../base/access";
import { NotFoundError } from "../../base/errors";
import { byReading } from "../../base/order";
import { loadPlan } from "../../db/plan/content";
import type { TableName } from "../../files/common/table-columns";
import { spreadsheetCsvParts } from "../../files/write/csv";
import type { Export, Format } from "../../files/write/export";
import { calendarParts } from "../../files/write/ical";
import { jsonParts } from "../../files/write/json";
import { eligibilityMatrix, tableRows } from "../../files/write/plan-tables";
import type { Layout } from "../../files/write/layouts";
import { resultTable } from "../../files/write/table-rows";
import { planWorkbookParts, resultWorkbookParts } from "../../files/write/workbook";
import { wordedResult } from "../../model/result/result-facts";
import { loadKeptValues } from "../columns/column-edits";
import { getResult, getResultWithTables, NO_TABLES } from "../results/saved-results";

export async function exportPlan(access: Access, planId: string): Promise<Export> {
  const { record, plan } = await loadPlan(access, planId);
  return { name: record.name, format: "xlsx", body: planWorkbookParts(plan, record.kind) };
}

export async function exportTable(access: Access, planId: string, table: TableName, layout: Layout): Promise<Export> {
  const { record, plan } = await loadPlan(access, planId);
  const rows =
    table === "eligibility" && layout === "matrix" ? eligibilityMatrix(plan) : tableRows(plan, record.kind, table);
  return { name: `${record.name} ${table}`, format: "csv", body: spreadsheetCsvParts(rows) };
}

/** The tables that a result was made of, against which its proof can be checked. */
export async function exportResultTables(access: Access, planId: string, number: number): Promise<Export> {
  const { saved, tables } = await getResultWithTables(access, planId, number);
  if (!tables) throw new NotFoundError(NO_TABLES);
  const { kind, rota } = saved.report;
  const plan = { ...tables, shiftRules: { ...tables.shiftRules, zone: rota?.zone ?? tables.shiftRules.zone } };
  return { name: `${saved.plan.name} tables of result ${number}`, format: "xlsx", body: planWorkbookParts(plan, kind) };
}

/** JSON is the result with its proof, as `allot solve --json` prints it. `worker` narrows a calendar to one person. */
export async function exportResult(
  access: Access,
  planId: string,
  number: number,
  format: Format,
  { layout, worker }: { layout?: Layout; worker?: string } = {},
): Promise<Export> {
  const { plan, report: saved } = await getResult(access, planId, number);
  const report = format === "csv" || format === "xlsx" ? await loadKeptValues(access, planId, saved) : saved;
  const writers: Record<Format, () => Export["body"]> = {
    csv: () => spreadsheetCsvParts(resultTable(report, layout, byReading)),
    xlsx: () => resultWorkbookParts(report, layout),
    ics: () => calendarParts(report, { name: plan.name, source: plan.id, sequence: number, worker }),
    json: () => jsonParts(wordedResult(report)),
  };
  const name = `${plan.name} ${(format === "ics" && worker) || `result ${number}`}`;
  return { name, format, body: writers[format]() };
}
