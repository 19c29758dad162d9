import { readKey } from "../plan/cells";
import { readCell, readItem, sameItem, type ItemTable } from "../plan/fields";
import { InputError } from "../plan/input-error";
import type { Keyed } from "../plan/plan";
import { quote } from "../plan/words";
import { keyDoubter } from "./doubtful-keys";
import type { Place, Problems } from "./problems";
import type { Roster } from "./roster";
import type { Table } from "./table";

/** Reads workers, jobs or groups tables into a roster. An item that is there keeps the columns that a file lacks. */
export function readItems<Item extends Keyed>(
  tables: Table[],
  schema: ItemTable<Item>,
  roster: Roster<Item>,
  problems: Problems,
): void {
  const keyColumn = schema.fields[0].column;
  const firstSeen = new Map<string, Place>();
  const doubtAbout = keyDoubter(keyColumn);
  for (const table of tables) {
    table.forEachRow((cellOf, place) => {
      const key = readCell(keyColumn, readKey, cellOf(keyColumn) ?? "");
      const index = roster.indexOfKey(key);
      const known = index === undefined ? schema.blank(key) : roster.items[index];
      const item = readItem(schema, known, cellOf);
      const skills = cellOf("skills") ?? "";
      if (skills.includes(",") && !skills.includes(";"))
        problems.warn(place, `${quote(skills)} was read as one skill. If it is several, put semicolons between them.`);
      const first = firstSeen.get(key);
      if (!first) {
        const doubt = doubtAbout(key);
        if (doubt) problems.warn(place, doubt);
        firstSeen.set(key, place);
        roster.put(item);
        return;
      }
      const repeat = `${keyColumn} ${quote(key)} is also in row ${first.row}${first.file === place.file ? "" : ` of ${first.file}`}`;
      if (!sameItem(schema, known, item))
        throw new InputError(`${repeat}, with other values. Remove one row, or give each its own key.`);
      problems.warn(place, `${repeat}, and counts once.`);
    });
  }
}
