import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { poolConfig } from "./connection";
import { schemaOf } from "./database-url";
import { Prisma, PrismaClient } from "./generated/client";

export type Transaction = Prisma.TransactionClient;

/** Long enough to write a plan at the limits; Prisma's own default is 5 seconds. */
const TRANSACTION_OPTIONS = { timeout: 10 * 60_000, maxWait: 60_000 };

interface Connection {
  client: PrismaClient;
  /** The adapter's, once it has connected. */
  pool?: pg.Pool;
  fragments: Pick<typeof Prisma, "sql" | "raw">;
}

// Next.js may load this module once for each route, and again on each change in development.
const shared = globalThis as { allotDatabase?: Connection };

/**
 * A statement that opens with a name in a comment, as `-- link_holder`, is prepared once on each connection. That is for
 * the few that every private page runs, where planning takes longer than running. One name must always have one text.
 */
export const statementNameOf = ({ sql }: { sql: string }): string | undefined => /^\s*-- (\w+)\n/.exec(sql)?.[1];

class PoolSharingAdapter extends PrismaPg {
  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    connection().pool = adapter.underlyingDriver();
    return adapter;
  }
}

function newClient(url: string): PrismaClient {
  const options = {
    schema: schemaOf(url),
    statementNameGenerator: statementNameOf as (query: { sql: string }) => string,
  };
  const adapter = new PoolSharingAdapter({ ...poolConfig(url), connectionTimeoutMillis: 60_000 }, options);
  return new PrismaClient({ adapter, transactionOptions: TRANSACTION_OPTIONS });
}

function connection(): Connection {
  return (shared.allotDatabase ??= {
    client: newClient(process.env.DATABASE_URL ?? "postgresql://"),
    fragments: { sql: Prisma.sql, raw: Prisma.raw },
  });
}

export const database = (): PrismaClient => connection().client;

export async function connectionPool(): Promise<pg.Pool> {
  const own = connection();
  if (!own.pool || own.pool.ending) await own.client.$connect();
  if (!own.pool) throw new Error("Prisma connected without its adapter.");
  return own.pool;
}

export const disconnect = async (): Promise<void> => shared.allotDatabase?.client.$disconnect();

/** Builders for parts of a statement. The client takes a part made by another bundle's copy of Prisma for a value. */
export const fragments = (): Connection["fragments"] => connection().fragments;
