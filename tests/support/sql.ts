import { scryptSync } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import pg from "pg";

export async function sql(url: string, text: string, values: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A stored hash records its cost, so one that costs next to nothing is checked like any other. */
function cheapHash(password: string) {
  const salt = Buffer.from("salt");
  const hash = scryptSync(password.normalize("NFKC"), salt, 32, { N: 16, r: 1, p: 1 });
  return `scrypt$16$1$1$${salt.toString("base64url")}$${hash.toString("base64url")}`;
}

/** Someone with a workspace of their own. In the app, a first account takes an invitation. */
export async function addOutsider(url: string, { email, password }: { email: string; password: string }) {
  await sql(
    url,
    `WITH person AS (INSERT INTO "User" (id, email, "passwordHash") VALUES (gen_random_uuid(), $1, $2) RETURNING id),
          space AS (INSERT INTO "Workspace" (id) VALUES (gen_random_uuid()) RETURNING id)
     INSERT INTO "Membership" ("userId", "workspaceId") SELECT person.id, space.id FROM person, space`,
    [email, cheapHash(password)],
  );
}

/** Every row of every table, as text. */
export async function everyTable(url: string) {
  const tables = await sql(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1");
  const rowsOf = ({ tablename }) =>
    `ARRAY(SELECT to_jsonb(own)::text FROM "${tablename}" AS own ORDER BY 1) AS "${tablename}"`;
  return (await sql(url, `SELECT ${tables.map(rowsOf).join()}`))[0];
}

/** Holds up whoever writes to a table, so that a fault can be put at that very point. */
export async function blockWrites(url: string, table: string, mode = "EXCLUSIVE") {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  await client.query(`BEGIN; LOCK TABLE "${table}" IN ${mode} MODE`);
  const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"${table}"'::regclass`;
  return {
    async reached() {
      while ((await client.query(waiting)).rowCount === 0) await setTimeout(50);
    },
    release: () => client.end(),
  };
}
