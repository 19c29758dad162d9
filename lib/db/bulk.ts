/** What the statements that write whole tables share. */
import { fragments, type Transaction } from "./client";
import type { Prisma } from "./generated/client";

const ROWS_WORTH_ANALYSING = 500;

/** Names of our own tables and columns. Never a user's text. */
export const names = (list: string[], prefix: string = ""): Prisma.Sql =>
  fragments().raw(list.map((name) => `${prefix}"${name}"`).join(", "));

/** While its statistics say that a plan is tiny, Postgres checks each foreign key by going through the whole plan. */
export async function analyseAfter(tx: Transaction, table: string, rowsAdded: number): Promise<void> {
  if (rowsAdded >= ROWS_WORTH_ANALYSING) await tx.$executeRaw`ANALYZE ${names([table])}`;
}

/** For a parameter that is cast `::text::int[]`, which is far quicker to send than an array. */
export const intList = (numbers: readonly number[]): string => `{${numbers.join()}}`;
