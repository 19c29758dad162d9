import { tidy, typedList } from "@/lib/model/plan/cells";
import type { RowChange, ShownRow } from "@/lib/model/plan/row-changes";
import type { ItemColumn } from "./item-columns";

/** Writes `texts` into the columns of a row, or of a new one. The key is always said, so that a refusal can name the row. */
export function changeOf(
  row: ShownRow | undefined,
  key: ItemColumn,
  columns: ItemColumn[],
  texts: string[],
): RowChange {
  const shown = (name: string): string => row?.cells[name] ?? "";
  const cells = texts.map((text, at) => {
    const { name, isList } = columns[at];
    return [name, isList ? typedList(text, shown(name)) : tidy(text)];
  });
  return {
    id: row?.id ?? null,
    cells: Object.fromEntries(cells),
    expected: Object.fromEntries([key, ...columns].map(({ name }) => [name, [shown(name)]])),
  };
}
