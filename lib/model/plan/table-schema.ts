/** What a list of columns says, and how a row is read and written by it. The lists themselves are in fields.ts. */
import { InputError } from "../../base/errors";
import { fact, type Fact } from "../../wording/fact";
import type { Words } from "../../wording/words";
import { tidy } from "./cells";
import { textOf, type ValueType } from "./value-types";

/** A function where it uses what the plan calls its two sides. */
export type Label = string | ((words: Words) => string);

export interface FieldEntry {
  /** Its name in files and in the API. */
  column: string;
  type: ValueType<unknown>;
  /** What the import screen calls it. */
  label: Label;
  /**
   * The headers that mean this column in someone's own sheet, beside its name. A header whose sense depends on the
   * columns around it, such as "Max", needs a rule in lib/files/common/meaning.ts instead.
   */
  headers?: RegExp;
  /** Every row must give it. */
  isRequired?: boolean;
  /** Exports have a rare column only where it is used, or the one that it `goesWith` is. They stand last. */
  isRare?: boolean;
  goesWith?: string;
  /** People's own sheets use its name for other things too, so its values must bear it out. Without `headers`, only a clean table has it. */
  hasCommonName?: boolean;
  /** What the editing table calls it, where that is not its label. */
  heading?: string;
  placeholder?: string;
  rotaPlaceholder?: string;
  /** It matters only for shifts, so other plans show it only where it is filled in. */
  isForShifts?: boolean;
}

/** By property, which is also the column's name in Postgres. */
export type FieldList = Record<string, FieldEntry>;

export interface Field<Row = Record<string, unknown>> extends FieldEntry {
  property: keyof Row & string;
}

export interface TableSchema<Row = Record<string, unknown>> {
  fields: readonly Field<Row>[];
}

/** A table whose rows have a key, which is its first field. */
export interface ItemTable<Item> extends TableSchema<Item> {
  blank: (key: string) => Item;
  /** A fault that lies between fields, if there is one. */
  conflictIn: (item: Item) => Fact | null;
}

export const tableOf = <Row>(list: FieldList): TableSchema<Row> => ({
  fields: Object.entries(list).map(([property, entry]) => ({ ...entry, property: property as keyof Row & string })),
});

export function itemTableOf<Item>(
  list: FieldList,
  conflictIn: ItemTable<Item>["conflictIn"] = () => null,
): ItemTable<Item> {
  const { fields } = tableOf<Item>(list);
  const defaults = Object.fromEntries(fields.map(({ property, type }) => [property, type.default])) as Item;
  return { fields, blank: (key) => ({ ...defaults, key }), conflictIn };
}

export const labelIn = (words: Words, label: Label): string => (typeof label === "string" ? label : label(words));

export const inColumn = (column: string | Fact, complaint: Fact): Fact => fact("cell.inColumn", { column, complaint });

/** The fault with its column called what a screen calls it, such as "People" for `capacity`. Undefined keeps the name. */
export function withColumnLabel(fault: Fact, labelOf: (column: string) => string | Fact | undefined): Fact {
  const column = fault.code === "cell.inColumn" && fault.params?.column;
  return typeof column === "string" ? fact(fault.code, { ...fault.params, column: labelOf(column) ?? column }) : fault;
}

/** Reads a cell, and puts the column's name before any complaint. */
export function readCell<Value>(column: string | Fact, read: (cell: string) => Value, cell: string): Value {
  try {
    return read(cell);
  } catch (error) {
    throw error instanceof InputError ? new InputError(inColumn(column, error.fact)) : error;
  }
}

/** `base` with the given cells written over it. A column with no cell keeps its value. */
export function readItem<Item>(
  table: ItemTable<Item>,
  base: Item,
  cellOf: (column: string) => string | undefined,
): Item {
  const item = { ...base };
  for (const { column, property, type } of table.fields) {
    const cell = cellOf(column);
    if (cell !== undefined) item[property] = readCell(column, type.read, tidy(cell)) as Item[typeof property];
  }
  const conflict = table.conflictIn(item);
  if (conflict) throw new InputError(conflict);
  return item;
}

/** A row of a table that has no key. A column with no cell is read as empty. */
export function readRow<Row>({ fields }: TableSchema, cells: Partial<Record<string, string>>): Row {
  const row: Record<string, unknown> = {};
  for (const { column, property, type } of fields)
    row[property] = readCell(column, type.read, tidy(cells[column] ?? ""));
  return row as Row;
}

/** The row as text, a cell a field. */
export const cellsOf = <Row>({ fields }: TableSchema<Row>, row: Row): string[] =>
  fields.map(({ property }) => textOf(row[property]));

export const cellsByColumn = <Item>(table: ItemTable<Item>, item: Item): Record<string, string> =>
  Object.fromEntries(cellsOf(table, item).map((cell, at) => [table.fields[at].column, cell]));

export function sameItem<Item>(table: ItemTable<Item>, a: Item, b: Item): boolean {
  const cells = cellsOf(table, b);
  return cellsOf(table, a).every((cell, index) => cell === cells[index]);
}
