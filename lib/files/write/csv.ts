import Papa from "papaparse";
import { guardCell } from "../common/formula-guard";
import { partsOf, type Listing } from "./listing";

/** Formula-safe CSV, as a terminal and other programs like it. */
export function plainCsv(rows: Listing, newline: string = "\n"): string {
  // Excel in some countries splits at semicolons, and could find a formula after one that is not quoted.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return (
    Papa.unparse(
      rows.slice().map((cells) => cells.map(guardCell)),
      { newline, quotes },
    ) + newline
  );
}

/** Excel reads UTF-8 only after a byte-order mark. */
export function* spreadsheetCsvParts(rows: Listing): Generator<string> {
  yield "\ufeff";
  for (const part of partsOf(rows)) yield plainCsv(part, "\r\n");
}

export const spreadsheetCsv = (rows: Listing): string => [...spreadsheetCsvParts(rows)].join("");
