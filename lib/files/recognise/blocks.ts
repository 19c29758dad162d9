/** People often keep a small second table below or beside the first. */
import { answerOf, isHeaderWord, meaningOf, numberOf } from "../common/meaning";
import type { Grid } from "../open/grid";
import { findRota, SURE_FIT } from "../rota-grid/find-rota";
import { isDistinct, type Column } from "./column";
import { sheetOf } from "./sheet";

/** A second table is looked for this far down. */
const SEARCHED_ROWS = 5000;
const COUNTED_ROWS = 20;
const MOST_BLOCKS = 8;
/** A wider sheet is one matrix. */
const WIDEST_SHEET = 1000;
const WIDEST_HEADER = 40;

/** The grid, or one for each table in it. Rows keep their numbers. */
export function blocksOf(grid: Grid): Grid[] {
  let width = 0;
  grid.forEachRow((cells) => {
    width = cells.length;
    return false;
  });
  const isWhole = width > WIDEST_SHEET || (findRota(grid, () => false)?.fit ?? 0) >= SURE_FIT;
  const blocks = isWhole ? [grid] : stackedIn(grid).flatMap(sideBySideIn);
  return blocks.map((block, at) =>
    at === 0 ? block : { ...block, name: `${grid.name}, table ${at + 1}`, hasOtherTabs: true },
  );
}

function stackedIn(grid: Grid): Grid[] {
  const starts: number[] = [];
  const headers = new Set<string>();
  let previous = 0;
  let gapEnd = 0;
  let fullRows = 0;
  /** How many rows of the current table have a number in each column. */
  let figures: number[] = [];
  grid.forEachRow((cells, row) => {
    const filled = cells.filter(Boolean);
    if (row > previous + 1) gapEnd = row;
    previous = row;
    if (filled.length < 2) return row < SEARCHED_ROWS;
    // A title may stand between the gap and the header.
    const mayBeHeader =
      (fullRows === 0 || row <= gapEnd + 1) && filled.length <= WIDEST_HEADER && !headers.has(filled.join());
    // Words in a column of numbers head another table, whatever they are.
    const breaksColumn = (): boolean =>
      gapEnd > 0 &&
      cells.some(
        (cell, at) =>
          cell !== "" && at < WIDEST_HEADER && figures[at] >= Math.max(2, Math.min(fullRows, COUNTED_ROWS) - 1),
      );
    const isHeader =
      mayBeHeader &&
      !filled.some((cell) => (answerOf(cell) ?? numberOf(cell)) !== undefined) &&
      (filled.filter(isHeaderWord).length > 1 || breaksColumn());
    if (isHeader) figures = [];
    else if (fullRows < COUNTED_ROWS)
      cells
        .slice(0, WIDEST_HEADER)
        .forEach((cell, at) => (figures[at] = (figures[at] ?? 0) + Number(/^\d/.test(cell))));
    if (isHeader && fullRows > 1 && (headers.size > 0 || fullRows > 2)) starts.push(gapEnd);
    if (isHeader) headers.add(filled.join());
    [fullRows, gapEnd] = [isHeader ? 1 : fullRows + 1, 0];
    return row < SEARCHED_ROWS && starts.length < MOST_BLOCKS;
  });
  if (starts.length === 0) return [grid];
  return [0, ...starts].map((first, at) => ({
    ...grid,
    forEachRow: (visit) =>
      grid.forEachRow((cells, row) => row < (starts[at] ?? Infinity) && (row < first || visit(cells, row))),
  }));
}

function sideBySideIn(grid: Grid): Grid[] {
  const { columns, headerRow } = sheetOf(grid, undefined);
  const isGap = ({ header, values }: Column): boolean => !header && values.length === 0;
  const start = columns.findIndex((column, at) => at > 2 && column.header && isGap(columns[at - 1]));
  const left = columns.slice(0, start).filter(({ header }) => header);
  const right = columns.slice(start);
  if (start === -1 || left.length < 2 || right.length < 2) return [grid];
  const hasLimit = right.slice(1).some(({ sense, isExact }) => isExact && ["capacity", "max_jobs"].includes(sense));
  const hasKey =
    right[0].content === "text" &&
    isDistinct(right[0]) &&
    ["job", "group", "post", "unknown", "name", "worker"].includes(right[0].sense);
  // The empty column may be just a spacer inside one list of jobs.
  const isOneList =
    meaningOf(left[0].header).concepts.includes("job") && left[0].values.length === right[0].values.length;
  if (!hasLimit || !hasKey || isOneList) return [grid];
  const part = (from: number, to?: number): Grid => ({
    ...grid,
    forEachRow: (visit) =>
      grid.forEachRow((cells, row) => {
        const own = cells.slice(from, to);
        return !own.some(Boolean) || (from > 0 && row < headerRow) || visit(own, row);
      }),
  });
  return [part(0, start), part(start)];
}
