import type { ItemKind } from "@/lib/db/plan/items";
import { SCHEMAS, type ColumnName } from "@/lib/model/plan/fields";
import { keptCellName } from "@/lib/model/plan/kept-cells";
import { labelIn } from "@/lib/model/plan/table-schema";
import { isNumeric } from "@/lib/model/plan/value-types";
import { capitalise, WORDS, type PlanKind } from "@/lib/wording/words";

export interface ItemColumn {
  /** The clean column's name. */
  name: string;
  label: string;
  placeholder?: string;
  isNumber?: boolean;
  isList?: boolean;
  /** Text that may be narrow, so that a wide table fits a laptop. */
  isShort?: boolean;
  /** No row of the plan has filled it in, so it is only as wide as its heading. */
  isUnused?: boolean;
  /** Text of several lines. */
  isProse?: boolean;
  /** Matters only for shifts, so other plans show it only where it is filled in. */
  isForShifts?: boolean;
  isSeldom?: boolean;
  /** The name of the kept column that it is. */
  kept?: string;
  /** It says who a job is for. */
  isAudience?: boolean;
}

/** The columns that come first on the screen. The others follow in their usual order. */
const FIRST: Record<ItemKind, Record<"plain" | "rota", ColumnName[]>> = {
  workers: {
    plain: [],
    rota: ["worker", "skills", "max_weekly_hours", "target_weekly_hours", "max_jobs", "hourly_cost"],
  },
  jobs: {
    plain: ["job", "name", "capacity", "start", "end"],
    rota: ["job", "name", "capacity", "start", "end", "type", "break", "skills"],
  },
};

/** Few plans need these, so they are shown only where they are filled in, or asked for. */
const SELDOM: Record<"plain" | "rota", ColumnName[]> = {
  plain: ["type", "weight", "extra"],
  rota: ["minimum", "group", "weight", "extra"],
};

/** Pupils have no hours and no pay. */
const NOT_IN_SESSIONS: string[] = [
  "max_weekly_hours",
  "target_weekly_hours",
  "hourly_cost",
  "break",
  "skills",
] satisfies ColumnName[];

export const AUDIENCE: ItemColumn = { name: "audience", label: "Who it is for", isAudience: true };

export const keptColumn = (name: string): ItemColumn => ({
  name: keptCellName(name),
  label: name,
  kept: name,
  isShort: true,
});

/** The columns with `added` after those that say who or what a row is. */
export const withAdded = (columns: ItemColumn[], added: ItemColumn[]): ItemColumn[] =>
  columns.toSpliced(columns[1]?.name === "name" ? 2 : 1, 0, ...added);

export function itemColumns(table: ItemKind, kind: PlanKind, isRota: boolean): ItemColumn[] {
  const words = WORDS[kind];
  const { fields } = SCHEMAS[table];
  const isSessions = kind === "sessions";
  const first = FIRST[table][isRota && !(isSessions && table === "workers") ? "rota" : "plain"].flatMap((name) =>
    fields.filter(({ column }) => column === name),
  );
  return [...new Set([...first, ...fields])].map(
    ({ column, type, label, heading, placeholder, rotaPlaceholder, isForShifts }) => ({
      name: column,
      label: heading ?? (column === "group" ? capitalise(words.group.one) : labelIn(words, label)),
      placeholder: (isRota && rotaPlaceholder) || placeholder,
      isNumber: isNumeric(type),
      isList: type.kind === "list",
      isShort: isRota && table === "jobs" && (type.kind === "text" || type.kind === "list"),
      isProse: type.kind === "prose",
      isForShifts,
      isSeldom:
        SELDOM[isRota ? "rota" : "plain"].some((name) => name === column) ||
        (isSessions && NOT_IN_SESSIONS.includes(column)),
    }),
  );
}
