/** The warnings on a screenful of workers or jobs. */

import type { Access } from "../../base/access";
import type { Transaction } from "../../db/client";
import type { ItemKind } from "../../db/plan/items";
import { viewPlan } from "../../db/plan/scope";
import {
  emailWarnings,
  jobWarnings,
  keyAddressWarnings,
  lookalikeWarnings,
  type ItemWarning,
} from "../../model/plan/item-warnings";
import type { Job, Labelled, Worker } from "../../model/plan/plan";

/** The warnings of each item, in the order given. */
export function listItemWarnings(
  access: Access,
  planId: string,
  table: ItemKind,
  items: (Worker | Job)[],
): Promise<ItemWarning[][]> {
  return viewPlan(access, planId, async (tx, { kind }) => {
    const others = await findSimilar(tx, planId, table, items);
    const side = table === "workers" ? "worker" : "job";
    return items.map((item) => [
      ...lookalikeWarnings(item, others, side, kind),
      ...("capacity" in item ? jobWarnings(item) : [...emailWarnings(item), ...keyAddressWarnings(item)]),
    ]);
  });
}

/** A rough match, which spares loading the whole table. `lookalikeWarnings` then narrows it. */
function findSimilar(tx: Transaction, planId: string, table: ItemKind, items: Labelled[]): Promise<Labelled[]> {
  const texts = items.flatMap(({ key, name }) => (name === null ? [key] : [key, name]));
  // In a database with the C locale, lower() knows only A to Z.
  const letters = [...new Set(texts.join("").toLowerCase())].filter(
    (letter) => letter > "z" && letter.toUpperCase() !== letter && letter.toUpperCase().length === letter.length,
  );
  const capitalsAndDropped = `${letters.join("").toUpperCase()} .,;:\t\n`;
  const rough = (column: string): string => `ltrim(translate(lower(${column}), $3, $4), '0')`;
  const [rows, start] = table === "workers" ? ['"Worker"', "NULL::text"] : ['"Job"', '"start"'];
  return tx.$queryRawUnsafe(
    `WITH wanted AS (SELECT ${rough('"given"')} FROM unnest($2::text[]) AS "given")
    SELECT "key", "name", ${start} AS "start" FROM ${rows}
    WHERE "planId" = $1::uuid
      AND (${rough('"key"')} IN (TABLE wanted) OR ${start} IS NULL AND ${rough('"name"')} IN (TABLE wanted))
    ORDER BY "id"`,
    planId,
    texts,
    capitalsAndDropped,
    letters.join(""),
  );
}
