import type { Rewriter } from "../../model/result/legacy";

/** A shorter part of a name is in too many other words. */
const SHORTEST_PART = 3;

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
