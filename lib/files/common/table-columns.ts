import { byTable, SCHEMAS, type RowTable } from "../../model/plan/fields";
import type { TimeOff } from "../../model/plan/plan";
import { SETTINGS } from "../../model/plan/settings";
import { cellsOf, type Field } from "../../model/plan/table-schema";
import { isNumeric } from "../../model/plan/value-types";

export type TableName = RowTable | "settings";

const columnsWhere = (test: (field: Field) => unknown): Record<TableName, string[]> => ({
  ...byTable((table) => SCHEMAS[table].fields.filter(test).map(({ column }) => column)),
  settings: ["setting", "value"],
});

/** Each table's columns in their clean form. */
export const COLUMNS = columnsWhere(() => true);

export const REQUIRED_COLUMNS = columnsWhere(({ isRequired }) => isRequired);

const USUAL_COLUMNS = columnsWhere(({ isRare }) => !isRare);

/** The columns that every export of a table has. */
export const usualColumns = (table: TableName): string[] => [...USUAL_COLUMNS[table]];

/** The columns of any table that hold numbers. */
export const NUMBER_COLUMNS = Object.values(SCHEMAS).flatMap(({ fields }) =>
  fields.filter(({ type }) => isNumeric(type)).map(({ column }) => column),
);

/** The rows that the settings table can have. `kind` is no setting of a plan, but says what a new plan is about. */
export const SETTING_ROWS = SETTINGS.map(({ name }) => name).toSpliced(1, 0, "kind");

/** Set to `warn` in the export of a plan that has outlived some of its rules, wishes or history, so that it is read again. */
export const OUTDATED_ROWS = "outdated_rows";

/** The usual ones, and the rare ones that a sheet with these roles fills in. */
export const timeOffColumns = (roles: readonly string[]): string[] =>
  SCHEMAS["time-off"].fields
    .filter(({ isRare, column, goesWith }) => !isRare || roles.some((role) => role === column || role === goesWith))
    .map(({ column }) => column);

export const timeOffCells = (spell: TimeOff, columns: string[]): string[] =>
  cellsOf(SCHEMAS["time-off"], { ...spell }).filter((_, at) => columns.includes(COLUMNS["time-off"][at]));

export const TABLE_NAMES = Object.keys(COLUMNS) as TableName[];

/** A table as it was understood, in the clean columns. */
export interface TablePreview {
  file: string;
  table: TableName;
  columns: string[];
  firstRows: string[][];
  rowCount: number;
}
