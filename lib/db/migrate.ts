/**
 * Applies Prisma's migrations and keeps Prisma's own record of them, without `prisma migrate deploy`: that
 * needs an engine from outside the npm registry, and a kill leaves it a failed migration to resolve by hand.
 * Here each migration and its record commit together.
 */
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type pg from "pg";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";
import { settingsFor, withClient } from "./connection";
import { assertOwnSession } from "./pooler";
import { migrateQueue } from "./queue-runner";

/** The advisory lock that Prisma takes, so that no two migrators run at once. */
const MIGRATION_LOCK = 72707369;

export interface Migration {
  name: string;
  script: string;
}

export const HISTORY = "_prisma_migrations";

const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS "${HISTORY}" (
  "id" varchar(36) PRIMARY KEY,
  "checksum" varchar(64) NOT NULL,
  "finished_at" timestamptz,
  "migration_name" varchar(255) NOT NULL,
  "logs" text,
  "rolled_back_at" timestamptz,
  "started_at" timestamptz NOT NULL DEFAULT now(),
  "applied_steps_count" integer NOT NULL DEFAULT 0
)`;

/** `onWait` is told which of Postgres's processes has the lock, if this has to wait for it. */
export function prepareDatabase(
  url: string,
  migrationsFolder: string,
  onWait?: (pid: number | undefined) => void,
): Promise<{ hasOwner: boolean }> {
  return withClient(url, async (client) => {
    const migrations = readMigrations(migrationsFolder);
    await lockSchema(client, url, onWait);
    const applied = await appliedMigrations(client, migrations);
    for (const migration of migrations.filter(({ name }) => !applied.includes(name))) {
      await client.query("BEGIN");
      await applyMigration(client, migration);
      await client.query("COMMIT");
    }
    await migrateQueue(url);
    return { hasOwner: (await client.query(`SELECT 1 FROM "User" LIMIT 1`)).rowCount === 1 };
  });
}

/** For a command that must not migrate, since an older Allot may be running. */
export function assertMigrated(url: string, migrationsFolder: string): Promise<void> {
  return withClient(url, async (client) => {
    const migrations = readMigrations(migrationsFolder);
    await lockSchema(client, url);
    if ((await appliedMigrations(client, migrations)).length < migrations.length)
      throw new InputError(fact("database.notMigrated"));
  });
}

export function readMigrations(folder: string): Migration[] {
  const names = fs.readdirSync(folder).filter((name) => /^\d+_/.test(name));
  return names
    .sort()
    .map((name) => ({ name, script: fs.readFileSync(path.join(folder, name, "migration.sql"), "utf8") }));
}

/** Checks that Allot can use this database, sets the session up, and holds the lock until the client ends. */
export async function lockSchema(
  client: pg.Client,
  url: string,
  onWait?: (pid: number | undefined) => void,
): Promise<void> {
  await assertOwnSession(client, url);
  const { rows } = await client.query<{ server_encoding: string }>("SHOW server_encoding");
  if (rows[0].server_encoding !== "UTF8")
    throw new InputError(fact("database.encoding", { server_encoding: rows[0].server_encoding }));
  await client.query(`${settingsFor(url, "SESSION")} SET statement_timeout = 0; SET lock_timeout = 0`);
  const { rows: attempt } = await client.query<{ isHeld: boolean; pid: number | null }>(
    `SELECT pg_try_advisory_lock($1) AS "isHeld", min(pid) AS pid FROM pg_locks
     WHERE locktype = 'advisory' AND objid = $1::oid AND granted
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    [MIGRATION_LOCK],
  );
  if (!attempt[0].isHeld) {
    onWait?.(attempt[0].pid ?? undefined);
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
  }
  await client.query(HISTORY_TABLE);
}

export async function appliedMigrations(client: pg.Client, known: Migration[]): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT "migration_name" AS name FROM "${HISTORY}" WHERE "finished_at" IS NOT NULL ORDER BY 1`,
  );
  const unknown = rows.find(({ name }) => !known.some((migration) => migration.name === name));
  if (unknown) {
    throw new InputError(fact("database.unknownMigration", { name: unknown.name }));
  }
  return rows.map(({ name }) => name);
}

export async function applyMigration(client: pg.Client, { name, script }: Migration): Promise<void> {
  await client.query(script);
  await client.query(
    `INSERT INTO "${HISTORY}" ("id", "checksum", "finished_at", "migration_name", "applied_steps_count") VALUES ($1, $2, now(), $3, 1)`,
    [randomUUID(), createHash("sha256").update(script).digest("hex"), name],
  );
}

/** The names of what the migrations create or rename, which tells Allot's own from anything else in the database. */
export const createdBy = (migrations: Migration[], kind: "TABLE" | "TYPE" | "FUNCTION"): string[] =>
  migrations.flatMap(({ script }) =>
    [...script.matchAll(new RegExp(`(?:CREATE ${kind}|ALTER ${kind} \\S+ RENAME TO) "(\\w+)"`, "g"))].map(
      ([, name]) => name,
    ),
  );
