import Papa from "papaparse";
import { guardCell } from "../common/formula-guard";
import { partsOf, type Listing } from "./listing";

/** A number needs no guard, so a negative one stays a number. */
type Cells = Listing<(string | number)[]>;

/** Formula-safe CSV, as a terminal and other programs like it. */
export function plainCsv(rows: Cells, newline: string = "\n"): string {
  // Excel in some countries splits at semicolons, and could find a formula after one that is not quoted.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return (
    Papa.unparse(
      rows.slice().map((cells) => cells.map((cell) => (typeof cell === "number" ? String(cell) : guardCell(cell)))),
      { newline, quotes },
    ) + newline
  );
}

/** Excel reads UTF-8 only after a byte-order mark. */
export function* spreadsheetCsvParts(rows: Cells): Generator<string> {
  yield "\ufeff";
  for (const part of partsOf(rows)) yield plainCsv(part, "\r\n");
}

export const spreadsheetCsv = (rows: Listing): string => [...spreadsheetCsvParts(rows)].join("");
