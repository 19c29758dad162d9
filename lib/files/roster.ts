import { distance } from "fastest-levenshtein";
import { indexByKey, type Keyed } from "../plan/plan";
import { quote } from "../plan/words";

type Entry = Keyed & { email?: string | null };

const AMBIGUOUS = -1;
/** Comparisons for all near matches together, so that a large plan with many bad rows is answered quickly. */
const COMPARISON_BUDGET = 2_000_000;

const fold = (text: string): string => text.toLowerCase();
const aliasesOf = ({ key, name, email }: Entry): string[] => [key, name, email].flatMap((alias) => alias ?? []);

/** The workers, jobs or groups of a plan, looked up as other tables refer to them. */
export class Roster<Item extends Entry> {
  readonly items: Item[];
  private readonly byKey: Map<string, number>;
  private byAlias: Map<string, number> | null = null;
  private comparisons = 0;

  constructor(
    readonly noun: "worker" | "job" | "group",
    items: readonly Item[],
  ) {
    this.items = [...items];
    this.byKey = indexByKey(items);
  }

  indexOfKey(key: string): number | undefined {
    return this.byKey.get(key);
  }

  /** Adds the item, or replaces the one with its key. */
  put(item: Item): number {
    const index = this.byKey.get(item.key) ?? this.items.length;
    this.items[index] = item;
    this.byKey.set(item.key, index);
    return index;
  }

  /**
   * A key, else a unique key, e-mail address or name in any letter case. The second kind is fixed at the
   * first miss, so that items which references themselves create are told apart by their exact keys.
   */
  find(reference: string): number | "unknown" | "ambiguous" {
    const index = this.byKey.get(reference) ?? this.aliases().get(fold(reference));
    return index === undefined ? "unknown" : index === AMBIGUOUS ? "ambiguous" : index;
  }

  /** Why `find` gave no item, and what to write instead. */
  explainMiss(reference: string): string {
    const subject = `${this.noun} ${quote(reference)}`;
    if (this.find(reference) === "ambiguous") {
      const keys = this.candidates().filter((item) => aliasesOf(item).map(fold).includes(fold(reference)));
      const examples = keys
        .slice(0, 2)
        .map(({ key }) => quote(key))
        .join(" or ");
      return `${subject} fits more than one ${this.noun}, so the row was left out. Write the key${examples && `, such as ${examples}`}.`;
    }
    const nearest = this.nearest(reference);
    const remedy = nearest === null ? "Add it there, or correct the row." : `The nearest is ${quote(nearest)}.`;
    return `${subject} is not among the ${this.noun}s, so the row was left out. ${remedy}`;
  }

  private aliases(): Map<string, number> {
    if (this.byAlias) return this.byAlias;
    const byAlias = new Map<string, number>();
    this.items.forEach((item, index) => {
      for (const alias of aliasesOf(item).map(fold))
        byAlias.set(alias, (byAlias.get(alias) ?? index) === index ? index : AMBIGUOUS);
    });
    return (this.byAlias = byAlias);
  }

  private candidates(): Item[] {
    if (this.comparisons > COMPARISON_BUDGET) return [];
    this.comparisons += this.items.length;
    return this.items;
  }

  nearest(reference: string): string | null {
    // A spreadsheet drops the zeros of 007, which is a long way in edits.
    const comparable = (text: string): string => fold(text.slice(0, 60)).replace(/^0+/, "");
    const wanted = comparable(reference);
    let best: string | null = null;
    let least = Infinity;
    for (const alias of this.candidates().flatMap(aliasesOf)) {
      const edits = distance(wanted, comparable(alias));
      if (edits < least) [best, least] = [alias, edits];
    }
    return best;
  }
}
