import pg from "pg";
import { hashPassword } from "../../lib/auth/password";

export async function sql(url: string, text: string, values: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

const hashes = new Map<string, string>();

/** Someone with a workspace of their own. The app has no screen that makes one. */
export async function addOutsider(url: string, { email, password }: { email: string; password: string }) {
  if (!hashes.has(password)) hashes.set(password, await hashPassword(password));
  await sql(
    url,
    `WITH person AS (INSERT INTO "User" (id, email, "passwordHash") VALUES (gen_random_uuid(), $1, $2) RETURNING id),
          space AS (INSERT INTO "Workspace" (id) VALUES (gen_random_uuid()) RETURNING id)
     INSERT INTO "Membership" ("userId", "workspaceId") SELECT person.id, space.id FROM person, space`,
    [email, hashes.get(password)],
  );
}
