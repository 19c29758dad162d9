import { quote } from "../plan/words";

const TOTAL = /^(grand )?(totals?|sum):?$/i;

const outlineOf = (key: string): string =>
  key
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/(?<=\p{L})[.,;:]$/u, "");

/** Keys are taken exactly as written. This returns a doubt about each new one that may be a slip, or null. */
export function keyDoubter(noun: string): (key: string) => string | null {
  const firstWithOutline = new Map<string, string>();
  return (key) => {
    if (TOTAL.test(key)) return `${quote(key)} was read as a ${noun}. If it is a row of totals, remove it.`;
    const outline = outlineOf(key);
    const first = firstWithOutline.get(outline) ?? key;
    firstWithOutline.set(outline, first);
    if (first === key) return null;
    return `${quote(key)} and ${quote(first)} were read as two ${noun}s. If they are one, spell them alike.`;
  };
}
