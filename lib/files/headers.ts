import { tidy } from "../plan/cells";
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE } from "../plan/fields";
import type { PlanKind } from "../plan/words";

/** Each table's columns in their clean form. */
export const COLUMNS = {
  workers: WORKER_TABLE.fields.map(({ column }) => column),
  jobs: JOB_TABLE.fields.map(({ column }) => column),
  groups: GROUP_TABLE.fields.map(({ column }) => column),
  eligibility: ["worker", "job", "rank"],
  overrides: ["worker", "job", "rule"],
  settings: ["setting", "value"],
};

export type TableName = keyof typeof COLUMNS;

export const TABLE_NAMES = Object.keys(COLUMNS) as TableName[];

export const REQUIRED_COLUMNS: Record<TableName, string[]> = {
  workers: ["worker"],
  jobs: ["job"],
  groups: ["group"],
  eligibility: ["worker", "job"],
  overrides: ["worker", "job", "rule"],
  settings: ["setting", "value"],
};

/** The words that the screens use, and the kind of plan that each suggests. */
const OTHER_WORDS = new Map<string, [column: string, kind?: PlanKind]>([
  ["student", ["worker", "students"]],
  ["project", ["job", "students"]],
  ["staff", ["worker", "staff"]],
  ["staff_member", ["worker", "staff"]],
  ["employee", ["worker", "staff"]],
  ["shift", ["job", "staff"]],
  ["places", ["capacity"]],
  ["e_mail", ["email"]],
]);

const KNOWN = new Set([...Object.values(COLUMNS).flat(), "reason"]);

const wordOf = (header: string): string =>
  tidy(header)
    .toLowerCase()
    .replace(/[\s_-]+/g, "_");

/** The clean name of a header, or null if it is none of ours. */
export function columnOf(header: string): string | null {
  const word = wordOf(header);
  return KNOWN.has(word) ? word : (OTHER_WORDS.get(word)?.[0] ?? null);
}

export function kindSuggestedBy(headers: string[]): PlanKind | undefined {
  return headers.map((header) => OTHER_WORDS.get(wordOf(header))?.[1]).find(Boolean);
}
