/** Adds workers or jobs from typed or pasted lines. Each stands alone, so one that is refused does not stop the rest. */

import type { Access } from "../../base/access";
import { ForbiddenError, InputError, NotFoundError } from "../../base/errors";
import { ITEM_TABLES, type ItemKind } from "../../db/plan/items";
import { tidy } from "../../model/plan/cells";
import { withColumnLabel } from "../../model/plan/table-schema";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { capitalise } from "../../wording/words";
import { saveItem } from "./item-edits";
import { listItemWarnings } from "./row-warnings";

export interface RefusedLine {
  text: string;
  reason: string;
}

export interface AddedItems {
  added: string[];
  refused: RefusedLine[];
  /** About the first few of those added. */
  warnings: string[];
}

const MOST_LINES = 500;
const MOST_WARNINGS = 3;
const BY_IMPORT = fact("add.byImport");

export async function addItems(access: Access, planId: string, table: ItemKind, lines: string[]): Promise<AddedItems> {
  if (lines.length > MOST_LINES)
    throw new InputError(fact("add.tooManyLines", { mostLines: MOST_LINES, byImport: BY_IMPORT }));
  const { fields, blank } = ITEM_TABLES[table];
  const { column } = fields[0];
  const added: string[] = [];
  const refused: RefusedLine[] = [];
  for (const text of lines.map(tidy)) {
    try {
      if (/[\t\n]/.test(text)) throw new InputError(fact("add.severalCells", { byImport: BY_IMPORT }));
      await saveItem(access, planId, table, null, { [column]: text });
      added.push(text);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof NotFoundError || error instanceof ForbiddenError)
        throw error;
      refused.push({ text, reason: capitalise(word(withColumnLabel(error.fact, () => fact("cell.theName")))) });
    }
  }
  const warnings = await listItemWarnings(
    access,
    planId,
    table,
    added.map((key) => blank(key)),
  );
  return {
    added,
    refused,
    warnings: warnings
      .flat()
      .slice(0, MOST_WARNINGS)
      .map((warning) => word(warning.fact)),
  };
}
