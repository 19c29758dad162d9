import { appendTo } from "../../base/lists";
import type { Role, Shape } from "../common/mapping";
import type { Place } from "../common/problems";
import type { Grid } from "../open/grid";

/** A table that a rota's grid stands for. Its grid has no header row, and keeps the name and row numbers of the rota's. */
export interface DerivedTable {
  grid: Grid;
  shape: Shape;
  roles: Role[];
}

export type DerivedRow = [place: Required<Place>, ...cells: string[]];

/** One for each sheet that the rows come from. */
export function tablesFrom(shape: Shape, roles: Role[], rows: DerivedRow[]): DerivedTable[] {
  const byFile = new Map<string, DerivedRow[]>();
  for (const row of rows) appendTo(byFile, row[0].file, row);
  return [...byFile].map(([name, own]) => ({
    shape,
    roles,
    grid: { name, forEachRow: (visit) => void own.some(([{ row }, ...cells]) => visit(cells, row) === false) },
  }));
}
