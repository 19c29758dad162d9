/** What the release with the schema 20261226 left behind, on a Postgres in New York. */
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./allot";
import { MIGRATIONS } from "./database";
import type { Scratch } from "./scratch";
import { sql } from "./sql";

export const NEW_YORK_BACKUP = path.join(ROOT, "tests/fixtures/schema-20261226-new-york.backup");

/** The times that the release itself read from that database. Everything else in it happened within one minute. */
export const AS_READ = {
  deadlines: ["2091-01-15T16:00:00.000Z", "2091-07-01T16:00:00.000Z"],
  invitation: ["2026-12-31T21:37:32.560Z"],
  reset: ["2026-12-24T22:37:32.583Z"],
  minutes: ["2026-12-24T21:37"],
};

/** A folder with only that release's migrations. */
export function releasedMigrations(scratch: Scratch) {
  const folder = scratch.folder();
  for (const name of fs.readdirSync(MIGRATIONS).filter((each) => each < "20261227"))
    fs.cpSync(path.join(MIGRATIONS, name), path.join(folder, name), { recursive: true });
  return folder;
}

export const sourceOf = (text: string) =>
  async function* () {
    yield text.trimEnd().split("\n");
  };

const RELEASED_TIMES = {
  Activity: ["createdAt"],
  ApiToken: ["createdAt", "usedAt"],
  Link: ["answeredAt"],
  Membership: ["joinedAt"],
  Message: ["updatedAt"],
  Plan: ["createdAt", "updatedAt"],
  Result: ["createdAt"],
  Run: ["createdAt", "startedAt", "endedAt"],
  Session: ["createdAt"],
  User: ["createdAt"],
  Workspace: ["createdAt"],
};

/** The stored instants, in the shape of `AS_READ`. */
export async function timesIn(url: string) {
  const timesOf = async (query) => (await sql(url, query)).flatMap(({ time }) => time?.toISOString() ?? []).sort();
  const others = Object.entries(RELEASED_TIMES).flatMap(([table, columns]) =>
    // The upgrade adds a line of its own to the activity.
    columns.map(
      (column) => `SELECT "${column}" AS time FROM "${table}" ${table === "Activity" ? "WHERE id <= 9" : ""}`,
    ),
  );
  return {
    deadlines: await timesOf(`SELECT deadline AS time FROM "Collection"`),
    invitation: await timesOf(`SELECT "expiresAt" AS time FROM "Invitation"`),
    reset: await timesOf(`SELECT "expiresAt" AS time FROM "PasswordReset"`),
    minutes: [...new Set((await timesOf(others.join(" UNION "))).map((time) => time.slice(0, 16)))],
  };
}
