import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client";

export type Transaction = Prisma.TransactionClient;

/** Long enough to write a plan at the limits; Prisma's own default is 5 seconds. */
const TRANSACTION_OPTIONS = { timeout: 10 * 60_000, maxWait: 60_000 };

// Next.js may load this module once for each route, and again on each change in development.
const shared = globalThis as { allotDatabase?: PrismaClient };

export function database(): PrismaClient {
  return (shared.allotDatabase ??= new PrismaClient({
    adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL, connectionTimeoutMillis: 60_000 }),
    transactionOptions: TRANSACTION_OPTIONS,
  }));
}
