/** The types that a column or a setting can have. Each gives a default, and reads a value from typed text. */
import { InputError } from "../../base/errors";
import { fact, quoted, type Fact, type Param } from "../../wording/fact";
import {
  readDecimal,
  readDescription,
  readHours,
  readKey,
  readList,
  readOptionalText,
  readTime,
  readWholeNumber,
} from "./cells";

/** The API's and the plan file's schemas, a workbook's cells and the editing table's inputs each follow the kind. */
export type ValueKind =
  "key" | "reference" | "text" | "prose" | "list" | "integer" | "decimal" | "boolean" | "choice" | "time" | "zone";

export interface ValueType<Value> {
  kind: ValueKind;
  /** What an empty cell means. Only a type whose default is null can hold null. */
  default: Value;
  /** Throws a complaint that follows the column's name, such as "is empty". */
  read: (text: string) => Value;
  /** The bounds of a number, where they are not 0 and what Postgres can store. For a list, `most` is how many entries it may have. */
  least?: number;
  most?: number;
  choices?: readonly string[];
}

/** The object that a list of columns or settings describes. */
export type ValuesOf<List> = {
  -readonly [Property in keyof List]: List[Property] extends { type: ValueType<infer Value> } ? Value : never;
};

export const KEY: ValueType<string> = { kind: "key", default: "", read: readKey };
/** The key of a worker or of a job. The column's name says which. */
export const REFERENCE: ValueType<string> = { ...KEY, kind: "reference" };
export const TEXT: ValueType<string | null> = { kind: "text", default: null, read: readOptionalText };
/** Text of several lines. */
export const PROSE: ValueType<string | null> = { kind: "prose", default: null, read: readDescription };
/** Written with semicolons between the entries. */
export const LIST: ValueType<string[]> = { kind: "list", default: [], read: readList };
/** A wall-clock time, as `2027-03-28 08:00`. */
export const TIME: ValueType<string | null> = { kind: "time", default: null, read: readTime };

/** Text that the importer's own code makes sense of, such as `Tuesday` or `3 March`. */
export const freeText = <Default extends string | undefined>(value: Default): ValueType<string | Default> => ({
  kind: "text",
  default: value,
  read: (text) => readOptionalText(text) ?? value,
});

interface NumberOptions<Default> {
  default: Default;
  least?: number;
  /** Completes the advice "or leave it empty…", where the default alone does not explain it. */
  ifEmpty?: Fact;
}

export function integer<Default extends number | null>(options: NumberOptions<Default>): ValueType<number | Default> {
  const { default: value, least = 0, ifEmpty = fact("empty.default", { value }) } = options;
  return { kind: "integer", default: value, least, read: (text) => readWholeNumber(text, least, ifEmpty) ?? value };
}

export const decimal = <Default extends number | null>(options: { default: Default }): ValueType<number | Default> => ({
  kind: "decimal",
  default: options.default,
  read: (text) => readDecimal(text) ?? options.default,
});

/** At most a week's, which may be written as 37:30 too. */
export const hours = <Default extends number | null>(options: { default: Default }): ValueType<number | Default> => ({
  ...decimal(options),
  read: (text) => readHours(text) ?? options.default,
});

/** "a or b or c". */
export const eitherOf = (options: readonly Param[]): Param =>
  options.reduce((first, second) => fact("cell.either", { first, second }));

export function choice<Choice extends string>(
  choices: readonly Choice[],
  options: { default: NoInfer<Choice> },
): ValueType<Choice> {
  const read = (text: string): Choice => {
    const found = choices.find((candidate) => candidate === text.toLowerCase());
    if (found) return found;
    throw new InputError(fact("cell.notAChoice", { cell: quoted(text), choices: eitherOf(choices) }));
  };
  return { kind: "choice", default: options.default, choices, read };
}

const YES_OR_NO = choice(["yes", "no"], { default: "no" });

export const yesOrNo = (options: { default: boolean }): ValueType<boolean> => ({
  kind: "boolean",
  default: options.default,
  read: (text) => YES_OR_NO.read(text) === "yes",
});

export const isNumeric = ({ kind }: ValueType<unknown>): boolean => kind === "integer" || kind === "decimal";

/** A value as text that its type reads back. */
export function textOf(value: unknown): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return Array.isArray(value) ? value.join(";") : String(value ?? "");
}
