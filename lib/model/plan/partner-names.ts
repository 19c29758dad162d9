/** Whom a worker means by what they type as their partner. */
import type { Worker } from "./plan";

export type Nameable = Pick<Worker, "key" | "name" | "email">;

/** Equal whatever the letter case, accents, punctuation and order of words: "Lee, Zoë" and "zoe lee". */
export const nameKey = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .toLowerCase()
    .split(/[\s,.-]+/)
    .filter(Boolean)
    .sort()
    .join(" ");

/** An ID or an address comes before a name. A part of a name means nobody, so that nothing is guessed. */
export function meantBy<Each extends Nameable>(typed: string, workers: readonly Each[]): Each[] {
  const [exact, loose] = [typed.toLowerCase(), nameKey(typed)];
  if (loose === "") return [];
  const tests: ((worker: Each) => boolean)[] = [
    ({ key }) => key === typed,
    ({ key, email }) => key.toLowerCase() === exact || email?.toLowerCase() === exact,
    ({ key, name }) => nameKey(name ?? key) === loose,
  ];
  return tests.map((test) => workers.filter(test)).find((found) => found.length > 0) ?? [];
}
