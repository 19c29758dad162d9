import { once } from "node:events";
import { finished } from "node:stream/promises";
import pg from "pg";
import copy from "pg-copy-streams";
import { z } from "zod";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";
import { withClient } from "../connection";
import { applyMigration, createdBy, HISTORY, lockSchema, readMigrations, type Migration } from "../migrate";
import { REQUEUE } from "../queue";
import { migrateQueue } from "../queue-runner";
import { END_OF_TABLE, headerSchema, VERSION, type Header } from "./backup-format";
import { begin, tablesIn, targetOf } from "./backup-sql";
import { setFormerZone, TRUE_INSTANTS } from "./backup-zone";

/** Reads the backup from its start, some lines at a time. */
export type Source = () => AsyncIterable<string[]>;

export interface Restored {
  plans: number;
  /** The zone that an older backup's times were taken to be stored in, if it named none. */
  inferredZone?: string;
}

/** What a server writes before anyone has an account. */
const HOUSEKEEPING = ["MailQueue", "RateLimit", "Secret"];

const NEWER = fact("restore.newer");

/** Reads a backup to its end without a database, and throws unless it is whole. */
export async function checkBackup(source: Source, migrationsFolder: string): Promise<Header> {
  const known = readMigrations(migrationsFolder);
  let [header, ends, last]: [Header | undefined, number, string | undefined] = [undefined, 0, undefined];
  for await (const lines of source()) {
    header ??= readHeader(JSON.parse(lines[0]), known);
    ends += lines.filter((line) => line === END_OF_TABLE).length;
    last = lines.at(-1);
  }
  if (ends !== header?.tables.length || last !== END_OF_TABLE) throw new RangeError("A table is missing.");
  return header;
}

function readHeader(json: unknown, known: Migration[]): Header {
  if (headerSchema.pick({ format: true }).extend({ version: z.int() }).parse(json).version > VERSION)
    throw new InputError(NEWER);
  const header = headerSchema.parse(json);
  if (header.migrations.some((name, at) => name !== known[at]?.name)) throw new InputError(NEWER);
  const own = [HISTORY, ...createdBy(known, "TABLE")];
  if (header.tables.some(({ name }) => !own.includes(name))) throw new RangeError("A table is not Allot's.");
  return header;
}

/** Builds the schema that the backup had, fills it and migrates it, all in one transaction. */
export function restore(url: string, migrationsFolder: string, header: Header, source: Source): Promise<Restored> {
  const known = readMigrations(migrationsFolder);
  return withClient(url, async (client) => {
    await lockSchema(client, url);
    await client.query(begin(url));
    await clear(client, known);
    for (const { script } of known.slice(0, header.migrations.length)) await client.query(script);
    await withoutForeignKeys(client, header, () => copyTables(client, header, source));
    for (const { name, value } of header.sequences)
      await client.query("SELECT setval($1::regclass, $2)", [pg.escapeIdentifier(name), value]);
    let zone: string | undefined;
    for (const migration of known.slice(header.migrations.length)) {
      if (migration.name === TRUE_INSTANTS) zone = await setFormerZone(client, header.zone);
      await applyMigration(client, migration);
    }
    await migrateQueue(url);
    await client.query(REQUEUE);
    await client.query("COMMIT");
    const plans = (await client.query(`SELECT FROM "Plan"`)).rows.length;
    return { plans, inferredZone: header.zone ? undefined : zone };
  });
}

async function clear(client: pg.Client, known: Migration[]): Promise<void> {
  const tables = await tablesIn(client, createdBy(known, "TABLE"));
  const names = tables.map(({ name }) => name).filter((name) => !HOUSEKEEPING.includes(name));
  // The first look spares an installation in use the locks, and the second sees an owner who came in between.
  await assertEmpty(client, names);
  for (const name of names) await client.query(`LOCK TABLE "${name}"`);
  await assertEmpty(client, names);
  for (const kind of ["TABLE", "TYPE", "FUNCTION"] as const)
    for (const name of createdBy(known, kind)) await client.query(`DROP ${kind} IF EXISTS "${name}" CASCADE`);
  await client.query(`DELETE FROM "${HISTORY}"`);
}

async function assertEmpty(client: pg.Client, tables: string[]): Promise<void> {
  for (const name of tables) {
    if ((await client.query(`SELECT FROM "${name}" LIMIT 1`)).rowCount === 0) continue;
    throw new InputError(fact("restore.inUse"));
  }
}

/** Checking each key once at the end is many times faster than row by row, and lets the tables come in any order. */
async function withoutForeignKeys(client: pg.Client, { tables }: Header, fill: () => Promise<void>): Promise<void> {
  const names = tables.map(({ name }) => pg.escapeIdentifier(name));
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`,
    [names],
  );
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${name}`);
  await fill();
  await client.query(`ANALYZE ${names.join(", ")}`);
  for (const { owner, name, definition } of keys)
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`);
}

async function copyTables(client: pg.Client, { tables }: Header, source: Source): Promise<void> {
  const remaining = [...tables];
  let open: { rows: copy.CopyStreamQuery; done: Promise<void> } | undefined;
  let from = 1;
  for await (const lines of source()) {
    while (from < lines.length) {
      if (!open) {
        const rows = client.query(copy.from(`COPY ${targetOf(remaining[0])} FROM STDIN`));
        open = { rows, done: finished(rows) };
        // It is awaited below, but may fail before that.
        open.done.catch(() => {});
      }
      const end = lines.indexOf(END_OF_TABLE, from);
      const own = lines.slice(from, end === -1 ? undefined : end);
      if (own.length > 0 && !open.rows.write(`${own.join("\n")}\n`))
        await Promise.race([once(open.rows, "drain"), open.done]);
      if (end === -1) break;
      open.rows.end();
      await open.done;
      [open, from] = [undefined, end + 1];
      remaining.shift();
    }
    from = 0;
  }
  if (remaining.length > 0) throw new InputError(fact("restore.changed"));
}
