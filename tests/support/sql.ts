import { scryptSync } from "node:crypto";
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
