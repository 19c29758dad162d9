import { indexByKey } from "../../model/plan/plan";
import { fact, joined, quoted, reference, sentences, type Reference } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import type { Repairable } from "../common/problems";
import { aliasesOf, entryOf, type Entry } from "../common/repair";
import { isClose, isSure, Likeliest, type Candidate } from "./likeliest";

/** What is left out when a name in it fits no item. */
export type LeftOutPart = "row" | "column" | "name" | "choice" | "answer";

const AMBIGUOUS = -1;
const MOST_NAMESAKES = 10;

/** For so few look-ups, as in one late answer, going through the items is quicker than indexing them. */
export const MOST_SCANS = 3;

const fold = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");

/** The workers, jobs or groups of a plan, looked up as other tables refer to them. */
export class Roster<Item extends Entry & { group?: string | null }> {
  readonly items: Item[];
  private readonly byKey: Map<string, number>;
  private byAlias: Map<string, number> | null = null;
  private readonly likeliest: Likeliest<Item>;
  /** The first few who bear each name that several do. */
  private readonly namesakes = new Map<string, Set<number>>();
  private scans = 0;

  constructor(
    readonly noun: "worker" | "job" | "group",
    items: readonly Item[],
    /** Decides what warnings call an item. */
    readonly kind: PlanKind = "general",
  ) {
    this.items = [...items];
    this.byKey = indexByKey(items);
    this.likeliest = new Likeliest(this.items);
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

  /** Why a name fits no item, and what to write instead. `beside` are the name and address in its row. */
  explainMiss(text: string, part: LeftOutPart = "row", beside: string[] = []): Repairable {
    const { noun: side, kind } = this;
    const mend = this.mendOf(text, beside);
    if (this.find(text) === "ambiguous") {
      const matches = this.bearersOf(text);
      const keys = matches.slice(0, 2).map(({ key }) => quoted(reference(side, { key })));
      // As a reference, the shared name is erased with the first who bears it.
      const name = quoted(matches.length > 0 ? reference(side, { key: matches[0].key, name: text }) : text);
      const examples = keys.length > 0 ? joined("or", keys) : null;
      const told = fact("name.ambiguous", { side, kind, name, part, examples, hasExamples: examples !== null });
      return { fact: told, ...mend };
    }
    const found = this.nearestReference(text, beside);
    const told = sentences(
      fact("name.unknown", { side, kind, name: quoted(text), part }),
      found ? fact("name.nearest", { nearest: quoted(found) }) : fact("name.addIt"),
    );
    return { fact: told, ...mend };
  }

  /** What a name that fits no item, or several, may be mended to. */
  mendOf(from: string, beside: string[] = []): Omit<Repairable, "fact"> {
    const { noun } = this;
    if (this.find(from) === "ambiguous")
      return { doubt: { noun, from, likeliest: this.bearersOf(from).map(entryOf), isSure: false } };
    const candidates = this.candidatesFor(from, beside);
    const first = candidates.at(0);
    const subject = { noun, from, ...(first?.witness && { beside: first.witness }) };
    const likeliest = candidates.map(({ item }) => entryOf(item));
    if (!first || !isClose(from, first)) return { doubt: { ...subject, likeliest, isSure: false } };
    const isShared = this.find(first.alias) === "ambiguous";
    return {
      repair: { ...subject, to: isShared || first.witness ? first.item.key : first.alias },
      doubt: { ...subject, likeliest, isSure: isSure(from, candidates) },
    };
  }

  /** The key, name or address that is most like the text. */
  nearest(text: string): string | null {
    return this.candidatesFor(text, []).at(0)?.alias ?? null;
  }

  /** As `nearest`, with the item that goes by it. */
  nearestReference(text: string, beside: string[] = []): Reference | null {
    const first = this.candidatesFor(text, beside).at(0);
    return first ? reference(this.noun, { key: first.item.key, name: first.alias }) : null;
  }

  private candidatesFor(text: string, beside: string[]): Candidate<Item>[] {
    return this.likeliest.to(text, beside, [...new Set(beside.flatMap((cell) => this.bearersOf(cell)))]);
  }

  private bearersOf(text: string): Item[] {
    const index = this.index().get(fold(text));
    const bearers = index === undefined ? [] : (this.namesakes.get(fold(text)) ?? [index]);
    return [...bearers].map((at) => this.items[at]);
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
    return this.index().get(wanted);
  }

  private index(): Map<string, number> {
    if (this.byAlias) return this.byAlias;
    const byAlias = (this.byAlias = new Map<string, number>());
    this.items.forEach((_, index) => this.learn(byAlias, index));
    return byAlias;
  }

  private learn(byAlias: Map<string, number>, index: number): void {
    for (const alias of aliasesOf(this.items[index]).map(fold)) {
      const first = byAlias.get(alias) ?? index;
      byAlias.set(alias, first === index ? index : AMBIGUOUS);
      if (first === index) continue;
      const namesakes = this.namesakes.get(alias) ?? new Set([first]);
      if (namesakes.size < MOST_NAMESAKES) this.namesakes.set(alias, namesakes.add(index));
    }
  }
}
