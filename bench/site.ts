/** A real `allot serve` on a new data folder, with an owner's API token. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import pg from "pg";
import { runningUrl } from "../cli/server/attach";
import { accessOfSession } from "../lib/auth/authenticate";
import type { Access } from "../lib/base/access";
import { hashSecret, newSecret } from "../lib/base/secret";
import { disconnect } from "../lib/db/client";
import { peakResident } from "./memory";

export interface Site {
  url: string;
  database: pg.Client;
  /** Connects the benchmark's own process to the server's database, for what the API does not offer. */
  access(): Promise<Access>;
  /** Throws unless the answer is a success. */
  api(method: string, path: string, body?: FormData | object): Promise<Response>;
  /** Imports clean tables as a new plan or into one, and returns its id. */
  upload(tables: string[], planId?: string): Promise<string>;
  /** The server's peak and that of its largest run, together. */
  peakBytes(): number;
  stop(): Promise<void>;
}

export async function startSite(folder: string): Promise<Site> {
  const data = fs.mkdtempSync(path.join(folder, "data-"));
  const own = Object.entries(process.env).filter(([name]) => !/^(ALLOT_|SMTP_|OIDC_|DATABASE_URL$)/.test(name));
  const child = spawn(process.execPath, ["dist/allot.js", "serve", "--port", "0", "--data", data], {
    env: Object.fromEntries(own) as NodeJS.ProcessEnv,
  });
  process.on("exit", () => child.kill());
  let runBytes = 0;
  createInterface(child.stderr).on("line", (line) => {
    runBytes = Math.max(runBytes, 2 ** 20 * Number(/"megabytes":(\d+)/.exec(line)?.[1] ?? 0));
    if (!line.includes('"level":"info"')) console.error(line);
  });
  const [greeting] = await Promise.race([once(createInterface(child.stdout), "line"), once(child, "exit")]);
  const url = /http\S+/.exec(String(greeting))?.[0];
  if (!url) throw new Error("allot serve did not start.");

  const databaseUrl = await runningUrl(data);
  if (!databaseUrl) throw new Error("The server's database is not running.");
  const database = new pg.Client(databaseUrl);
  await database.connect();
  const token = newSecret();
  await database.query(
    `WITH person AS (INSERT INTO "User" (id, email) VALUES (gen_random_uuid(), 'bench@example.org') RETURNING id),
       space AS (INSERT INTO "Workspace" (id) VALUES (gen_random_uuid()) RETURNING id),
       member AS (INSERT INTO "Membership" ("userId", "workspaceId") SELECT person.id, space.id FROM person, space RETURNING *)
     INSERT INTO "ApiToken" (id, "userId", "workspaceId", name, "mayEdit", "tokenHash")
     SELECT gen_random_uuid(), "userId", "workspaceId", 'Bench', true, $1 FROM member`,
    [hashSecret(token)],
  );
  const api: Site["api"] = async (method, route, given) => {
    const body = given instanceof FormData ? given : JSON.stringify(given);
    const response = await fetch(`${url}/api/v1${route}`, {
      method,
      body,
      headers: { Authorization: `Bearer ${token}` },
    });
    if (!response.ok) throw new Error(`${method} ${route}: ${await response.text()}`);
    return response;
  };
  return {
    url,
    database,
    async access() {
      Object.assign(process.env, { DATABASE_URL: databaseUrl, ALLOT_ROOT: process.cwd() });
      const { rows } = await database.query<{ id: string }>(
        `INSERT INTO "Session" (id, "userId") SELECT gen_random_uuid(), id FROM "User" RETURNING id`,
      );
      const access = await accessOfSession(rows[0].id);
      if (!access) throw new Error("The benchmark's owner is no member.");
      return access;
    },
    api,
    async upload(tables, planId) {
      const form = new FormData();
      for (const file of tables) form.append("files", new File([fs.readFileSync(file)], path.basename(file)));
      const route = planId ? `/plans/${planId}/imports` : "/imports";
      return ((await (await api("POST", route, form)).json()) as { plan: { id: string } }).plan.id;
    },
    peakBytes: () => peakResident(child.pid) + runBytes,
    async stop() {
      await database.end();
      await disconnect();
      // The next site has another database.
      Reflect.deleteProperty(globalThis, "allotDatabase");
      child.kill();
      await once(child, "exit");
    },
  };
}

/** Assigns, and returns how many were placed once the result is saved. */
export async function assignOn({ api }: Site, planId: string): Promise<number> {
  const run = (await (await api("POST", `/plans/${planId}/runs`)).json()) as { result?: { assigned: number } };
  if (!run.result) throw new Error(`The run gave no result: ${JSON.stringify(run)}`);
  return run.result.assigned;
}

export async function timed<Value>(work: () => Promise<Value>): Promise<[ms: number, value: Value]> {
  const began = performance.now();
  const value = await work();
  return [performance.now() - began, value];
}
