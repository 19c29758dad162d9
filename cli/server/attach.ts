/** Reaches an installation's database for one command, whether or not the app is running. */
import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../lib/plan/input-error";
import { prepareDatabase } from "../../lib/store/migrate";
import { ROOT } from "../root";
import { probe, urlOf } from "./cluster";
import { defaultDataFolder, loadSecrets } from "./data-folder";
import { lockFolder } from "./lock";
import { startPostgres } from "./postgres";
import { Shutdown } from "./shutdown";

export async function withInstallation<Value>(data: string | undefined, work: () => Promise<Value>): Promise<Value> {
  const shutdown = new Shutdown();
  try {
    const url =
      process.env.DATABASE_URL || (await embeddedUrl(path.resolve(data || defaultDataFolder("allot")), shutdown));
    await prepareDatabase(url, path.join(ROOT, "prisma/migrations"));
    process.env.DATABASE_URL = url;
    const { disconnect } = await import("../../lib/store/client");
    shutdown.own({ stop: disconnect });
    return await work();
  } finally {
    await shutdown.release();
  }
}

async function embeddedUrl(folder: string, shutdown: Shutdown): Promise<string> {
  const cluster = path.join(folder, "postgres");
  if (!fs.existsSync(cluster))
    throw new InputError(`${folder} holds no Allot database. Name its folder with --data, or set DATABASE_URL.`);
  const { databasePassword } = loadSecrets(folder);
  const mark = await fs.promises.readFile(path.join(cluster, "postmaster.pid"), "utf8").catch(() => "");
  const port = Number(mark.split("\n")[3]);
  if (port && (await probe(urlOf(port, databasePassword))) === "ready") return urlOf(port, databasePassword);
  shutdown.own(await lockFolder(folder));
  return shutdown.own(await startPostgres(folder, databasePassword, (message) => void shutdown.exit(1, message))).url;
}
