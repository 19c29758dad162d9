/** Which entries a name that fits none may mean. */
import { comparable, editsBetween, gapFrom } from "../common/likeness";
import { aliasesOf, type Entry } from "../common/repair";
import { isSlip } from "../common/slips";

export interface Candidate<Item> {
  item: Item;
  /** Its key, name or address, whichever is nearest to the text. */
  alias: string;
  gap: number;
  /** The cell of the same row that is exactly its name or address. */
  witness?: string;
}

const MOST_OFFERED = 5;
/** Comparisons for all names together, so that a large plan with many bad rows is answered quickly. */
const BUDGET = 6_000_000;
/** A comparison takes a step for each so many letters. */
const LETTERS_A_STEP = 32;
/** A row that has an entry's very name or address counts for more than any likeness. */
const WITNESSED = 0.1;
const CLOSE = { gap: 0.5, edits: 2 };
/** A rival that is further off by neither this gap nor so many times makes a mend unsure. */
const LEAD = { gap: 0.15, times: 4 };

export class Likeliest<Item extends Entry> {
  private readonly aliases = new Map<Item, string[]>();
  private readonly known = new Map<string, Candidate<Item>[]>();
  private spent = 0;

  constructor(private readonly items: readonly Item[]) {}

  /** Best first. `beside` are the row's name and address. Once the budget is spent, only those `named` by them are weighed. */
  to(text: string, beside: string[] = [], named: Item[] = []): Candidate<Item>[] {
    const cells = [text, ...beside];
    const id = cells.join("\n");
    const best = this.known.get(id) ?? this.weigh(cells, this.spent > BUDGET ? named : this.items);
    this.known.set(id, best);
    return best;
  }

  private weigh(cells: string[], items: readonly Item[]): Candidate<Item>[] {
    const texts = cells.map(comparable);
    const measures = texts.map(gapFrom);
    const steps = texts.reduce((sum, { length }) => sum + 1 + Math.floor(length / LETTERS_A_STEP), 0);
    const best: Candidate<Item>[] = [];
    for (const item of items) {
      const aliases = this.aliases.get(item) ?? aliasesOf(item).map(comparable);
      this.aliases.set(item, aliases);
      for (const { length } of aliases) this.spent += steps * (1 + Math.floor(length / LETTERS_A_STEP));
      const gaps = measures.map((measure) => aliases.reduce((least, alias) => Math.min(least, measure(alias)), 1));
      const witness = cells[gaps.indexOf(0, 1)] as string | undefined;
      const gap = (gaps.reduce((sum, each) => sum + each) / gaps.length) * (witness ? WITNESSED : 1);
      if (best.length === MOST_OFFERED && gap >= best[MOST_OFFERED - 1].gap) continue;
      const alias = aliasesOf(item)[aliases.findIndex((each) => measures[0](each) === gaps[0])];
      best.push({ item, alias, gap, witness });
      best.sort((a, b) => a.gap - b.gap).splice(MOST_OFFERED);
    }
    return best;
  }
}

const isFewEdits = (text: string, { alias }: Candidate<Entry>): boolean =>
  editsBetween(comparable(text), comparable(alias)) <= CLOSE.edits;

/** Whether it is worth a button of its own. */
export const isClose = (text: string, candidate: Candidate<Entry>): boolean =>
  candidate.gap <= CLOSE.gap || isFewEdits(text, candidate);

/** Whether the first is what was meant, beyond fair doubt. A namesake with quite another ID is not. */
export function isSure(text: string, [first, second]: Candidate<Entry>[]): boolean {
  const fits = (candidate: Candidate<Entry>): boolean =>
    candidate.witness ? isFewEdits(text, candidate) : !first.witness && isSlip(text, candidate.alias);
  if (!fits(first) || first.gap > CLOSE.gap / 2) return false;
  if (!second) return true;
  const isAhead = second.gap - first.gap > LEAD.gap || second.gap > LEAD.times * first.gap;
  return !fits(second) && (first.witness !== undefined || isAhead);
}
