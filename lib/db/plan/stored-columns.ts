/** The columns in which workers, jobs and groups are stored: their fields, and what the plan itself keeps about them. */
import { GROUP_TABLE, JOB_TABLE, SCHEMAS, WORKER_TABLE } from "../../model/plan/fields";
import type { ItemTable, TableSchema } from "../../model/plan/table-schema";

const columnsOf = <Item>({ fields }: ItemTable<Item>): string[] => [
  ...fields.map(({ property }) => property),
  "identity",
];

export const ITEM_COLUMNS = {
  Worker: [...columnsOf(WORKER_TABLE), "hasLostChoice"],
  Job: columnsOf(JOB_TABLE),
  Group: [...columnsOf(GROUP_TABLE), "isListed"],
};

export type TableName = keyof typeof ITEM_COLUMNS;

/** A row refers to a worker or a job by its id. */
const rowColumnsOf = ({ fields }: TableSchema): string[] =>
  fields.map(({ property, type }) => (type.kind === "reference" ? `${property}Id` : property));

export const SPELL_COLUMNS = rowColumnsOf(SCHEMAS["time-off"]);
export const RULE_COLUMNS = rowColumnsOf(SCHEMAS.overrides);

/** Whether two values are stored alike. One that is left out is stored as null. */
export const isSame = (a: unknown, b: unknown): boolean =>
  (a ?? null) === (b ?? null) ||
  (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((each, at) => each === b[at]));
