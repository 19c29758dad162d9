/** Makes the embedded Postgres's folder ready to start on. */
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { InputError } from "../../lib/plan/input-error";
import { codeOf } from "../disk";
import { spawnTool, type Program } from "./postgres-tools";

const DRAFT_PREFIX = "postgres-draft-";
/** What Postgres answers while it starts or stops. */
const NOT_NOW = "57P03";
export const WRONG_PASSWORD = "28P01";

export const urlOf = (port: number, password: string): string =>
  `postgresql://allot:${password}@127.0.0.1:${port}/allot`;

/** "ready", or the code of the error in connecting. */
export async function probe(url: string): Promise<string> {
  const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 5000 }).on(
    "error",
    () => {},
  );
  try {
    await client.connect();
    return "ready";
  } catch (error) {
    return codeOf(error) ?? "failed";
  } finally {
    await client.end();
  }
}

/** Builds the cluster under another name and renames it when whole, so that a kill leaves nothing half made. */
export async function createCluster(cluster: string, password: string): Promise<void> {
  const folder = path.dirname(cluster);
  for (const name of fs.readdirSync(folder).filter((entry) => entry.startsWith(DRAFT_PREFIX))) {
    fs.rmSync(path.join(folder, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const draft = fs.mkdtempSync(path.join(folder, DRAFT_PREFIX));
  const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  await runTool("initdb", draft, (at) => [
    "-D",
    at,
    "--username=allot",
    "--auth=reject",
    "--data-checksums",
    ...locale,
  ]);
  fs.writeFileSync(path.join(draft, "pg_hba.conf"), "host all allot 127.0.0.1/32 scram-sha-256\n");
  await runAlone(draft, "CREATE DATABASE allot;");
  await setPassword(draft, password);
  fs.renameSync(draft, cluster);
}

/** The cluster must be stopped. The password goes through standard input, where no other user can see it. */
export function setPassword(cluster: string, password: string): Promise<void> {
  return runAlone(cluster, `ALTER ROLE allot PASSWORD ${pg.escapeLiteral(password)};`);
}

/** Stops a Postgres that a killed server left running, and clears the mark of one that died. The caller holds the lock. */
export async function clearLeftover(cluster: string, password: string): Promise<void> {
  const pidFile = path.join(cluster, "postmaster.pid");
  for (let tries = 0; tries < 600; tries++) {
    const mark = await fs.promises.readFile(pidFile, "utf8").catch(() => null);
    if (mark === null) return;
    const [pid, , , port] = mark.split("\n").map(Number);
    const state = port ? await probe(urlOf(port, password)) : "ECONNREFUSED";
    // Postgres itself would take a zombie, or a stranger with the old process id, for a live server.
    if (state === "ECONNREFUSED") return fs.rmSync(pidFile, { force: true });
    if (state === "ready") process.kill(pid, "SIGINT");
    else if (state !== NOT_NOW && state !== "ECONNRESET" && tries > 5) return;
    await sleep(100);
  }
}

function runAlone(cluster: string, statement: string): Promise<void> {
  const settings = ["-c", "exit_on_error=on", "-c", "log_min_error_statement=panic"];
  return runTool("postgres", cluster, (at) => ["--single", "-D", at, ...settings, "postgres"], `${statement}\n`);
}

async function runTool(
  program: Program,
  cluster: string,
  args: (at: string) => string[],
  input: string = "",
): Promise<void> {
  const child = spawnTool(program, cluster, args, { stdio: ["pipe", "ignore", "pipe"] });
  child.stdin?.on("error", () => {}).end(input);
  const [complaint, [status]] = await Promise.all([child.stderr && text(child.stderr), once(child, "close")]);
  if (status !== 0)
    throw new InputError(`The database in ${cluster} could not be set up. Postgres says:\n${complaint}`);
}
