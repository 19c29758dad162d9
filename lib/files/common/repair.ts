/** "Read `from` as `to`", wherever it names a worker, a job or a group, or stands as an answer. */
export interface Repair {
  noun: "worker" | "job" | "group" | "answer";
  from: string;
  to: string;
  /** Only in the rows that have this name or address too. In others, `from` may be someone's true ID. */
  beside?: string;
}

/** Something that a name may be mended to. */
export interface Entry {
  key: string;
  name?: string | null;
  email?: string | null;
}

/** A name that the user may map to any entry. */
export interface Doubt extends Omit<Repair, "to"> {
  likeliest: Entry[];
  /** Whether the problem's repair has no rival, so that "Mend all" takes it. */
  isSure: boolean;
}

/** Leaves behind an item's other columns. */
export const entryOf = ({ key, name, email }: Entry): Entry => ({
  key,
  ...(name && { name }),
  ...(email && { email }),
});

export const aliasesOf = ({ key, name, email }: Entry): string[] => [key, name, email].flatMap((alias) => alias ?? []);

/** Equal for two repairs of which only one can hold. */
export const subjectOf = ({ noun, from, beside = "" }: Omit<Repair, "to">): string => `${noun}\n${from}\n${beside}`;
