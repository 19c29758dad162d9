export type Rows = string[][];

/** Rows that may be made only as they are asked for, so that a large table can be written a part at a time. */
export interface Listing<Row = string[]> {
  length: number;
  slice(from?: number, to?: number): Row[];
}

const CELLS_A_PART = 5000;

export function lazily(header: string[], count: number, rowAt: (at: number) => string[]): Listing {
  const length = count + 1;
  const slice = (from: number = 0, to: number = length): Rows =>
    Array.from({ length: Math.min(to, length) - from }, (_, at) => (from + at === 0 ? header : rowAt(from + at - 1)));
  return { length, slice };
}

/** The rows from `from` up to `to`, a few milliseconds' worth at a time. */
export function* partsOf<Cell>(rows: Listing<Cell[]>, from: number = 0, to: number = rows.length): Generator<Cell[][]> {
  const size = Math.ceil(CELLS_A_PART / (rows.slice(0, 1).at(0)?.length || 1));
  for (let at = from; at < to; at += size) yield rows.slice(at, Math.min(to, at + size));
}
