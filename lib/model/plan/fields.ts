/** The columns of the workers, jobs and groups tables. Import, export, templates and forms all follow these lists. */
import { InputError } from "../../base/errors";
import { fact, type Fact } from "../../wording/fact";
import {
  readDescription,
  readHours,
  readKey,
  readOptionalText,
  readSkills,
  readTime,
  readWholeNumber,
  tidy,
} from "./cells";
import type { Group, Job, Worker } from "./plan";

export type Field<Item> = {
  [Property in keyof Item]-?: { column: string; property: Property; read: (cell: string) => Item[Property] };
}[keyof Item];

export interface ItemTable<Item> {
  /** The first field is the key. */
  fields: readonly Field<Item>[];
  blank: (key: string) => Item;
  /** A fault that lies between fields, if there is one. */
  conflictIn: (item: Item) => Fact | null;
}

export const WORKER_TABLE: ItemTable<Worker> = {
  fields: [
    { column: "worker", property: "key", read: readKey },
    { column: "name", property: "name", read: readOptionalText },
    { column: "email", property: "email", read: readOptionalText },
    {
      column: "max_jobs",
      property: "maxJobs",
      read: (cell) => readWholeNumber(cell, 0, fact("empty.oneOrNoLimit")),
    },
    { column: "max_weekly_hours", property: "maxWeeklyHours", read: readHours },
    { column: "target_weekly_hours", property: "targetWeeklyHours", read: readHours },
    { column: "skills", property: "skills", read: readSkills },
  ],
  blank: (key) => ({
    key,
    name: null,
    email: null,
    maxJobs: null,
    maxWeeklyHours: null,
    targetWeeklyHours: null,
    skills: [],
  }),
  conflictIn: () => null,
};

export const JOB_TABLE: ItemTable<Job> = {
  fields: [
    { column: "job", property: "key", read: readKey },
    { column: "name", property: "name", read: readOptionalText },
    { column: "capacity", property: "capacity", read: (cell) => readWholeNumber(cell, 0, fact("empty.one")) ?? 1 },
    { column: "minimum", property: "minimum", read: (cell) => readWholeNumber(cell, 0, fact("empty.noMinimum")) },
    { column: "group", property: "group", read: readOptionalText },
    { column: "start", property: "start", read: readTime },
    { column: "end", property: "end", read: readTime },
    { column: "skills", property: "skills", read: readSkills },
    { column: "description", property: "description", read: readDescription },
  ],
  blank: (key) => ({
    key,
    name: null,
    capacity: 1,
    minimum: null,
    group: null,
    start: null,
    end: null,
    skills: [],
    description: null,
  }),
  conflictIn: ({ start, end }) =>
    (start === null) !== (end === null)
      ? fact("job.oneTimeOnly")
      : start !== null && end !== null && end <= start
        ? inColumn("end", fact("job.endNotAfterStart", { end }))
        : null,
};

export const GROUP_TABLE: ItemTable<Group> = {
  fields: [
    { column: "group", property: "key", read: readKey },
    { column: "capacity", property: "capacity", read: (cell) => readWholeNumber(cell, 0, fact("empty.noLimit")) },
  ],
  blank: (key) => ({ key, capacity: null }),
  conflictIn: () => null,
};

export const readRank = (cell: string): number | null => readWholeNumber(cell, 1, fact("empty.noRank"));

const inColumn = (column: string | Fact, complaint: Fact): Fact => fact("cell.inColumn", { column, complaint });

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
  for (const { column, property, read } of table.fields) {
    const cell = cellOf(column);
    if (cell !== undefined) item[property] = readCell(column, read, tidy(cell));
  }
  const conflict = table.conflictIn(item);
  if (conflict) throw new InputError(conflict);
  return item;
}

/** The item as text, a cell a field. */
export function cellsOf<Item>(table: ItemTable<Item>, item: Item): string[] {
  return table.fields.map(({ property }) => {
    const value = item[property];
    return Array.isArray(value) ? value.join(";") : String(value ?? "");
  });
}

export const cellsByColumn = <Item>(table: ItemTable<Item>, item: Item): Record<string, string> =>
  Object.fromEntries(cellsOf(table, item).map((cell, at) => [table.fields[at].column, cell]));

export function sameItem<Item>(table: ItemTable<Item>, a: Item, b: Item): boolean {
  const cells = cellsOf(table, b);
  return cellsOf(table, a).every((cell, index) => cell === cells[index]);
}
