/** Makes the embedded Postgres's folder ready to start on. */
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { InputError } from "../../lib/base/errors";
import { withClient } from "../../lib/db/connection";
import { fact } from "../../lib/wording/fact";
import { codeOf, onDisk } from "./disk";
import type { Launcher } from "./postgres-launch";
import { majorOf, type Programs } from "./postgres-programs";
import { runProgram, type Workplace } from "./postgres-spawn";

const DRAFT_PREFIX = "postgres-draft-";
/** What Postgres answers while it starts or stops. */
const NOT_NOW = "57P03";
export const WRONG_PASSWORD = "28P01";
export const NO_DATABASE = "3D000";

export const urlOf = (port: number, password: string, database: string = "allot"): string =>
  `postgresql://allot:${password}@127.0.0.1:${port}/${database}`;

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

/**
 * Text is to sort by code point, and searches to ignore the case of any letter. Postgres has such a locale built in
 * from version 17. Before that it takes one of the system's, whose names differ.
 */
function localesFor({ version }: Programs): string[][] {
  if (majorOf(version) >= 17) return [["--locale-provider=builtin", "--builtin-locale=C.UTF-8"]];
  return [["--lc-ctype=C.UTF-8"], ["--lc-ctype=en_US.UTF-8"], ["--lc-ctype=en-US"], []];
}

/** Builds the cluster under another name and renames it when whole, so that a kill leaves nothing half made. */
export async function createCluster(cluster: string, programs: Programs, password: string): Promise<void> {
  const folder = path.dirname(cluster);
  const removeDrafts = (): void => {
    for (const name of fs.readdirSync(folder).filter((entry) => entry.startsWith(DRAFT_PREFIX)))
      fs.rmSync(path.join(folder, name), { recursive: true, force: true, maxRetries: 10 });
  };
  removeDrafts();
  try {
    const draft = onDisk(folder, () => fs.mkdtempSync(path.join(folder, DRAFT_PREFIX)));
    onDisk(folder, () => fs.writeFileSync(path.join(draft, "password"), password, { mode: 0o600 }));
    const complaint = await initialise({ bin: programs.bin, folder: draft }, localesFor(programs));
    if (complaint !== null) {
      throw new InputError(
        /No space left/.test(complaint)
          ? fact("folder.diskFull", { folder })
          : fact("postgres.setUpFailed", { cluster, complaint }),
      );
    }
    onDisk(cluster, () => {
      fs.writeFileSync(path.join(draft, "cluster/pg_hba.conf"), "host all allot 127.0.0.1/32 scram-sha-256\n");
      fs.renameSync(path.join(draft, "cluster"), cluster);
    });
  } finally {
    removeDrafts();
  }
}

async function initialise(draft: Workplace, [locale, ...others]: string[][]): Promise<string | null> {
  const complaint = await runProgram("initdb", draft, (at) => [
    `--pgdata=${path.join(at, "cluster")}`,
    `--pwfile=${path.join(at, "password")}`,
    "--username=allot",
    "--auth=scram-sha-256",
    "--data-checksums",
    "--encoding=UTF8",
    "--locale=C",
    ...locale,
  ]);
  return complaint?.includes("invalid locale") && others.length > 0 ? initialise(draft, others) : complaint;
}

export async function createDatabase(port: number, password: string): Promise<void> {
  await withClient(urlOf(port, password, "postgres"), (client) => client.query("CREATE DATABASE allot"));
}

/** The cluster must be stopped. The password goes through standard input, where no other user can see it. */
export async function setPassword(cluster: Workplace, password: string): Promise<void> {
  const settings = ["-c", "exit_on_error=on", "-c", "log_min_error_statement=panic"];
  const args = (at: string): string[] => ["--single", "-D", at, ...settings, "postgres"];
  const complaint = await runProgram(
    "postgres",
    cluster,
    args,
    `ALTER ROLE allot PASSWORD ${pg.escapeLiteral(password)};\n`,
  );
  if (complaint === null) return;
  // pg_ctl cannot start Postgres for a single user, so nothing drops an administrator's rights here.
  const isWindows = process.platform === "win32";
  throw new InputError(fact("postgres.passwordFailed", { folder: cluster.folder, isWindows, complaint }));
}

/** Stops a Postgres that a killed server left running, and clears the mark of one that died. The caller holds the lock. */
export async function clearLeftover(cluster: Workplace, password: string, launcher: Launcher): Promise<void> {
  const pidFile = path.join(cluster.folder, "postmaster.pid");
  for (let tries = 0; tries < 600; tries++) {
    const mark = await fs.promises.readFile(pidFile, "utf8").catch(() => null);
    if (mark === null) return;
    const [pid, , , port] = mark.split("\n").map(Number);
    const state = port ? await probe(urlOf(port, password, "postgres")) : "ECONNREFUSED";
    // Postgres itself would take a zombie, or a stranger with the old process id, for a live server.
    if (state === "ECONNREFUSED") return fs.rmSync(pidFile, { force: true });
    if (state === "ready") await launcher.interrupt(cluster, pid);
    else if (state !== NOT_NOW && state !== "ECONNRESET" && tries > 5) return;
    await sleep(100);
  }
}
