/** Cells copied from a spreadsheet, and what they change in a table. */
import Papa from "papaparse";
import { InputError } from "@/lib/base/errors";
import { tidy } from "@/lib/model/plan/cells";
import { isSameText } from "@/lib/model/plan/kept-columns";
import { assertFewRows, type RowChange, type ShownRow } from "@/lib/model/plan/row-changes";
import { fact } from "@/lib/wording/fact";
import type { ItemColumn } from "./item-columns";
import { changeOf } from "./row-change";

export interface Block {
  columns: ItemColumn[];
  lines: string[][];
}

/** `columns` are those from the cell that was pasted into, rightwards. A first line of their headings is left out. */
export function readBlock(text: string, columns: ItemColumn[]): Block {
  const plain = text.replace(/\r\n?/g, "\n").replace(/\n+$/, "");
  const options = { delimiter: "\t", newline: "\n" } as const;
  const parsed = Papa.parse<string[]>(plain, options);
  // A sheet quotes a cell of several lines, but leaves a name that merely starts with a quotation mark as it is.
  const { data } = parsed.errors.length > 0 ? Papa.parse<string[]>(plain, { ...options, fastMode: true }) : parsed;
  const isHeading = (cell: string, at: number): boolean =>
    at < columns.length && [columns[at].label, columns[at].name].some((name) => isSameText(name, tidy(cell)));
  const lines = data.slice(Number(data.length > 1 && data[0].every(isHeading)));
  assertFewRows(lines.length);
  const width = Math.max(...lines.map((line) => line.length));
  if (width > columns.length)
    throw new InputError(fact("rows.tooWide", { width, room: columns.length, column: columns[0].label }));
  return { columns: columns.slice(0, width), lines };
}

/** Lines past the last of `rows` are added, which takes their keys. */
export function changesOf({ columns, lines }: Block, key: ItemColumn, rows: ShownRow[]): RowChange[] {
  const isKept = (line: string[], at: number): boolean => at < rows.length || line.some((cell) => tidy(cell) !== "");
  const changes = lines.filter(isKept).map((line, at) => changeOf(rows.at(at), key, columns, line));
  const over = changes.length - rows.length;
  if (over > 0 && columns[0].name !== key.name) throw new InputError(fact("rows.tooLong", { over, column: key.label }));
  return changes;
}

/** The column of each cell that has a value, and would get another. */
export const replacedBy = (changes: RowChange[]): string[] =>
  changes.flatMap(({ cells, expected }) =>
    Object.keys(cells).filter((name) => ![cells[name], ""].includes(expected[name][0])),
  );
