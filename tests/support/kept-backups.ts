/** Each fixture is a backup from `fillInstallation`, with a row in every table of the schema that it is named for. */
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { checkBackup, restore } from "../../lib/db/backup/restore-backup";
import { backUp } from "../../lib/db/backup/write-backup";
import { HISTORY } from "../../lib/db/migrate";
import { ROOT } from "./allot";

/** Each table's rows, by the names of their columns. */
function tablesOf(text) {
  const [header, ...lines] = text.split("\n");
  const named = (columns) => (line) => Object.fromEntries(line.split("\t").map((cell, at) => [columns[at], cell]));
  return Object.fromEntries(
    JSON.parse(header).tables.map(({ name, columns }) => [
      name,
      lines
        .splice(0, lines.indexOf("\\.") + 1)
        .slice(0, -1)
        .map(named(columns)),
    ]),
  );
}

/** The tables as the fixture has them, and as the test's database has them once it is restored. */
export async function restoreFixture(name, migrations) {
  const text = String(gunzipSync(fs.readFileSync(path.join(ROOT, "tests/fixtures", name))));
  const source = async function* () {
    yield text.trimEnd().split("\n");
  };
  const url = process.env.DATABASE_URL;
  await restore(url, migrations, await checkBackup(source, migrations), source);
  const parts = [];
  await backUp(url, migrations, async (written) => {
    for await (const part of written) parts.push(Buffer.from(part));
  });
  return { before: tablesOf(text), after: tablesOf(String(Buffer.concat(parts))) };
}

export function expectEveryRow(before, after) {
  for (const [name, rows] of Object.entries(before)) {
    expect(after[name], name).toEqual(expect.arrayContaining(rows.map((row) => expect.objectContaining(row))));
    if (name !== HISTORY) expect(after[name], name).toHaveLength(rows.length);
  }
}
