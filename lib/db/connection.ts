/** Every connection to Postgres is made here, so that all have the same settings. */
import pg from "pg";
import { InputError } from "../base/errors";
import { databaseError } from "./database-errors";
import { schemaOf } from "./database-url";

const CONNECT_MS = 10_000;

/**
 * Overrides the defaults of the server, the database and the role. Prisma's adapter writes and reads a time as if the
 * session were in UTC with ISO dates. They are statements, since PgBouncer refuses them as options of a connection.
 */
export function settingsFor(url: string, scope: "SESSION" | "LOCAL"): string {
  const settings = [
    "TimeZone = 'UTC'",
    "DateStyle = 'ISO, MDY'",
    "IntervalStyle = postgres",
    "extra_float_digits = 3",
    "default_transaction_isolation = 'read committed'",
    `search_path = ${pg.escapeIdentifier(schemaOf(url))}`,
  ];
  return settings.map((setting) => `SET ${scope} ${setting};`).join(" ");
}

/** `setUp` is further SQL for each new connection. */
export function poolConfig(url: string, setUp: string = ""): pg.PoolConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    onConnect: (client) => client.on("error", () => {}).query(`${settingsFor(url, "SESSION")} ${setUp}`),
  };
}

/** A lost connection fails its query, so the pool's own report of it is not needed. */
export const newPool = (config: pg.PoolConfig): pg.Pool => new pg.Pool(config).on("error", () => {});

/** A connection with the server's own settings. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MS }).on("error", () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

/**
 * One plain connection, for work on the database as a whole, which must apply `settingsFor` itself.
 * A transaction that `work` leaves open is rolled back.
 */
export async function withClient<Value>(url: string, work: (client: pg.Client) => Promise<Value>): Promise<Value> {
  let client: pg.Client | undefined;
  try {
    client = await connect(url);
    return await work(client);
  } catch (error) {
    throw error instanceof InputError || !(error instanceof Error) ? error : databaseError(url, error);
  } finally {
    await client?.end();
  }
}
