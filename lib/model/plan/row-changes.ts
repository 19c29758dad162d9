/** A change to many rows of the workers' or the jobs' table, as the browser and the store both know it. */
import { InputError } from "../../base/errors";
import type { ExpectedValues } from "../../base/expected-values";
import { fact } from "../../wording/fact";

export interface RowChange {
  /** Null adds a row. */
  id: number | null;
  cells: Record<string, string>;
  expected: ExpectedValues;
}

/** A row as the table shows it: its text by column name. */
export interface ShownRow {
  id: number;
  cells: Partial<Record<string, string>>;
}

/** docs/tables.md states it. */
export const MOST_ROWS = 500;

export function assertFewRows(count: number): void {
  if (count > MOST_ROWS)
    throw new InputError(fact("rows.tooMany", { most: MOST_ROWS, byImport: fact("add.byImport") }));
}
