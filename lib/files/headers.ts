import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../plan/fields";

/** Each table's columns in their clean form. */
export const COLUMNS = {
  workers: WORKER_TABLE.fields.map(({ column }) => column),
  jobs: JOB_TABLE.fields.map(({ column }) => column),
  groups: GROUP_TABLE.fields.map(({ column }) => column),
  eligibility: ["worker", "job", "rank"],
  "time-off": ["worker", "start", "end"],
  overrides: ["worker", "job", "rule"],
  settings: ["setting", "value"],
};

/** The columns that every export of a table has. Descriptions are written only where there are some. */
export const usualColumns = (table: TableName): string[] => COLUMNS[table].filter((column) => column !== "description");

export type TableName = keyof typeof COLUMNS;

export const TABLE_NAMES = Object.keys(COLUMNS) as TableName[];

/** A table as it was understood, in the clean columns. */
export interface TablePreview {
  file: string;
  table: TableName;
  columns: string[];
  firstRows: string[][];
  rowCount: number;
}
