import type { Shape } from "../mapping";
import { prepareCheckboxes } from "../shapes/checkboxes";
import { prepareChoices } from "../shapes/choices";
import { prepareList } from "../shapes/list";
import { prepareMatrix } from "../shapes/matrix";
import { preparePairs } from "../shapes/pairs";
import type { Table } from "../shapes/table";
import type { Draft } from "./draft";

/** Each looks its sheet over and asks what it must, and gives the reading itself to run later. Null after a question. */
const PREPARERS: Partial<Record<Shape, (table: Table, draft: Draft) => (() => void) | null>> = {
  pairs: preparePairs,
  choices: prepareChoices,
  matrix: prepareMatrix,
  list: prepareList,
  checkboxes: prepareCheckboxes,
};

/** Reads the sheets that say who can do what. All are looked over first, since a score counts from the top one of any. */
export function readPairs(tables: Table[], draft: Draft): void {
  // Headers and whole cells name jobs beyond doubt, which helps to split the lists that follow.
  const ordered = tables.toSorted((a, b) => Number(a.mapping.shape === "list") - Number(b.mapping.shape === "list"));
  for (const read of ordered.map((table) => PREPARERS[table.mapping.shape]?.(table, draft))) read?.();
}
