import { distance } from "fastest-levenshtein";
import { looseKey } from "../../model/plan/item-warnings";
import type { Labelled } from "../../model/plan/plan";
import { fact } from "../../wording/fact";
import { quote, type Noun } from "../../wording/words";
import type { Problem } from "../common/problems";

export type Doubt = Pick<Problem, "fact" | "repair">;

const COMPARISON_BUDGET = 2_000_000;
const SHORTEST_TYPED = 5;

/** The side that keys are of, and what messages call it. */
interface Side {
  noun: string;
  word: Noun;
}

function doubt({ noun, word }: Side, key: string, other: string): Doubt {
  const message = `${quote(key)} and ${quote(other)} were read as two ${word.many}. If they are one, spell them alike.`;
  return noun === "worker" || noun === "job"
    ? { fact: fact("text", { text: message }), repair: { noun, from: key, to: other } }
    : { fact: fact("text", { text: message }) };
}

/** Keys are taken exactly as written. This returns a doubt about each new one that may be a slip, or null. */
export function keyDoubter(side: Side): (item: Labelled & { email?: string | null }) => Doubt | null {
  const firstWithOutline = new Map<string, string>();
  return ({ key, name, email }) => {
    // A family may share an address, but not a name too.
    const outlines = [looseKey(key), ...(name && email ? [`${name}\n${email}`.toLowerCase()] : [])];
    const first = outlines.flatMap((outline) => firstWithOutline.get(outline) ?? []).at(0) ?? key;
    for (const outline of outlines) firstWithOutline.set(outline, first);
    return first === key ? null : doubt(side, key, first);
  };
}

/** Among typed names with no list to check them against: a name used once that is a slip away from another. */
export function* likelySlips(side: Side, uses: Map<string, number>): Generator<[key: string, Doubt]> {
  const names = [...uses.keys()].filter(({ length }) => length >= SHORTEST_TYPED && length < 80);
  // "Room 11" and "Room 12", or "Team A" and "Team B", are meant to differ.
  const marksOf = (name: string): string => name.match(/\d+|\b\p{L}{1,3}\b/gu)?.join() ?? "";
  let budget = COMPARISON_BUDGET;
  for (const [at, name] of names.entries()) {
    if (uses.get(name) !== 1 || (budget -= names.length) < 0) continue;
    const other = names.find(
      (candidate, index) =>
        (index < at || uses.get(candidate) !== 1) &&
        Math.abs(candidate.length - name.length) <= 2 &&
        distance(name.toLowerCase(), candidate.toLowerCase()) <= (name.length > 8 ? 2 : 1) &&
        marksOf(candidate) === marksOf(name),
    );
    if (other !== undefined) yield [name, doubt(side, name, other)];
  }
}
