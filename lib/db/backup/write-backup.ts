import type pg from "pg";
import copy from "pg-copy-streams";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";
import { withClient } from "../connection";
import { appliedMigrations, createdBy, HISTORY, readMigrations, type Migration } from "../migrate";
import { END_OF_TABLE, FORMAT, VERSION, type Header } from "./backup-format";
import { begin, tablesIn, targetOf } from "./backup-sql";
import { serverZone, TRUE_INSTANTS } from "./backup-zone";

/** Hands every table to `save`, all from one snapshot. It only reads, so the app can go on. Returns the count of plans. */
export function backUp(
  url: string,
  migrationsFolder: string,
  save: (text: AsyncIterable<string | Uint8Array>) => Promise<void>,
): Promise<number> {
  return withClient(url, async (client) => {
    await client.query(begin(url, "ISOLATION LEVEL REPEATABLE READ READ ONLY"));
    const header = await headerOf(client, readMigrations(migrationsFolder));
    await save(textOf(client, header));
    return (await client.query(`SELECT FROM "Plan"`)).rows.length;
  });
}

async function headerOf(client: pg.Client, known: Migration[]): Promise<Header> {
  const tables = await tablesIn(client, [HISTORY, ...createdBy(known, "TABLE")]);
  // A trigger checks the jobs that Eligibility lists, so it is restored after them.
  tables.sort((a, b) => Number(a.name === "Eligibility") - Number(b.name === "Eligibility"));
  const migrations = tables.some(({ name }) => name === HISTORY) ? await appliedMigrations(client, known) : [];
  if (migrations.length === 0) throw new InputError(fact("backup.neverRun"));
  const { rows: sequences } = await client.query<Header["sequences"][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL AND sequencename = ANY ($1)`,
    [tables.map(({ name }) => `${name}_id_seq`)],
  );
  const zone = migrations.includes(TRUE_INSTANTS) ? undefined : await serverZone(client);
  return { format: FORMAT, version: VERSION, migrations, zone, tables, sequences };
}

async function* textOf(client: pg.Client, header: Header): AsyncGenerator<string | Uint8Array> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(copy.to(`COPY ${targetOf(table)} TO STDOUT`));
    yield `${END_OF_TABLE}\n`;
  }
}
