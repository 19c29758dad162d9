import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import type { TimeOff } from "../../model/plan/plan";

/** Each table's columns in their clean form. */
export const COLUMNS = {
  workers: WORKER_TABLE.fields.map(({ column }) => column),
  jobs: JOB_TABLE.fields.map(({ column }) => column),
  groups: GROUP_TABLE.fields.map(({ column }) => column),
  eligibility: ["worker", "job", "rank"],
  "time-off": ["worker", "start", "end", "first_day", "last_day"],
  overrides: ["worker", "job", "rule"],
  settings: ["setting", "value"],
};

/** These stand last, and are written only where one of them is used. */
const RARE_COLUMNS = ["description", "first_day", "last_day"];

/** The columns that every export of a table has. */
export const usualColumns = (table: TableName): string[] =>
  COLUMNS[table].filter((column) => !RARE_COLUMNS.includes(column));

export function timeOffCells({ worker, start, end, first = "", last = "" }: TimeOff): string[] {
  return [worker, start, end, first, last];
}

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
