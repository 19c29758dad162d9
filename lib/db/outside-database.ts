/** Settles once, at the start, what psql works out at each connection: the way to the server, and the schema. */
import type pg from "pg";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";
import { connect } from "./connection";
import { databaseError, NO_TLS } from "./database-errors";
import { placeOf, urlsToTry, withSchema } from "./database-url";
import { HISTORY } from "./migrate";

const FIRST_MIGRATION = "20261221000000_initial";

/** The URL that the rest of Allot is to use in place of `given`. */
export async function resolveDatabaseUrl(given: string): Promise<string> {
  const failures: { url: string; error: Error }[] = [];
  for (const url of urlsToTry(given)) {
    const client = await connect(url).catch((error: Error) => void failures.push({ url, error }));
    if (!client) continue;
    try {
      return withSchema(url, await findSchema(client, url));
    } finally {
      await client.end();
    }
  }
  const { url, error } = failures.find((failure) => !NO_TLS.test(failure.error.message)) ?? failures[0];
  throw databaseError(url, error);
}

/** Tables that are in `public` stay in use, even if another schema has since come before it on the search path. */
async function findSchema(client: pg.Client, url: string): Promise<string> {
  const installed = await client
    .query(`SELECT FROM public."${HISTORY}" WHERE "migration_name" = '${FIRST_MIGRATION}'`)
    .catch(() => null);
  if (installed?.rowCount) return "public";
  const { rows } = await client.query<{ schema: string | null }>("SELECT current_schema() AS schema");
  if (rows[0].schema) return rows[0].schema;
  throw new InputError(fact("database.noSchema", { url: placeOf(url) }));
}
