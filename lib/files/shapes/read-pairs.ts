import type { Draft } from "../assemble/draft";
import type { Table } from "../assemble/table";
import type { Shape } from "../common/mapping";
import { isWeekday } from "../common/dates";
import { prepareAvailability } from "./availability";
import { prepareCheckboxes } from "./checkboxes";
import { prepareChoices } from "./choice-columns";
import { omitReplacedAnswers } from "./later-answers";
import { prepareList } from "./list";
import { prepareMatrix } from "./matrix";
import { preparePairs } from "./pair-list";

/** Each scans its sheet, and returns a function that reads it later, or null if it had to ask the user something. */
const PREPARERS: Partial<Record<Shape, (table: Table, draft: Draft) => (() => void) | null>> = {
  pairs: preparePairs,
  choices: prepareChoices,
  matrix: prepareMatrix,
  list: prepareList,
  checkboxes: prepareCheckboxes,
  availability: prepareAvailability,
};

/**
 * Reads the sheets that say who can do what. All are scanned first, since ranks count down from the top score of all.
 */
export function readPairs(tables: Table[], draft: Draft): void {
  nameWeeks(tables, draft);
  omitReplacedAnswers(tables, draft);
  // Headers and whole cells name jobs beyond doubt, which helps to split the lists that follow.
  const ordered = tables.toSorted((a, b) => Number(a.mapping.shape === "list") - Number(b.mapping.shape === "list"));
  for (const read of ordered.map((table) => PREPARERS[table.mapping.shape]?.(table, draft))) read?.();
}

/** Where a workbook has a sheet for each week, the Monday of one is not the Monday of the next. */
function nameWeeks(tables: Table[], { jobs }: Draft): void {
  const firstDayOf = (table: Table): string | undefined => {
    const label =
      table.mapping.people === "rows" && table.sheet.grid.tab ? table.columns("cell").at(0)?.label : undefined;
    return label && !/\d/.test(label) && isWeekday(label.split(" ")[0]) && jobs.find(label) === "unknown"
      ? label
      : undefined;
  };
  const peopleOf = ({ sheet, mapping }: Table): string[] =>
    sheet.columns[mapping.roles.findIndex((role) => ["worker", "name", "email"].includes(role))]?.values ?? [];
  const weekly = tables.filter(firstDayOf);
  // Sheets for different teams share their days, and not their people.
  const overlap = (a: Table, b: Table): boolean =>
    a !== b && firstDayOf(a) === firstDayOf(b) && peopleOf(a).some((person) => peopleOf(b).includes(person));
  for (const table of weekly)
    if (weekly.some((other) => overlap(table, other))) table.jobPrefix = `${table.sheet.grid.tab} `;
}
