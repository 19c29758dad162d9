import { z } from "zod";
import type { Access } from "../../base/access";
import { spreadsheetCsvParts } from "../../files/write/csv";
import type { Export } from "../../files/write/export";
import { workbookParts, type Sheet, type Values } from "../../files/write/xlsx";
import { textOf } from "../../model/plan/value-types";
import { getHours, type Hours } from "./hours";
import { budgetRecords, budgetSchema, dutyRecord, dutySchema, personRecords, personSchema } from "./hours-records";
import { datesOf, periodSchema } from "./period";

export const hoursExportSchema = periodSchema.extend({
  format: z.enum(["csv", "xlsx"]).default("csv"),
  table: z.enum(["people", "shifts"]).default("people").describe("For CSV. The workbook has both, and the budgets."),
});

function rowsOf({ shape }: z.ZodObject, records: Record<string, unknown>[]): Values {
  const columns = Object.keys(shape);
  const cellOf = (value: unknown): string | number => (typeof value === "number" ? value : textOf(value));
  return [columns, ...records.map((record) => columns.map((column) => cellOf(record[column])))];
}

/** With a column for each type, where any shift has one. */
function peopleRows(hours: Hours): Values {
  const records = personRecords(hours);
  const rows = rowsOf(personSchema.omit({ by_type: true }), records);
  if (!hours.types.some(Boolean)) return rows;
  const headers = hours.types.map((type) => `hours: ${type || "no type"}`);
  return rows.map((cells, at) => [
    ...cells,
    ...(at === 0 ? headers : records[at - 1].by_type.map((each) => each.hours)),
  ]);
}

export async function exportHours(
  access: Access,
  planId: string,
  { format, table, ...days }: z.output<typeof hoursExportSchema>,
): Promise<Export> {
  const hours = await getHours(access, planId, days);
  const { first, last } = datesOf(hours.period);
  const shiftRows = (): Values => rowsOf(dutySchema, hours.duties.map(dutyRecord));
  const isList = format === "csv" && table === "shifts";
  const name = `${hours.planName} hours ${isList ? "by shift " : ""}${first} to ${last}`;
  if (format === "csv") return { name, format, body: spreadsheetCsvParts(isList ? shiftRows() : peopleRows(hours)) };
  const sheets: Sheet[] = [
    ["people", peopleRows(hours)],
    ["shifts", shiftRows()],
  ];
  if (hours.budgets.length > 0) sheets.push(["budgets", rowsOf(budgetSchema, budgetRecords(hours))]);
  return { name, format, body: workbookParts(sheets) };
}
