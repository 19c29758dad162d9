/** Kept columns as columns of an export. */
import {
  escaped,
  isSameText,
  keptColumnsOf,
  restrictionOf,
  valueIn,
  type KeptColumn,
} from "../../model/plan/kept-columns";
import type { Member } from "../../model/result/report";
import { markedHeader, type KeptRole } from "../common/kept-headers";
import type { Rows } from "./listing";

/** One plain word reads back as itself. Anything else has a semicolon, which says that each value is exact. */
function restrictionCell({ values }: KeptColumn): string {
  const isPlain = values.length === 1 && /^(\d+|(?!any|all$|every|open$|none$)\p{L}+)$/iu.test(values[0]);
  return isPlain ? values[0] : `${values.map(escaped).join("; ")}${values.length === 1 ? ";" : ""}`;
}

/** The workers' or the jobs' table, with what it has of kept columns moved out of `skills` into columns at its end. */
export function withKeptColumns([header, ...rows]: Rows, items: readonly { skills: string[] }[], role: KeptRole): Rows {
  const names = keptColumnsOf(items).map(({ name }) => name);
  if (names.length === 0) return [header, ...rows];
  const skillsAt = header.indexOf("skills");
  const widened = rows.map((cells, row) => {
    const rest = [...items[row].skills];
    const kept = names.map((name) => {
      const at = rest.findIndex((entry) => isSameText(restrictionOf(entry)?.name ?? "", name));
      const column = at === -1 ? null : restrictionOf(rest[at]);
      if (!column || (role === "keep" && column.values.length > 1)) return "";
      rest.splice(at, 1);
      return role === "keep" ? column.values[0] : restrictionCell(column);
    });
    return [...cells.with(skillsAt, rest.join(";")), ...kept];
  });
  return [[...header, ...names.map((name) => markedHeader(role, name))], ...widened];
}

/** A list of a result, with the kept values of the worker whose key is in column `keyAt`. One that is read back `isMarked`. */
export function withMembersColumns<Cell>(
  rows: (Cell | string)[][],
  workers: readonly Member[],
  { keyAt = 0, isMarked = false }: { keyAt?: number; isMarked?: boolean } = {},
): (Cell | string)[][] {
  const byKey = new Map<unknown, { skills: string[] }>(
    workers.flatMap(({ key, kept }) => (kept ? [[key, { skills: kept }]] : [])),
  );
  const names = keptColumnsOf([...byKey.values()]).map(({ name }) => name);
  if (names.length === 0) return rows;
  const cellOf = (key: unknown, name: string): string => valueIn(byKey.get(key) ?? { skills: [] }, name);
  return rows.map((cells, row) => [
    ...cells,
    ...names.map((name) => (row > 0 ? cellOf(cells[keyAt], name) : isMarked ? markedHeader("keep", name) : name)),
  ]);
}
