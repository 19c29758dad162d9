/** Reads the columns that are kept with each person, and those that say who a job is for. Each cell gives its entry. */
import { InputError } from "../../base/errors";
import { keptCellName, labelFor, readColumnName } from "../../model/plan/kept-cells";
import { isSameText, keptColumnsOf, restrictionEntry, unescaped } from "../../model/plan/kept-columns";
import type { Worker } from "../../model/plan/plan";
import { valuesIn } from "../../model/plan/restrictions";
import { readCell } from "../../model/plan/table-schema";
import { fact, listFirst, quoted } from "../../wording/fact";
import type { RowPlace, Table } from "../assemble/table";
import { columnHeaded, roleMarkedIn, type KeptRole } from "../common/kept-headers";
import type { CellReader } from "./item-rows";

const MOST_NAMED = 5;

/** Two columns of one name would overwrite each other. */
function namedColumns(table: Table, role: KeptRole): { name: string; index: number; header: string }[] {
  const names = new Set<string>();
  return table.columns(role).flatMap((column) => {
    const { index, header } = column;
    const place = { file: table.file, row: table.sheet.headerRow || undefined };
    try {
      const name = readColumnName(columnHeaded(column));
      if (names.has(name.toLowerCase())) throw new InputError(fact("columns.twice", { name: quoted(name) }));
      names.add(name.toLowerCase());
      return { name, index, header };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      table.problems.error(place, error.fact);
      return [];
    }
  });
}

/** A column that the plan has already keeps its spelling. */
export function keptReaders(table: Table, workers: readonly Worker[]): CellReader[] {
  const columns = namedColumns(table, "keep");
  const kept = columns.length > 0 ? keptColumnsOf(workers) : [];
  return columns.map((column) => {
    const { name } = kept.find((each) => isSameText(each.name, column.name)) ?? column;
    return [keptCellName(name), (cells) => labelFor(name, cells[column.index] ?? "")];
  });
}

export function restrictionReaders(table: Table, workers: readonly Worker[]): CellReader[] {
  const columns = namedColumns(table, "only_for");
  const kept = columns.length > 0 ? keptColumnsOf(workers) : [];
  return columns.map(({ name, index, header }) => {
    const column = kept.find((each) => isSameText(each.name, name)) ?? { name, values: [] };
    const known = new Set(column.values.map((value) => value.toLowerCase()));
    const isMarked = roleMarkedIn(header) !== undefined;
    if (!isMarked)
      table.problems.warn({ file: table.file }, fact("columns.readAsRestriction", { header: quoted(header) }));
    if (known.size === 0 && workers.length > 0)
      table.problems.warn({ file: table.file }, fact("columns.notKept", { name: quoted(name) }));
    const read = (cells: string[], place: RowPlace): string => {
      const cell = cells[index] ?? "";
      // An export lists each value as it stands, with semicolons.
      const isExact = isMarked && table.isClean && cell.includes(";");
      const values = isExact
        ? cell.split(";").flatMap((value) => unescaped(value.trim()) || [])
        : readCell(name, (text) => valuesIn(text, column), cell);
      const unknown = values.filter((value) => !known.has(value.toLowerCase()));
      // A range may well take in a year that nobody is in.
      const isDoubtful = unknown.length === values.length || unknown.some((value) => !/\d$/.test(value));
      if (known.size > 0 && unknown.length > 0 && isDoubtful)
        table.problems.warn(
          place,
          fact("columns.unknownValues", { name, values: listFirst(unknown, MOST_NAMED, quoted) }),
        );
      return restrictionEntry({ name: column.name, values });
    };
    return [keptCellName(name), read];
  });
}
