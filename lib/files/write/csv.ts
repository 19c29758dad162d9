import Papa from "papaparse";
import { guardCell } from "../formula-guard";
import type { Rows } from "./rows";

/** Formula-safe CSV, as a terminal and other programs like it. */
export function plainCsv(rows: Rows, newline: string = "\n"): string {
  // Excel in some countries splits at semicolons, and could find a formula after one that is not quoted.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return (
    Papa.unparse(
      rows.map((cells) => cells.map(guardCell)),
      { newline, quotes },
    ) + newline
  );
}

/** Excel reads UTF-8 only after a byte-order mark. */
export const spreadsheetCsv = (rows: Rows): string => `\ufeff${plainCsv(rows, "\r\n")}`;
