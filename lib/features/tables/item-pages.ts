/** The workers or the jobs as their table shows them: searched, sorted by any column, and a stretch at a time. */

import type { Access } from "../../base/access";
import { ConflictError } from "../../base/errors";
import { remembered } from "../../base/lists";
import { byReading } from "../../base/order";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../../base/paging";
import { sortedSlice } from "../../base/sorted-slice";
import { names } from "../../db/bulk";
import { fragments, type Transaction } from "../../db/client";
import {
  ITEM_TABLES,
  likePattern,
  MODELS,
  searchFilter,
  type Cells,
  type ItemKind,
  type Items,
  type Stored,
} from "../../db/plan/items";
import { viewPlan } from "../../db/plan/scope";
import { PLAN_TABLES, SCHEMAS } from "../../model/plan/fields";
import { keptApart, keptColumnsIn } from "../../model/plan/kept-cells";
import { assertFewRows, type ShownRow } from "../../model/plan/row-changes";
import { cellsByColumn } from "../../model/plan/table-schema";
import { fact } from "../../wording/fact";

export interface ItemOrder {
  search: string;
  /** A column's name, with "-" before it to descend. Anything else is the order in which the rows were added. */
  sort: string;
}

/** What follows the row `afterId`, which the page showed as the last before `offset`. */
export interface RowsWanted extends ItemOrder {
  afterId: number;
  offset: number;
  count: number;
  columns: string[];
}

type Value = string | number | null;
type Entry = [id: number, value: Value];

/** `kept` names the kept columns that are to have a cell. */
export const shownCells = <Kind extends ItemKind>(kind: Kind, item: Items[Kind], kept: string[]): Cells => ({
  ...cellsByColumn(ITEM_TABLES[kind], item),
  ...keptApart(item, kept),
});

const keptAmong = (columns: string[]): string[] => keptColumnsIn(Object.fromEntries(columns.map((name) => [name, ""])));

export function listSortedItems<Kind extends ItemKind>(
  access: Access,
  planId: string,
  kind: Kind,
  request: PageRequest & ItemOrder,
): Promise<Page<Stored<Items[Kind]>>> {
  return viewPlan(access, planId, async (tx) => {
    const total = await MODELS[kind](tx).count({ where: { planId, ...searchFilter(request.search) } });
    const position = positionOf(request.page, total, PAGE_SIZE);
    return { ...position, items: await readStretch(tx, planId, kind, request, offsetOf(position), PAGE_SIZE) };
  });
}

/** For a paste that runs past its page. */
export function listRowsAfter(access: Access, planId: string, kind: ItemKind, wanted: RowsWanted): Promise<ShownRow[]> {
  return viewPlan(access, planId, async (tx) => {
    const { afterId, offset, count, columns } = wanted;
    assertFewRows(count);
    const items = await readStretch(tx, planId, kind, wanted, offset - 1, count + 1);
    if (items.at(0)?.id !== afterId) throw new ConflictError(fact("edit.planChanged"));
    return items.slice(1).map((item) => ({ id: item.id, cells: shownCells(kind, item, keptAmong(columns)) }));
  });
}

/** The clean columns that any row of the plan has filled in. */
export function listUsedColumns(access: Access, planId: string, kind: ItemKind): Promise<string[]> {
  return viewPlan(access, planId, async (tx) => {
    const tests = SCHEMAS[kind].fields.map(({ column, property, type }) => {
      // Kept values and restrictions are stored among the skills, but have columns of their own.
      const isFilled =
        type.kind === "list"
          ? `cardinality("${property}") > 0 AND EXISTS (SELECT FROM unnest("${property}") AS entry WHERE strpos(entry, ' = ') = 0)`
          : `"${property}" IS NOT NULL`;
      return `bool_or(${isFilled}) AS "${column}"`;
    });
    const [used] = await tx.$queryRaw<Record<string, boolean | null>[]>`
      SELECT ${fragments().raw(tests.join(", "))} FROM ${names([PLAN_TABLES[kind].relation])}
      WHERE "planId" = ${planId}::uuid`;
    return Object.keys(used).filter((column) => used[column]);
  });
}

async function readStretch<Kind extends ItemKind>(
  tx: Transaction,
  planId: string,
  kind: Kind,
  { search, sort }: ItemOrder,
  skip: number,
  take: number,
): Promise<Stored<Items[Kind]>[]> {
  const model = MODELS[kind](tx);
  const entries = await readColumn(tx, planId, kind, sort.replace(/^-/, ""), search);
  if (!entries)
    return model.findMany({ where: { planId, ...searchFilter(search) }, orderBy: { id: "asc" }, skip, take });
  const ids = sortedSlice(entries, skip, skip + take, byValue(sort.startsWith("-") ? -1 : 1)).map(([id]) => id);
  const items = await model.findMany({ where: { planId, id: { in: ids } } });
  return items.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/** Empty cells come last either way, and equal ones stay in the order in which they were added. */
const byValue =
  (sign: number) =>
  ([firstId, first]: Entry, [secondId, second]: Entry): number => {
    if (first === second) return firstId - secondId;
    if (first === null || second === null) return first === null ? 1 : -1;
    const order = typeof first === "number" ? first - Number(second) : byReading(first, String(second));
    return sign * order || firstId - secondId;
  };

/** Null if there is no such column. It is sorted here, since not every Postgres has a collation that puts 2 before 10. */
async function readColumn(
  tx: Transaction,
  planId: string,
  kind: ItemKind,
  column: string,
  search: string,
): Promise<Entry[] | null> {
  const kept = keptAmong([column]);
  const field = SCHEMAS[kind].fields.find((each) => each.column === (kept.length > 0 ? "skills" : column));
  if (!field) return null;
  const { sql } = fragments();
  const stored = names([field.property]);
  const value = field.type.kind === "list" ? sql`nullif(array_to_string(${stored}, ';'), '')` : stored;
  const pattern = `%${likePattern(search)}%`;
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    SELECT coalesce(json_agg(json_build_array("id", ${value})), '[]')::text AS "json"
    FROM ${names([PLAN_TABLES[kind].relation])}
    WHERE "planId" = ${planId}::uuid AND ${search ? sql`("key" ILIKE ${pattern} OR "name" ILIKE ${pattern})` : sql`true`}`;
  const entries = JSON.parse(json) as Entry[];
  if (field.column !== "skills") return entries;
  const known = new Map<Value, string>();
  const cellOf = (skills: Value): string => keptApart({ skills: String(skills ?? "").split(";") }, kept)[column] ?? "";
  return entries.map(([id, skills]) => [id, remembered(known, skills, () => cellOf(skills)) || null]);
}
