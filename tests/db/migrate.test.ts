import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { assertMigrated, prepareDatabase } from "../../lib/db/migrate";
import { MIGRATIONS, withDatabase } from "../support/database";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

withDatabase();
const scratch = new Scratch();
afterAll(() => scratch.clear());

async function newDatabase(name) {
  await sql(process.env.DATABASE_URL, `CREATE DATABASE ${name}`);
  return process.env.DATABASE_URL.replace(/allot$/, name);
}

function migrationsWith(script) {
  const folder = scratch.folder();
  fs.cpSync(MIGRATIONS, folder, { recursive: true });
  fs.mkdirSync(path.join(folder, "99990101000000_later"));
  fs.writeFileSync(path.join(folder, "99990101000000_later/migration.sql"), script);
  return folder;
}

test("servers that start together migrate once", async () => {
  const url = await newDatabase("together");
  await Promise.all([1, 2, 3].map(() => prepareDatabase(url, MIGRATIONS)));
  const applied = await sql(url, "SELECT migration_name FROM _prisma_migrations ORDER BY 1");
  expect([...applied.map((row) => row.migration_name), "migration_lock.toml"]).toEqual(
    fs.readdirSync(MIGRATIONS).sort(),
  );
});

test("a migration that fails leaves no trace, and an older Allot refuses a newer database", async () => {
  const url = await newDatabase("failing");
  await expect(prepareDatabase(url, migrationsWith("CREATE TABLE half (id int); SELECT 1 / 0;"))).rejects.toThrow(
    /division by zero/,
  );
  await prepareDatabase(url, migrationsWith("CREATE TABLE half (id int);"));
  await expect(prepareDatabase(url, MIGRATIONS)).rejects.toThrow(/99990101000000_later.*Upgrade Allot/);
});

test("a command that must not migrate refuses an older database, and leaves it as it is", async () => {
  const url = process.env.DATABASE_URL;
  await assertMigrated(url, MIGRATIONS);
  await expect(assertMigrated(url, migrationsWith("CREATE TABLE later (id int);"))).rejects.toThrow("older Allot");
  expect(await sql(url, "SELECT to_regclass('later') AS later")).toEqual([{ later: null }]);
});
