import { distance } from "fastest-levenshtein";
import { indexByKey, type Keyed } from "../../model/plan/plan";
import { fact, joined, quoted, reference, sentences, type Reference } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import type { Repairable } from "../common/problems";

/** What is left out when a name in it fits no item. */
export type LeftOutPart = "row" | "column" | "name" | "choice" | "answer";

type Entry = Keyed & { email?: string | null; group?: string | null };

const AMBIGUOUS = -1;
/** A shorter name may be inside another text by chance. */
const SHORTEST_PART = 5;
/** Comparisons for all near matches together, so that a large plan with many bad rows is answered quickly. */
const COMPARISON_BUDGET = 2_000_000;

/** For so few look-ups, as in one late answer, going through the items is quicker than indexing them. */
export const MOST_SCANS = 3;

const fold = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");
const aliasesOf = ({ key, name, email }: Entry): string[] => [key, name, email].flatMap((alias) => alias ?? []);

/** The workers, jobs or groups of a plan, looked up as other tables refer to them. */
export class Roster<Item extends Entry> {
  readonly items: Item[];
  private readonly byKey: Map<string, number>;
  private byAlias: Map<string, number> | null = null;
  private readonly nearestTo = new Map<string, Reference | null>();
  private comparisons = 0;
  private scans = 0;

  constructor(
    readonly noun: "worker" | "job" | "group",
    items: readonly Item[],
    /** Decides what warnings call an item. */
    readonly kind: PlanKind = "general",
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
  find(text: string): number | "unknown" | "ambiguous" {
    const index = this.byKey.get(text) ?? this.findAlias(text) ?? this.findJoined(text) ?? this.findRemarked(text);
    return index === undefined ? "unknown" : index === AMBIGUOUS ? "ambiguous" : index;
  }

  /** Why a name fits no item, and what to write instead. */
  explainMiss(text: string, part: LeftOutPart = "row"): Repairable {
    const { noun: side, kind } = this;
    if (this.find(text) === "ambiguous") {
      const matches = this.candidates().filter((item) => aliasesOf(item).map(fold).includes(fold(text)));
      const keys = matches.slice(0, 2).map(({ key }) => quoted(reference(side, { key })));
      // As a reference, the shared name is erased with the first who bears it.
      const name = quoted(matches.length > 0 ? reference(side, { key: matches[0].key, name: text }) : text);
      const examples = keys.length > 0 ? joined("or", keys) : null;
      return { fact: fact("name.ambiguous", { side, kind, name, part, examples, hasExamples: examples !== null }) };
    }
    const found = this.nearestReference(text);
    const told = sentences(
      fact("name.unknown", { side, kind, name: quoted(text), part }),
      found ? fact("name.nearest", { nearest: quoted(found) }) : fact("name.addIt"),
    );
    const nearest = this.nearest(text);
    const isClose =
      nearest !== null &&
      (distance(comparable(text), comparable(nearest)) <= Math.max(2, nearest.length / 2) ||
        (nearest.length >= SHORTEST_PART && fold(text).includes(fold(nearest))));
    return isClose && side !== "group"
      ? { fact: told, repair: { noun: side, from: text, to: nearest } }
      : { fact: told };
  }

  /** The key, name or address that is the fewest edits away. */
  nearest(text: string): string | null {
    const found = this.nearestReference(text);
    return found && (found.name ?? found.key);
  }

  /** As `nearest`, with the item that goes by it. */
  nearestReference(text: string): Reference | null {
    const known = this.nearestTo.get(text);
    if (known !== undefined) return known;
    const wanted = comparable(text);
    let best: Reference | null = null;
    let least = Infinity;
    for (const item of this.candidates()) {
      for (const name of aliasesOf(item)) {
        const edits = distance(wanted, comparable(name));
        if (edits >= least) continue;
        best = reference(this.noun, { key: item.key, name });
        least = edits;
      }
    }
    this.nearestTo.set(text, best);
    return best;
  }

  /** A form's option is often "P12 – Robot arm". Both halves must name the same item. */
  private findJoined(text: string): number | undefined {
    const [, first, second] = /^(.{1,60}?)(?: [-–] |[:.)] | \()(.+?)\)?$/.exec(text) ?? [];
    const index = first ? this.findAlias(first) : undefined;
    return index !== undefined && index === this.findAlias(second) ? index : undefined;
  }

  /**
   * A label with a remark: "P12 – Robot arm (2 places)" or "Robot arm – Dr Ito". After a bare name, the remark must be
   * the item's group.
   */
  private findRemarked(text: string): number | undefined {
    const [, head, remark] = /^(.+) [([]([^()[\]]+)[)\]]$/s.exec(text) ?? /^(.+) [-–] (.+)$/s.exec(text) ?? [];
    if (!head) return undefined;
    const named = this.findAlias(head) ?? AMBIGUOUS;
    return this.findJoined(head) ?? (fold(this.items[named]?.group ?? "") === fold(remark) ? named : undefined);
  }

  private findAlias(text: string): number | undefined {
    const wanted = fold(text);
    if (!this.byAlias && this.scans++ < MOST_SCANS) {
      const isNamed = ({ key, name, email }: Entry): boolean =>
        fold(key) === wanted || (!!name && fold(name) === wanted) || (!!email && fold(email) === wanted);
      const first = this.items.findIndex(isNamed);
      return first === -1 ? undefined : this.items.findLastIndex(isNamed) === first ? first : AMBIGUOUS;
    }
    if (!this.byAlias) {
      const byAlias = (this.byAlias = new Map<string, number>());
      this.items.forEach((_, index) => this.learn(byAlias, index));
    }
    return this.byAlias.get(wanted);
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

/** Ignores leading zeros, since a spreadsheet turns 007 into 7. */
const comparable = (text: string): string => fold(text.slice(0, 60)).replace(/^0+/, "");
