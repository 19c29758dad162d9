/** The workers or the jobs of the plan that is being read, and how references add to them. */
import { InputError } from "../../base/errors";
import { readKey } from "../../model/plan/cells";
import type { ItemWarning } from "../../model/plan/item-warnings";
import { assertWithinLimit } from "../../model/plan/limits";
import type { Labelled } from "../../model/plan/plan";
import { readCell, readItem, type ItemTable } from "../../model/plan/table-schema";
import { fact, quoted, sentences } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import type { Repair } from "../common/repair";
import type { Place, Problems } from "../common/problems";
import { likelyTypos, lookalikeFinder, lookalikeWarning } from "./doubtful-keys";
import { Roster, type LeftOutPart } from "./roster";

export class Members<Item extends Labelled> extends Roster<Item> {
  /** Set once a table has listed them all. After that, an unknown name is reported and adds no item. */
  isClosed = false;
  /** Set when that table had errors. Warnings of unknown names would then only repeat them. */
  isQuiet = false;
  /** How many items came from a table or from the plan. Only those can be found by name as well as by key. */
  private listed: number;
  private readonly repairs: Map<string, string>;
  private readonly lookalikeOf: (item: Item) => string | null;
  private readonly warned = new Set<string>();
  private readonly typed = new Map<number, { uses: number; place: Place }>();

  constructor(
    override readonly noun: "worker" | "job",
    kind: PlanKind,
    readonly schema: ItemTable<Item>,
    private readonly warningsOf: (item: Item) => ItemWarning[],
    items: readonly Item[],
    repairs: Repair[],
    private readonly problems: Problems,
  ) {
    super(noun, items, kind);
    this.listed = items.length;
    this.lookalikeOf = lookalikeFinder(items);
    this.repairs = new Map(repairs.flatMap((repair) => (repair.noun === noun ? [[repair.from, repair.to]] : [])));
  }

  close(): void {
    this.isClosed = true;
    this.listed = this.items.length;
  }

  repaired(reference: string): string {
    return this.repairs.size === 0 ? reference : (this.repairs.get(reference) ?? reference);
  }

  /** Adds a new item, and warns if its key looks like a typo of another. */
  add(item: Item, place: Place): number {
    const other = this.lookalikeOf(item);
    if (other !== null) this.problems.warn(place, () => lookalikeWarning(this.noun, this.kind, item.key, other));
    this.problems.attemptOrStop(() =>
      assertWithinLimit(this.noun === "job" ? "jobs" : "workers", this.items.length + 1),
    );
    return this.write(item, place);
  }

  /** Stores the item, and gives each of its warnings once. */
  write(item: Item, place: Place): number {
    for (const warning of this.warningsOf(item)) {
      const id = `${item.key}\0${JSON.stringify(warning.fact)}`;
      if (!this.warned.has(id)) this.problems.warn(place, warning.fact);
      this.warned.add(id);
    }
    return this.put(item);
  }

  /** The item that a cell names, or null if it is left out. In a clean table, keys that differ in letter case stay apart. */
  resolve(cell: string, place: Place, isClean: boolean, part?: LeftOutPart): number | null {
    const reference = this.repaired(cell);
    const exact = this.indexOfKey(reference);
    if (exact !== undefined && isClean) return exact;
    readCell(this.noun, readKey, reference);
    const found = exact ?? (isClean && this.listed === 0 ? "unknown" : this.find(reference));
    if (typeof found === "number" && (!isClean || found < this.listed)) {
      const typed = this.typed.get(found);
      if (typed) typed.uses++;
      return found;
    }
    if (this.isClosed || (found === "ambiguous" && !(isClean && this.listed === 0)))
      return this.miss(reference, place, part);
    const index = this.add(this.schema.blank(reference), place);
    if (!isClean) this.typed.set(index, { uses: 1, place });
    return index;
  }

  /** The key of the item that a cell names. Throws where there is none. `types` could have stood in the cell too. */
  keyOf(cell: string, types: readonly string[] = []): string {
    const text = readCell(this.noun, readKey, this.repaired(cell));
    const found = this.find(text);
    if (typeof found === "number") return this.items[found].key;
    const about = { side: this.noun, kind: this.kind, name: quoted(text) };
    if (found === "ambiguous") throw new InputError(fact("name.notUnique", about));
    const nearest = new Roster(
      this.noun,
      [this.nearest(text) ?? [], types].flat().map((key) => ({ key })),
    ).nearest(text);
    throw new InputError(
      fact("name.notFound", { ...about, hasTypes: types.length > 0, nearest: nearest && quoted(nearest) }),
    );
  }

  /** Writes the given cells, by clean column name, over an item's. An empty one changes nothing. */
  update(index: number | null, cells: Partial<Record<string, string>>, place: Place): number | null {
    if (index === null || Object.keys(cells).length === 0) return index;
    return this.write(
      readItem(this.schema, this.items[index], (column) =>
        column === this.noun ? undefined : cells[column] || undefined,
      ),
      place,
    );
  }

  miss(reference: string, place: Place, part?: LeftOutPart): null {
    if (!this.isQuiet) this.problems.warn(place, () => this.explainMiss(reference, part));
    return null;
  }

  /** Warns of each item from index `from` on. Only a pin or time off names them, so they are probably typos. */
  warnOfAdded(from: number, place: Place): void {
    if (from === 0 || from === this.items.length) return;
    const others = new Roster(this.noun, this.items.slice(0, from));
    for (const { key } of this.items.slice(from)) {
      this.problems.warn(place, () => {
        const { repair } = others.explainMiss(key);
        const added = fact("name.added", { side: this.noun, kind: this.kind, key: quoted(key) });
        return repair
          ? { fact: sentences(added, fact("name.nearest", { nearest: quoted(repair.to) })), repair }
          : added;
      });
    }
  }

  warnOfTypos(): void {
    if (this.typed.size === 0) return;
    const uses = new Map(this.items.map(({ key }, index) => [key, this.typed.get(index)?.uses ?? Infinity]));
    for (const [key, other] of likelyTypos(uses))
      this.problems.warn(this.typed.get(this.indexOfKey(key) ?? -1)?.place ?? null, () =>
        lookalikeWarning(this.noun, this.kind, key, other),
      );
  }
}
