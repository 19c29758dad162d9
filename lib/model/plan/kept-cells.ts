/** Kept columns as cells of a row, beside the clean columns: in files, and in the editing table. */
import { InputError } from "../../base/errors";
import { fact, quoted } from "../../wording/fact";
import { readOptionalText, tidy } from "./cells";
import {
  columnNameOf,
  inOrder,
  isRestriction,
  isSameText,
  KEPT_LIMITS,
  keptLabel,
  oneLine,
  plainSkills,
  restrictionOf,
  unescaped,
  valueIn,
} from "./kept-columns";
import { readCell } from "./table-schema";

type Cells = Partial<Record<string, string>>;

/** No clean column's name starts so. */
const PREFIX = "=";
/** Among skills, `Class =` empties that column. */
const EMPTIED = " =";

/** What a kept column's cell is called among a row's cells. */
export const keptCellName = (column: string): string => `${PREFIX}${column}`;

const keptCellsIn = (cells: Cells): [column: string, cell: string][] =>
  Object.entries(cells).flatMap(([name, cell]): [string, string][] =>
    name.startsWith(PREFIX) && cell !== undefined ? [[name.slice(PREFIX.length), cell]] : [],
  );

export function readColumnName(text: string): string {
  const name = columnNameOf(tidy(text));
  if (name === "" || name.length > KEPT_LIMITS.columnName || /\p{Cc}/u.test(name))
    throw new InputError(fact("columns.badName", { name: quoted(text), longest: KEPT_LIMITS.columnName }));
  return name;
}

/** A worker's cell as its label, or "" if it is empty. */
export function labelFor(column: string, cell: string): string {
  const value = readCell(column, readOptionalText, oneLine(tidy(cell)));
  return value === null ? "" : keptLabel(readColumnName(column), value);
}

/**
 * The cells with their kept ones moved into `skills`. A column that they do not give stays as it is in `before`, and so
 * do the ordinary skills. `entryOf` makes a cell into its entry.
 */
export function withKeptInSkills(
  before: readonly string[],
  cells: Cells,
  entryOf: (column: string, cell: string) => string = (_, entry) => entry,
): Cells {
  const kept = keptCellsIn(cells);
  if (
    kept.length === 0 &&
    (cells.skills === undefined || !(cells.skills.includes(EMPTIED) || before.some(isRestriction)))
  )
    return cells;
  const typed = cells.skills?.split(";").map((skill) => skill.trim());
  const listed = typed?.filter((entry) => !entry.endsWith(EMPTIED)) ?? plainSkills({ skills: before });
  for (const entry of typed ?? [])
    if (entry.endsWith(EMPTIED)) kept.push([unescaped(entry.slice(0, -EMPTIED.length)), ""]);
  const given = [...listed, ...kept.map(([column, cell]) => entryOf(column, cell))].filter(Boolean);
  const names = [
    ...kept.map(([column]) => columnNameOf(column)),
    ...given.flatMap((entry) => restrictionOf(entry)?.name ?? []),
  ];
  const staying = before.filter((entry) => {
    const column = restrictionOf(entry);
    return column && !names.some((name) => isSameText(name, column.name));
  });
  return { ...cells, skills: inOrder([...given, ...staying]).join(";") };
}

/** A row as the editing table has it: the ordinary skills alone, and a cell for each of these columns. */
export const keptApart = (item: { skills: readonly string[] }, columns: readonly string[]): Cells => ({
  skills: plainSkills(item).join(";"),
  ...Object.fromEntries(columns.map((column) => [keptCellName(column), valueIn(item, column)])),
});

export const keptColumnsIn = (cells: Cells): string[] => keptCellsIn(cells).map(([column]) => column);

/** Whether nothing was lost, and the ordinary skills are as they were or are given for the first time. */
export function onlyAddsColumns(before: readonly string[], after: readonly string[]): boolean {
  const [plainBefore, plainAfter] = [before, after].map((skills) => plainSkills({ skills }).length);
  return before.every((entry) => after.includes(entry)) && (plainBefore === 0 || plainBefore === plainAfter);
}
