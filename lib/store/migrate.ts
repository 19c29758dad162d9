/**
 * Applies Prisma's migrations and keeps Prisma's own record of them, without `prisma migrate deploy`: that
 * needs an engine from outside the npm registry, and a kill leaves it a failed migration to resolve by hand.
 * Here each migration and its record commit together.
 */
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import pg from "pg";
import { InputError } from "../plan/input-error";
import { migrateQueue } from "./queue-runner";

/** The advisory lock that Prisma takes, so that no two migrators run at once. */
const MIGRATION_LOCK = 72707369;

const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" varchar(36) PRIMARY KEY,
  "checksum" varchar(64) NOT NULL,
  "finished_at" timestamptz,
  "migration_name" varchar(255) NOT NULL,
  "logs" text,
  "rolled_back_at" timestamptz,
  "started_at" timestamptz NOT NULL DEFAULT now(),
  "applied_steps_count" integer NOT NULL DEFAULT 0
)`;

export async function prepareDatabase(url: string, migrationsFolder: string): Promise<{ hasOwner: boolean }> {
  const address = URL.canParse(url) ? new URL(url) : null;
  if (
    !address ||
    !/^postgres(ql)?:$/.test(address.protocol) ||
    (address.searchParams.get("schema") ?? "public") !== "public"
  ) {
    throw new InputError(
      "DATABASE_URL is not usable. Write it as postgresql://user:password@host:5432/database, with no schema but public.",
    );
  }
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on("error", () => {});
  try {
    await client.connect();
    await migrate(client, migrationsFolder);
    await migrateQueue(url);
    return { hasOwner: (await client.query(`SELECT 1 FROM "User" LIMIT 1`)).rowCount === 1 };
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const cause = error.message || (error as NodeJS.ErrnoException).code;
    throw new InputError(
      `The database at ${address.host}${address.pathname} cannot be used: ${cause}. Check that it is running, and that DATABASE_URL names a database of Allot's own.`,
    );
  } finally {
    await client.end();
  }
}

async function migrate(client: pg.Client, folder: string): Promise<void> {
  const [{ server_encoding: encoding }] = (await client.query<{ server_encoding: string }>("SHOW server_encoding"))
    .rows;
  if (encoding !== "UTF8")
    throw new InputError(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);

  await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
  await client.query(HISTORY_TABLE);
  const history = await client.query<{ name: string }>(
    `SELECT "migration_name" AS name FROM "_prisma_migrations" WHERE "finished_at" IS NOT NULL`,
  );
  const applied = history.rows.map(({ name }) => name);
  const known = fs
    .readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new InputError(
      `The database has the migration ${unknown}, which this Allot does not know. Upgrade Allot, or use a database of its own.`,
    );
  }

  for (const name of known.filter((candidate) => !applied.includes(candidate))) {
    const script = fs.readFileSync(path.join(folder, name, "migration.sql"), "utf8");
    await client.query("BEGIN");
    await client.query(script);
    await client.query(
      `INSERT INTO "_prisma_migrations" ("id", "checksum", "finished_at", "migration_name", "applied_steps_count") VALUES ($1, $2, now(), $3, 1)`,
      [randomUUID(), createHash("sha256").update(script).digest("hex"), name],
    );
    await client.query("COMMIT");
  }
}
