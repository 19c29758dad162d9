import { distance } from "fastest-levenshtein";
import { indexByKey, type Keyed } from "../../model/plan/plan";
import { fact } from "../../wording/fact";
import { quote, type Noun } from "../../wording/words";
import type { Problem } from "../common/problems";

type Entry = Keyed & { email?: string | null; group?: string | null };

const AMBIGUOUS = -1;
/** A shorter name may be inside another text by chance. */
const SHORTEST_PART = 5;
/** Comparisons for all near matches together, so that a large plan with many bad rows is answered quickly. */
const COMPARISON_BUDGET = 2_000_000;

const fold = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");
const aliasesOf = ({ key, name, email }: Entry): string[] => [key, name, email].flatMap((alias) => alias ?? []);

/** The workers, jobs or groups of a plan, looked up as other tables refer to them. */
export class Roster<Item extends Entry> {
  readonly items: Item[];
  private readonly byKey: Map<string, number>;
  private byAlias: Map<string, number> | null = null;
  private readonly nearestTo = new Map<string, string | null>();
  private comparisons = 0;

  constructor(
    readonly noun: "worker" | "job" | "group",
    items: readonly Item[],
    /** What messages call an item. */
    readonly word: Noun = { one: noun, many: `${noun}s` },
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
    if (this.byAlias) this.learn(this.byAlias, index);
    return index;
  }

  /** A key, else a unique key, e-mail address or name in any letter case, else a key and a name together. */
  find(reference: string): number | "unknown" | "ambiguous" {
    const index =
      this.byKey.get(reference) ??
      this.aliases().get(fold(reference)) ??
      this.findJoined(reference) ??
      this.findRemarked(reference);
    return index === undefined ? "unknown" : index === AMBIGUOUS ? "ambiguous" : index;
  }

  /** Why a reference gave no item, and what to write instead. */
  explainMiss(reference: string, fate: string = "the row"): Pick<Problem, "fact" | "repair"> {
    const { noun, word } = this;
    const subject = `${word.one} ${quote(reference)}`;
    if (this.find(reference) === "ambiguous") {
      const keys = this.candidates().filter((item) => aliasesOf(item).map(fold).includes(fold(reference)));
      const examples = keys
        .slice(0, 2)
        .map(({ key }) => quote(key))
        .join(" or ");
      return {
        fact: fact("text", {
          text: `${subject} fits more than one ${word.one}, so ${fate} was left out. Write the key${examples && `, such as ${examples}`}.`,
        }),
      };
    }
    const nearest = this.nearest(reference);
    const remedy = nearest === null ? "Add it there, or correct the row." : `The nearest is ${quote(nearest)}.`;
    const message = `${subject} is not among the ${word.many}, so ${fate} was left out. ${remedy}`;
    const isClose =
      nearest !== null &&
      (distance(comparable(reference), comparable(nearest)) <= Math.max(2, nearest.length / 2) ||
        (nearest.length >= SHORTEST_PART && fold(reference).includes(fold(nearest))));
    return isClose && noun !== "group"
      ? { fact: fact("text", { text: message }), repair: { noun, from: reference, to: nearest } }
      : { fact: fact("text", { text: message }) };
  }

  nearest(reference: string): string | null {
    const known = this.nearestTo.get(reference);
    if (known !== undefined) return known;
    const wanted = comparable(reference);
    let best: string | null = null;
    let least = Infinity;
    for (const alias of this.candidates().flatMap(aliasesOf)) {
      const edits = distance(wanted, comparable(alias));
      if (edits < least) [best, least] = [alias, edits];
    }
    this.nearestTo.set(reference, best);
    return best;
  }

  /** A form's option is often "P12 – Robot arm". Both halves must name the same item. */
  private findJoined(reference: string): number | undefined {
    const [, first, second] = /^(.{1,60}?)(?: [-–] |[:.)] | \()(.+?)\)?$/.exec(reference) ?? [];
    const index = first ? this.aliases().get(fold(first)) : undefined;
    return index !== undefined && index === this.aliases().get(fold(second)) ? index : undefined;
  }

  /** "P12 – Robot arm (2 places)", or "Robot arm – Dr Ito". After a name alone, only its own group shows that it is the same item. */
  private findRemarked(reference: string): number | undefined {
    const [, head, remark] =
      /^(.+) [([]([^()[\]]+)[)\]]$/s.exec(reference) ?? /^(.+) [-–] (.+)$/s.exec(reference) ?? [];
    if (!head) return undefined;
    const named = this.aliases().get(fold(head)) ?? AMBIGUOUS;
    return this.findJoined(head) ?? (fold(this.items[named]?.group ?? "") === fold(remark) ? named : undefined);
  }

  private aliases(): Map<string, number> {
    if (this.byAlias) return this.byAlias;
    const byAlias = new Map<string, number>();
    this.items.forEach((_, index) => this.learn(byAlias, index));
    return (this.byAlias = byAlias);
  }

  private learn(byAlias: Map<string, number>, index: number): void {
    for (const alias of aliasesOf(this.items[index]).map(fold))
      byAlias.set(alias, (byAlias.get(alias) ?? index) === index ? index : AMBIGUOUS);
  }

  private candidates(): Item[] {
    if (this.comparisons > COMPARISON_BUDGET) return [];
    this.comparisons += this.items.length;
    return this.items;
  }
}

/** A spreadsheet drops the zeros of 007, which is a long way in edits. */
const comparable = (text: string): string => fold(text.slice(0, 60)).replace(/^0+/, "");
