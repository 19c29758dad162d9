/** Finds names in the sentences that a result or the activity log has stored. */

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

const DAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)";
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** Sun and May are names too. */
const DATE = `(?:${DAY} )?\\d{1,2} ${MONTH}`;
const NO_LETTER_BEFORE = "(?<![\\p{L}\\p{N}])";
const NO_LETTER_AFTER = "(?![\\p{L}\\p{N}])";
/** A shorter part of a name is in too many other words. */
const SHORTEST_PART = 3;

export type Rewriter = (text: string) => string;

/** Keeps a key such as 3 apart from the 3 of "only 3 places", "Mon 3 Mar" and "13:30". */
const asNumber = (digits: string): string =>
  `(?<!\\d[:.,–-]|(?:of|only|these|their|least|seed|row|${DAY}) )${digits}(?![:.,–-]\\d| (?:h|of|more|places?|workers?|students?|staff|jobs?|projects?|shifts?)\\b)`;

/** Replaces each name in a sentence, except inside one of `others`: replacing Ann leaves Ann Lee alone. */
export function nameReplacer(replacements: ReadonlyMap<string, string>, others: string[] = []): Rewriter {
  const names = [...replacements.keys()].filter(Boolean);
  if (names.length === 0) return (text) => text;
  const longer = others.filter((other) => !replacements.has(other) && names.some((name) => other.includes(name)));
  const patterns = [...names, ...new Set(longer)]
    .sort((a, b) => b.length - a.length)
    .map((name) => (/^\d+$/.test(name) ? asNumber(name) : escaped(name)));
  const pattern = new RegExp(`${NO_LETTER_BEFORE}(?:${DATE}|${patterns.join("|")})${NO_LETTER_AFTER}`, "gu");
  return (text) => text.replace(pattern, (found) => replacements.get(found) ?? found);
}

const withoutAccents = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "");

/** Of an address, only the part before the @ is the person's. */
const partsOf = (name: string): string[] => name.replace(/@.*/s, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/**
 * Replaces the names as people put them in the name of a file: `First_Last`, `last-first`, `FirstLast2` or, with
 * `isAnyPartEnough`, just `last`.
 */
export function looseNameReplacer(names: string[], replacement: string, isAnyPartEnough: boolean): Rewriter {
  const spellings = names.flatMap((name) => [name, withoutAccents(name)]).map(partsOf);
  const joined = spellings
    .filter((parts) => parts.length > 1 && parts.some((part) => part.length >= SHORTEST_PART))
    .flatMap((parts) => [parts, [...parts.slice(-1), ...parts.slice(0, -1)]])
    .map((parts) => parts.join("[\\s_.,+'’-]*"));
  const alone = isAnyPartEnough ? spellings.flat().filter((part) => part.length >= SHORTEST_PART) : [];
  if (joined.length + alone.length === 0) return (text) => text;
  const patterns = [...new Set([...joined, ...alone])].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<!\\p{L})(?:${patterns.join("|")})(?!\\p{L})`, "giu");
  return (text) => text.replace(pattern, replacement);
}
