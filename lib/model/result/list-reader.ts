/** Reads a few rows of a result's lists, whether the whole report is at hand or only its chunks are. */
import { offsetOf, PAGE_SIZE, positionOf, type Page } from "../../base/paging";
import { LISTS, type ListName, type Rows } from "./result-lists";
import { matching, type Names, type View } from "./view";

/** The rows that a search finds, each with the number of its partners. */
export interface Matches {
  positions: number[];
  partners: number[];
}

export interface ListReader {
  /** Knows at least those who are in the rows that have been read. */
  names: Names;
  lengthOf: (list: ListName) => number;
  rowsAt: <Name extends ListName>(list: Name, positions: number[]) => Promise<Rows[Name][]>;
  /** Keys that the list does not have are left out. */
  positionsOf: (list: "byWorker" | "jobs", keys: string[]) => Promise<number[]>;
  search: (list: "byWorker" | "byJob" | "jobs", text: string) => Promise<Matches>;
  /** The most partners that the rows have, the highest first, for as many rows as a page can hold. */
  mostPartners: (list: "byWorker" | "byJob") => number[];
}

export const mostPartnersIn = (rows: Rows["byJob"][]): number[] => [
  ...Uint32Array.from(rows, ({ pairs }) => pairs.length)
    .sort()
    .slice(-PAGE_SIZE)
    .reverse(),
];

/** A page of the list, or of just the rows at `among`. */
export async function readPage<Name extends ListName>(
  reader: ListReader,
  list: Name,
  page: number,
  size: number,
  among?: number[],
): Promise<Page<Rows[Name]>> {
  const position = positionOf(page, among?.length ?? reader.lengthOf(list), size);
  const from = offsetOf(position);
  const length = Math.min(size, position.total - from);
  const positions = among?.slice(from, from + size) ?? Array.from({ length }, (_, at) => from + at);
  return { ...position, items: await reader.rowsAt(list, positions) };
}

export function readerOf(view: View): ListReader {
  const made = new Map<ListName, unknown[]>();
  const rowsOf = <Name extends ListName>(list: Name): Rows[Name][] => {
    if (!made.has(list)) made.set(list, LISTS[list].rowsOf(view));
    return made.get(list) as Rows[Name][];
  };
  return {
    names: view,
    lengthOf: (list) => rowsOf(list).length,
    rowsAt: async (list, positions) => positions.map((at) => rowsOf(list)[at]),
    async positionsOf<Name extends ListName>(list: Name, keys: string[]) {
      const positions = new Map(rowsOf(list).map((row, at) => [LISTS[list].keyOf?.(row), at]));
      return keys.flatMap((key) => positions.get(key) ?? []);
    },
    async search<Name extends ListName>(list: Name, text: string) {
      const members = rowsOf(list).map((row) => LISTS[list].searched?.(row, view) ?? []);
      const matches = matching(text);
      const positions = [...members.keys()].filter((at) => members[at].some(matches));
      return { positions, partners: positions.map((at) => members[at].length - 1) };
    },
    mostPartners: (list) => mostPartnersIn(rowsOf(list)),
  };
}
