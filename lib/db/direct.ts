/**
 * Raw statements on Prisma's own connections, without its client. They are for private pages, where a whole year may come
 * at once and the client took a third of the server's time. Values come back as the driver parses them.
 */
import type pg from "pg";
import { connectionPool, fragments, statementNameOf } from "./client";

/** What a Prisma transaction can do too. */
export interface Statements {
  $queryRaw<Rows>(text: TemplateStringsArray, ...values: unknown[]): Promise<Rows>;
  $executeRaw(text: TemplateStringsArray, ...values: unknown[]): Promise<number>;
}

function statementsOn(connection: () => Promise<pg.Pool | pg.PoolClient>): Statements {
  const run = async (strings: TemplateStringsArray, given: unknown[]): Promise<pg.QueryResult> => {
    const { text, values } = fragments().sql(strings, ...given);
    return (await connection()).query({ name: statementNameOf({ sql: text }), text, values });
  };
  return {
    $queryRaw: async <Rows>(text: TemplateStringsArray, ...values: unknown[]) => (await run(text, values)).rows as Rows,
    $executeRaw: async (text, ...values) => (await run(text, values)).rowCount ?? 0,
  };
}

export const direct: Statements = statementsOn(connectionPool);

export async function directTransaction<Value>(work: (tx: Statements) => Promise<Value>): Promise<Value> {
  const client = await (await connectionPool()).connect();
  let isBroken = false;
  try {
    await client.query("BEGIN");
    const value = await work(statementsOn(async () => client));
    await client.query("COMMIT");
    return value;
  } catch (error) {
    await client.query("ROLLBACK").catch(() => (isBroken = true));
    throw error;
  } finally {
    client.release(isBroken);
  }
}
