/** A merged cell is stored in its first place only. */
import { isHeaderWord } from "../common/meaning";

export interface Position {
  row: number;
  column: number;
}

export type Merge = [first: Position, last: Position];

type Rows = Map<number, string[]>;

/**
 * Gives each merged cell's value to the rows that it covers, and to the columns where it is data, such as leave over three
 * days. A title, a note and a band above a header stay single cells, which is how they are recognised.
 * `spend` is told of the work, so that huge merges are refused.
 */
export function fillMerges(
  rows: Rows,
  merges: Merge[],
  put: (row: number, column: number, value: string) => void,
  spend: (cells: number) => void,
): void {
  if (merges.length === 0) return;
  const tops: (number | undefined)[] = [];
  for (const [row, cells] of rows) cells.forEach((cell, column) => cell && (tops[column] ??= row));
  const left = tops.findIndex((top) => top !== undefined);
  const fill = ([first, last]: Merge, from: number, to: number): void => {
    const value = rows.get(first.row)?.[first.column];
    for (let row = first.row; value && row <= last.row; row++) {
      if (!rows.has(row)) spend(1);
      else for (let column = from; column <= to; column++) put(row, column, value);
    }
  };
  const isData = ([first, last]: Merge): boolean => {
    if (first.column <= left || last.column <= first.column) return false;
    // Data has a header above each of its columns.
    for (let column = first.column; column <= last.column; column++) {
      spend(1);
      if ((tops[column] ?? Infinity) >= first.row) return false;
    }
    const [cells, below] = [first.row, last.row + 1].map((row) => rows.get(row) ?? []);
    if (cells.length <= first.column + 1 && !cells.slice(0, first.column).some(Boolean)) return false;
    const label = cells[left] ?? "";
    const isOverHeader =
      (!below[left] || below[left] === label) &&
      new Set(below.slice(first.column, last.column + 1).filter(Boolean)).size > 1;
    return !(isOverHeader && (label === "" || isHeaderWord(label)));
  };
  for (const merge of merges) fill(merge, merge[0].column, merge[0].column);
  for (const merge of merges.filter(isData)) fill(merge, merge[0].column + 1, merge[1].column);
}
