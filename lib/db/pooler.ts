import type pg from "pg";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";
import { withClient } from "./connection";
import { placeOf } from "./database-url";

/** On a busy pooler, one look could find the same server process by chance. */
const LOOKS = 5;

async function backendOf(client: pg.Client): Promise<number> {
  return (await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid")).rows[0].pid;
}

/** Refuses a pooler that moves a connection between server processes. Settings, locks and the queue's LISTEN need one. */
export async function assertOwnSession(client: pg.Client, url: string): Promise<void> {
  const own = await backendOf(client);
  // Postgres announces its process id on connecting, and a pooler makes one up.
  if ("processID" in client && client.processID === own) return;
  if (!(await withClient(url, (other) => isShared(client, own, other)))) return;
  throw new InputError(fact("database.pooler", { url: placeOf(url) }));
}

/** Such a pooler either lends the idle process to the other connection, or gives this one a different process next. */
async function isShared(client: pg.Client, own: number, other: pg.Client): Promise<boolean> {
  for (let look = 0; look < LOOKS; look++) {
    if ((await backendOf(other)) === own || (await backendOf(client)) !== own) return true;
  }
  return false;
}
