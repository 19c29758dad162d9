/** How alike two names are. The import screen's search uses this too. */
import { distance } from "fastest-levenshtein";

/** Longer than any name or title. */
const LONGEST = 500;
/** A shorter name may be inside another text by chance. */
const SHORTEST_PART = 5;
const GAPS = { sameWords: 0.05, part: 0.2 };

/** Without case, accents, punctuation and leading zeros, since a spreadsheet turns 007 into 7. */
export const comparable = (text: string): string =>
  text
    .slice(0, LONGEST)
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/(?:(?!#)[\p{P}\s])+/gu, " ")
    .trim()
    .replace(/^0+(?=.)/, "");

/** Two neighbours that have changed places count as one edit. */
export function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** Measures names against `text`, from 0 for the same to 1 for nothing alike. All must be `comparable`. */
export function gapFrom(text: string): (name: string) => number {
  const words = text.split(" ");
  const starts = words.map((word) => ` ${word}`);
  const padded = ` ${text} `;
  return (name) => {
    if (name === text) return 0;
    const longest = Math.max(text.length, name.length);
    const gap = editsBetween(text, name) / longest;
    const isShortened =
      text.length > 2 && words.every((word, at) => name.startsWith(word) || name.includes(starts[at]));
    if (isShortened && name.length === text.length) return Math.min(gap, GAPS.sameWords);
    const isPart = isShortened || (name.length >= SHORTEST_PART && text.includes(name) && padded.includes(` ${name} `));
    return isPart ? Math.min(gap, GAPS.part + Math.abs(text.length - name.length) / longest / 10) : gap;
  };
}
