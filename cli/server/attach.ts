/** Reaches an installation's database for one command, whether or not the app is running. */
import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/base/errors";
import { disconnect } from "../../lib/db/client";
import { resolveDatabaseUrl } from "../../lib/db/outside-database";
import { fact } from "../../lib/wording/fact";
import { probe, urlOf } from "./cluster";
import { defaultDataFolder, loadSecrets, makeDataFolder, secretsIn } from "./data-folder";
import { lockFolder } from "./lock";
import { startPostgres } from "./postgres";
import { Shutdown } from "./shutdown";

const INTERRUPTED = 130;

export const folderOf = (data: string | undefined): string => path.resolve(data || defaultDataFolder("allot"));

/** It applies no migration, since an older Allot may be running. */
export async function withInstallation<Value>(
  { data, mayCreate }: { data?: string; mayCreate?: boolean },
  work: (url: string) => Promise<Value>,
): Promise<Value> {
  const shutdown = new Shutdown(INTERRUPTED);
  try {
    const folder = folderOf(data);
    process.env.DATABASE_URL =
      (await outsideUrl()) ?? (await runningUrl(folder)) ?? (await startIn(folder, mayCreate, shutdown));
    shutdown.own({ stop: disconnect });
    return await work(process.env.DATABASE_URL);
  } finally {
    await shutdown.release();
  }
}

/** The address of the outside Postgres, if DATABASE_URL names one. */
export const outsideUrl = async (): Promise<string | undefined> =>
  process.env.DATABASE_URL ? resolveDatabaseUrl(process.env.DATABASE_URL) : undefined;

/** The address of the embedded Postgres that is running on this folder, if one is. */
export async function runningUrl(folder: string): Promise<string | undefined> {
  const mark = await fs.promises.readFile(path.join(folder, "postgres/postmaster.pid"), "utf8").catch(() => "");
  const port = Number(mark.split("\n")[3]);
  const url = port ? urlOf(port, secretsIn(folder)?.databasePassword ?? "") : undefined;
  return url && (await probe(url)) === "ready" ? url : undefined;
}

async function startIn(folder: string, mayCreate: boolean | undefined, shutdown: Shutdown): Promise<string> {
  if (mayCreate) makeDataFolder(folder);
  else if (!fs.existsSync(path.join(folder, "postgres"))) throw new InputError(fact("folder.noDatabase", { folder }));
  shutdown.own(await lockFolder(folder));
  const onLost = (message: string): void => void shutdown.exit(1, message);
  return shutdown.own(await startPostgres(folder, loadSecrets(folder).databasePassword, onLost)).url;
}
