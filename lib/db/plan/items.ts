/** Workers and jobs, a screenful at a time. */

import type { Access } from "../../base/access";
import { dayOf, weekOf } from "../../base/calendar";
import { NotFoundError } from "../../base/errors";
import { offsetOf, PAGE_SIZE, positionOf, type Page, type PageRequest } from "../../base/paging";
import { JOB_TABLE, WORKER_TABLE } from "../../model/plan/fields";
import type { Job, Worker } from "../../model/plan/plan";
import type { ItemTable } from "../../model/plan/table-schema";
import { fact } from "../../wording/fact";
import type { Transaction } from "../client";
import type { Statements } from "../direct";
import { viewPlan } from "./scope";

export interface Items {
  workers: Worker;
  jobs: Job;
}

export type ItemKind = keyof Items;
export type Stored<Item> = Item & { id: number };
/** Text by clean column name, as a person typed it. */
export type Cells = Partial<Record<string, string>>;

type Contains = { contains: string; mode: "insensitive" };
type Where = { planId: string; id?: number | { in: number[] }; key?: string; OR?: Record<string, Contains>[] };

/** What Prisma's two models have in common. */
interface Model<Item> {
  count(query: { where: Where }): Promise<number>;
  findFirst(query: { where: Where }): Promise<Stored<Item> | null>;
  findMany(query: { where: Where; orderBy?: { id: "asc" }; skip?: number; take?: number }): Promise<Stored<Item>[]>;
  create(query: { data: Item & { planId: string } }): Promise<Stored<Item>>;
  updateMany(query: { where: Where; data: Item }): Promise<unknown>;
  deleteMany(query: { where: Where }): Promise<{ count: number }>;
}

export const MODELS: { [Kind in ItemKind]: (tx: Transaction) => Model<Items[Kind]> } = {
  workers: (tx) => tx.worker,
  jobs: (tx) => tx.job,
};
export const ITEM_TABLES: { [Kind in ItemKind]: ItemTable<Items[Kind]> } = { workers: WORKER_TABLE, jobs: JOB_TABLE };

export function itemNotFound(): never {
  throw new NotFoundError(fact("edit.rowGone"));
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

export const startDates = (tx: Statements, planId: string): Promise<{ date: string }[]> => tx.$queryRaw`
  SELECT DISTINCT left("start", 10) AS "date" FROM "Job" WHERE "planId" = ${planId}::uuid AND "start" IS NOT NULL`;

/** The weeks in which some job starts, as `weekOf` counts them. */
export function listWeeks(access: Access, planId: string): Promise<number[]> {
  return viewPlan(access, planId, async (tx) => {
    const days = await startDates(tx, planId);
    return [...new Set(days.map(({ date }) => weekOf(dayOf(date))))].sort((a, b) => a - b);
  });
}
