import { toast } from "sonner";
import type { ItemKind } from "@/lib/db/plan/items";
import { changeRows } from "@/lib/features/tables/actions";
import type { RowChange, ShownRow } from "@/lib/model/plan/row-changes";
import type { Reply } from "@/lib/web/reply";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { count, type Noun } from "@/lib/wording/words";
import type { ItemColumn } from "./item-columns";

/** One page of the table. */
export interface ShownTable {
  planId: string;
  table: ItemKind;
  noun: Noun;
  /** Those that take text, with the key first. */
  columns: ItemColumn[];
  rows: ShownRow[];
}

/** Next.js refuses an action of over 1 MB, and gives no reason. */
const MOST_BYTES = 900_000;

/** Saves all the changes or none, and says what it did. */
export async function saveRows(
  { planId, table, noun, columns }: ShownTable,
  changes: RowChange[],
): Promise<Reply<unknown>> {
  if (new Blob([JSON.stringify(changes)]).size > MOST_BYTES)
    return { ok: false, error: word(fact("rows.tooMuchText", { byImport: fact("add.byImport") })) };
  const headings = Object.fromEntries(columns.map(({ name, label }) => [name, label]));
  const reply = await changeRows({ planId, table, changes, headings });
  if (!reply.ok) return reply;
  const added = changes.filter(({ id }) => id === null).length;
  const message =
    added === changes.length
      ? `Added ${count(added, noun)}`
      : `Saved ${count(changes.length, noun)}${added > 0 ? `, ${added} of them new` : ""}`;
  toast.success(message, { duration: 4000 });
  for (const note of reply.data) toast.info(word(note), { duration: 10_000 });
  return reply;
}
