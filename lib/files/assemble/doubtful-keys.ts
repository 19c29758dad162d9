import { distance } from "fastest-levenshtein";
import { looseKey } from "../../model/plan/item-warnings";
import type { Labelled } from "../../model/plan/plan";
import { fact, quoted } from "../../wording/fact";
import type { PlanKind } from "../../wording/words";
import type { Repair } from "../common/repair";
import type { Repairable } from "../common/problems";
import { MOST_SCANS } from "./roster";

const COMPARISON_BUDGET = 2_000_000;
const SHORTEST_TYPED = 5;

export function lookalikeWarning(noun: Repair["noun"], kind: PlanKind, key: string, other: string): Repairable {
  return {
    fact: fact("name.lookalikes", { key: quoted(key), other: quoted(other), side: noun, kind }),
    repair: { noun, from: key, to: other },
  };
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

/** Among typed names with no list to check them against: a name used once that is one or two letters away from another. */
export function* likelyTypos(uses: Map<string, number>): Generator<[key: string, other: string]> {
  const names = [...uses.keys()].filter(({ length }) => length >= SHORTEST_TYPED && length < 80);
  // "Room 11" and "Room 12", or "Team A" and "Team B", are meant to differ.
  const numbersAndCodesIn = (name: string): string => name.match(/\d+|\b\p{L}{1,3}\b/gu)?.join() ?? "";
  let budget = COMPARISON_BUDGET;
  for (const [at, name] of names.entries()) {
    if (uses.get(name) !== 1 || (budget -= names.length) < 0) continue;
    const other = names.find(
      (candidate, index) =>
        (index < at || uses.get(candidate) !== 1) &&
        Math.abs(candidate.length - name.length) <= 2 &&
        distance(name.toLowerCase(), candidate.toLowerCase()) <= (name.length > 8 ? 2 : 1) &&
        numbersAndCodesIn(candidate) === numbersAndCodesIn(name),
    );
    if (other !== undefined) yield [name, other];
  }
}
