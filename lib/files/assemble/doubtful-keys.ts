import { appendTo } from "../../base/lists";
import { looseKey } from "../../model/plan/item-warnings";
import type { Labelled } from "../../model/plan/plan";
import { comparable } from "../common/likeness";
import { entryOf, type Entry } from "../common/repair";
import { codesIn, isWithinSlip, SHORTEST_TYPED } from "../common/slips";
import type { Repairable } from "../common/problems";
import { MOST_SCANS } from "./roster";

const COMPARISON_BUDGET = 2_000_000;
/** A slip is seldom made more often than this, unless the right spelling is so many times as common. */
const RARE = { uses: 2, times: 3 };

/** Reads one entry as another. */
export function merging(noun: "worker" | "job", from: string, into: Entry, isSure: boolean): Omit<Repairable, "fact"> {
  return { repair: { noun, from, to: into.key }, doubt: { noun, from, likeliest: [entryOf(into)], isSure } };
}

type Person = Labelled & { email?: string | null };

/** A family may share an address, but not a name too. */
const signaturesOf = ({ key, name, email }: Person): string[] =>
  name && email ? [looseKey(key), `${name}\n${email}`.toLowerCase()] : [looseKey(key)];

/** Keys are taken exactly as written. For each new item, this finds an earlier key that it may be a typo of. */
export function lookalikeFinder(known: readonly Person[]): (item: Person) => string | null {
  const firstWithSignature = new Map<string, string>();
  const learn = (item: Person): string => {
    const signatures = signaturesOf(item);
    const first = signatures.flatMap((signature) => firstWithSignature.get(signature) ?? []).at(0) ?? item.key;
    for (const signature of signatures) firstWithSignature.set(signature, first);
    return first;
  };
  let scans = 0;
  let isIndexed = false;
  return (item) => {
    const own = signaturesOf(item);
    const isAlike = (other: Person): boolean => signaturesOf(other).some((signature) => own.includes(signature));
    if (!isIndexed && (scans++ >= MOST_SCANS || known.some(isAlike))) {
      known.forEach(learn);
      isIndexed = true;
    }
    const first = learn(item);
    return first === item.key ? null : first;
  };
}

export interface Spelling {
  index: number;
  text: string;
  /** Infinite for a name in a list or in the plan. */
  uses: number;
}

/** Among typed names with no list to check them against: each rare one that is a slip away from a commoner one. */
export function* likelyTypos(spellings: Spelling[]): Generator<[typo: Spelling, right: Spelling]> {
  const alike = new Map<string, (Spelling & { plain: string })[]>();
  for (const spelling of spellings)
    if (spelling.text.length >= SHORTEST_TYPED - 1)
      appendTo(alike, codesIn(spelling.text), { ...spelling, plain: comparable(spelling.text) });
  let budget = COMPARISON_BUDGET;
  for (const names of alike.values()) {
    // Of two that are used equally often, the shorter has more likely lost a letter.
    names.sort((a, b) => b.uses - a.uses || b.plain.length - a.plain.length);
    for (const [at, name] of names.entries()) {
      if (name.uses === Infinity || (budget -= at * Math.ceil(name.plain.length / 32) ** 2) < 0) continue;
      const right = names.find((other) => other === name || isWithinSlip(name.plain, other.plain)) ?? name;
      if (right !== name && (name.uses <= RARE.uses || name.uses * RARE.times <= right.uses)) yield [name, right];
    }
  }
}
