/** Workers and jobs, one at a time. */
import type { Access } from "../auth/access";
import { cellsByColumn, JOB_TABLE, readItem, WORKER_TABLE, type ItemTable } from "../plan/fields";
import { InputError, NotFoundError } from "../plan/input-error";
import { assertWithinLimit } from "../plan/limits";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../plan/paging";
import type { Job, Worker } from "../plan/plan";
import { assertUnchanged, type Seen } from "../plan/seen";
import { dayOf, weekOf } from "../plan/time/calendar";
import { datedEnd } from "../plan/time/forms";
import { quote } from "../plan/words";
import type { Transaction } from "./client";
import { noteKey } from "./identity";
import { editPlan, viewPlan } from "./scope";

interface Items {
  workers: Worker;
  jobs: Job;
}

export type ItemKind = keyof Items;
export type Stored<Item> = Item & { id: number };
/** Text by clean column name, as a person typed it. */
export type Cells = Partial<Record<string, string>>;

type Contains = { contains: string; mode: "insensitive" };
type Where = { planId: string; id?: number; key?: string; OR?: Record<string, Contains>[] };

/** What Prisma's two models have in common. */
interface Model<Item> {
  count(query: { where: Where }): Promise<number>;
  findFirst(query: { where: Where }): Promise<Stored<Item> | null>;
  findMany(query: { where: Where; orderBy: { id: "asc" }; skip: number; take: number }): Promise<Stored<Item>[]>;
  create(query: { data: Item & { planId: string } }): Promise<unknown>;
  updateMany(query: { where: Where; data: Item }): Promise<unknown>;
  deleteMany(query: { where: Where }): Promise<{ count: number }>;
}

const MODELS: { [Kind in ItemKind]: (tx: Transaction) => Model<Items[Kind]> } = {
  workers: (tx) => tx.worker,
  jobs: (tx) => tx.job,
};
export const ITEM_TABLES: { [Kind in ItemKind]: ItemTable<Items[Kind]> } = { workers: WORKER_TABLE, jobs: JOB_TABLE };

export function itemNotFound(): never {
  throw new NotFoundError("This row has been removed in the meantime. Reload the page.");
}

/** Prisma passes LIKE's wildcards on, and Postgres text cannot hold NUL. */
export const likePattern = (search: string): string => search.replace(/[\\%_]/g, "\\$&").replaceAll("\0", "");

export function searchFilter(search: string, columns: string[] = ["key", "name"]): Pick<Where, "OR"> {
  const text: Contains = { contains: likePattern(search), mode: "insensitive" };
  return search ? { OR: columns.map((column) => ({ [column]: text })) } : {};
}

export function listItems<Kind extends ItemKind>(
  access: Access,
  planId: string,
  kind: Kind,
  request: PageRequest,
  size?: number,
): Promise<Page<Stored<Items[Kind]>>> {
  return viewPlan(access, planId, (tx) => pageOfItems(tx, planId, kind, request, size));
}

export async function pageOfItems<Kind extends ItemKind>(
  tx: Transaction,
  planId: string,
  kind: Kind,
  { search, page }: PageRequest,
  size: number = PAGE_SIZE,
): Promise<Page<Stored<Items[Kind]>>> {
  const where: Where = { planId, ...searchFilter(search) };
  const model = MODELS[kind](tx);
  const position = positionOf(page, await model.count({ where }), size);
  return {
    ...position,
    items: await model.findMany({ where, orderBy: { id: "asc" }, skip: offsetOf(position), take: size }),
  };
}

export const startDates = (tx: Transaction, planId: string): Promise<{ date: string }[]> => tx.$queryRaw`
  SELECT DISTINCT left("start", 10) AS "date" FROM "Job" WHERE "planId" = ${planId}::uuid AND "start" IS NOT NULL`;

/** The weeks in which some job starts, as `weekOf` counts them. */
export function listWeeks(access: Access, planId: string): Promise<number[]> {
  return viewPlan(access, planId, async (tx) => {
    const days = await startDates(tx, planId);
    return [...new Set(days.map(({ date }) => weekOf(dayOf(date))))].sort((a, b) => a - b);
  });
}

/** Adds an item, or with `id` changes the given cells of one. */
export function saveItem<Kind extends ItemKind>(
  access: Access,
  planId: string,
  kind: Kind,
  id: number | null,
  cells: Cells,
  seen?: Seen,
): Promise<void> {
  return editPlan(access, planId, async (tx, { revision }) => {
    const model = MODELS[kind](tx);
    const table = ITEM_TABLES[kind];
    const keyColumn = table.fields[0].column;
    const before =
      id === null ? table.blank("") : ((await model.findFirst({ where: { planId, id } })) ?? itemNotFound());
    const start = cells.start ?? ("start" in before && before.start);
    const typed = cells.end && start ? { ...cells, end: datedEnd(cells.end, start) } : cells;
    const item = readItem(table, before, (column) => typed[column] ?? (column === keyColumn ? before.key : undefined));

    assertUnchanged(seen, cellsByColumn(table, before), cellsByColumn(table, item));
    if ("start" in item && item.start !== null) await openToSkills(tx, planId);
    const namesake = await model.findFirst({ where: { planId, key: item.key } });
    if (namesake && namesake.id !== id)
      throw new InputError(
        `${quote(item.key)} is already in this plan. Add an initial or a number to tell them apart.`,
      );
    if (id === null) {
      assertWithinLimit(kind, (await model.count({ where: { planId } })) + 1);
      await model.create({ data: { ...item, planId } });
    } else await model.updateMany({ where: { planId, id }, data: item });
    if (kind === "workers" && item.key !== before.key) await noteKey(tx, planId, item.key, revision, before.key);
  });
}

/** A plan that lists no pair lets skills decide once it gets its first shift, or nobody could take that shift. */
async function openToSkills(tx: Transaction, planId: string): Promise<void> {
  const isSettled =
    (await tx.job.findFirst({ where: { planId, start: { not: null } } })) ??
    (await tx.eligibility.findFirst({ where: { planId } }));
  if (!isSettled) await tx.plan.update({ where: { id: planId }, data: { unlisted: "allow" } });
}

/** By its id or its key. Its pairs go with it. */
export function removeItem(access: Access, planId: string, kind: ItemKind, which: number | string): Promise<void> {
  const where = { planId, ...(typeof which === "number" ? { id: which } : { key: which.replaceAll("\0", "") }) };
  return editPlan(access, planId, async (tx) => {
    if ((await MODELS[kind](tx).deleteMany({ where })).count === 0) itemNotFound();
  });
}
