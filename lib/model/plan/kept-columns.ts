/**
 * Columns of the organiser's own list, such as class or year. A value is stored among its worker's skills as the label
 * `Class = 7b`, so rules and jobs can ask for it as they do for a skill. A job's restriction is one entry among its
 * skills, with a label for each value that will do: `Year = 7|Year = 8`.
 */

interface Skilled {
  skills: readonly string[];
}

export interface KeptValue {
  column: string;
  value: string;
}

/** A column's name and values. As a job's restriction, someone must have one of them. */
export interface KeptColumn {
  name: string;
  values: string[];
}

/** docs/files.md states these. `alternatives` is how many values of one column a job may allow. */
export const KEPT_LIMITS = { alternatives: 200, columnName: 100 } as const;

const SEPARATOR = " = ";
const NATURAL = new Intl.Collator("en", { numeric: true });

/** Puts 7 before 10, and 7b before 10a. */
export const compareValues = (a: string, b: string): number => NATURAL.compare(a, b);

export const isSameText = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Semicolons and bars part a list of skills, so a label holds them as a web address would. */
export const escaped = (text: string): string => text.replace(/[;|]|%(?=3B|7C|25)/gi, encodeURIComponent);

export const unescaped = (text: string): string => text.replace(/%(3B|7C|25)/gi, decodeURIComponent);

export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** A header as the name of a column. */
export const columnNameOf = (header: string): string => oneLine(header.replaceAll("=", " "));

/** A whole number is one value however a spreadsheet or a keyboard wrote it: 7, 7.0 or ７. */
const plainValue = (value: string): string => /^(\p{Nd}+)(\.0+)?$/u.exec(value)?.[1].normalize("NFKC") ?? value;

export const keptLabel = (column: string, value: string): string =>
  `${escaped(columnNameOf(column))}${SEPARATOR}${escaped(plainValue(oneLine(value)))}`;

/** Null for an ordinary skill. */
export function keptValueOf(label: string): KeptValue | null {
  const at = label.indexOf(SEPARATOR);
  if (at < 1 || label.includes("|")) return null;
  const column = unescaped(label.slice(0, at));
  const value = unescaped(label.slice(at + SEPARATOR.length));
  return value && keptLabel(column, value) === label ? { column, value } : null;
}

export const isKept = (label: string): boolean => keptValueOf(label) !== null;

/** What an entry of a job's skills asks for, or a worker's label holds. Null for an ordinary skill. */
export function restrictionOf(entry: string): KeptColumn | null {
  if (!entry.includes(SEPARATOR)) return null;
  const parts = entry.split("|").map((part) => keptValueOf(part.trim()));
  const name = parts[0]?.column ?? "";
  const values = parts.flatMap((part) => (part && isSameText(part.column, name) ? part.value : []));
  return values.length === parts.length ? { name, values } : null;
}

export const isRestriction = (entry: string): boolean => restrictionOf(entry) !== null;

/** Empty where there are no values, which restricts nothing. */
export const restrictionEntry = ({ name, values }: KeptColumn): string =>
  [...new Set(values.toSorted(compareValues).map((value) => keptLabel(name, value)))].join("|");

/** The skills that are neither a kept value nor a restriction. */
export const plainSkills = ({ skills }: Skilled): string[] => skills.filter((skill) => !isRestriction(skill));

export const restrictionsOf = ({ skills }: Skilled): KeptColumn[] =>
  skills.flatMap((entry) => restrictionOf(entry) ?? []);

/** A worker's value, or "" if they have none. */
export const valueIn = (worker: Skilled, column: string): string =>
  restrictionsOf(worker).find(({ name }) => isSameText(name, column))?.values[0] ?? "";

/** The columns that these workers have or these jobs ask for, in order of name. Letter case does not count. */
export function keptColumnsOf(items: readonly Skilled[]): KeptColumn[] {
  const columns = new Map<string, { name: string; values: Map<string, string> }>();
  for (const { name, values } of restrictionsOf({ skills: [...new Set(items.flatMap(({ skills }) => skills))] })) {
    const column = columns.get(name.toLowerCase()) ?? { name, values: new Map<string, string>() };
    columns.set(name.toLowerCase(), column);
    for (const value of values)
      if (!column.values.has(value.toLowerCase())) column.values.set(value.toLowerCase(), value);
  }
  return [...columns.values()]
    .map(({ name, values }) => ({ name, values: [...values.values()].sort(compareValues) }))
    .sort((a, b) => compareValues(a.name, b.name));
}

/** The skills with a column set to these values, or with none, without it. The ordinary skills come first. */
export function withColumn(skills: readonly string[], column: KeptColumn): string[] {
  const others = skills.filter((entry) => !isSameText(restrictionOf(entry)?.name ?? "", columnNameOf(column.name)));
  return inOrder([...others, restrictionEntry(column)].filter(Boolean));
}

/** One order, however the columns came, so that reading the same values again changes nothing. */
export const inOrder = (skills: readonly string[]): string[] => [
  ...plainSkills({ skills }),
  ...skills.filter(isRestriction).sort(compareValues),
];
