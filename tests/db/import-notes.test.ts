import { expect, test } from "vitest";
import { prepareDatabase } from "../../lib/db/migrate";
import { word } from "../../lib/wording/word";
import { MIGRATIONS, withDatabase } from "../support/database";
import { releasedMigrations } from "../support/released";
import { Scratch } from "../support/scratch";
import { sql } from "../support/sql";

const scratch = new Scratch();
withDatabase(() => releasedMigrations(scratch));

const CODES = {
  "a.csv and b.csv": "import.files",
  "1 shift from a weekly pattern": "import.pattern",
  "1,204 shifts from the week of Mon 1 Mar 2027": "import.copiedWeek",
};

test("the note of an import that an earlier release stored gets its code, and keeps its words", async () => {
  const url = process.env.DATABASE_URL;
  for (const note of Object.keys(CODES))
    await sql(
      url,
      `WITH space AS (INSERT INTO "Workspace" (id) VALUES (gen_random_uuid()) RETURNING id),
         plan AS (INSERT INTO "Plan" (id, "workspaceId", name, "updatedAt") SELECT id, id, 'Old', now() FROM space RETURNING id)
       INSERT INTO "LastImport" SELECT id, 1, $1, '' FROM plan`,
      [note],
    );
  await prepareDatabase(url, MIGRATIONS);
  scratch.clear();
  const rows = await sql(url, `SELECT note FROM "LastImport"`);
  expect(Object.fromEntries(rows.map(({ note }) => [word(note), note.code]))).toEqual(CODES);
});
