import { comparable, gapFrom } from "./likeness";
import { aliasesOf, type Entry } from "./repair";

/** Finds the entries that have each word of a search. One that is just what was typed comes first, and then those most like `name`. */
export function entrySearch(entries: Entry[], name: string): (search: string) => Entry[] {
  const gapOf = gapFrom(comparable(name));
  const ordered = entries
    .map((entry) => {
      const aliases = aliasesOf(entry).map(comparable);
      return { entry, aliases, gap: Math.min(...aliases.map(gapOf)) };
    })
    .sort((a, b) => a.gap - b.gap);
  return (search) => {
    const wanted = comparable(search);
    const words = wanted.split(" ");
    return ordered
      .filter(({ aliases }) => words.every((word) => aliases.some((alias) => alias.includes(word))))
      .sort((a, b) => Number(b.aliases.includes(wanted)) - Number(a.aliases.includes(wanted)))
      .map(({ entry }) => entry);
  };
}
