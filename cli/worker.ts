import { InputError } from "../lib/base/errors";
import { prepareDatabase } from "../lib/db/migrate";
import { fact } from "../lib/wording/fact";
import { MIGRATIONS, ROOT } from "./root";
import { folderOf, outsideUrl, runningUrl } from "./server/attach";
import { readSettings } from "./server/environment";
import { log, logMigrationWait, startLog } from "./server/log";
import { untilStopped, type Shutdown } from "./server/shutdown";
import { workQueue } from "./server/start-queue";

const LOOK_MS = 2000;

export function workerCommand({ data }: { data?: string }): Promise<void> {
  return untilStopped(async (shutdown) => {
    const settings = readSettings();
    if (settings.mail && !settings.publicUrl) throw new InputError(fact("worker.needsUrl"));
    const isEmbedded = !process.env.DATABASE_URL;
    const url = (await outsideUrl()) ?? (await runningUrl(folderOf(data)));
    if (!url) throw new InputError(fact("worker.noServer", { data: folderOf(data) }));
    await prepareDatabase(url, MIGRATIONS, logMigrationWait);
    Object.assign(process.env, { DATABASE_URL: url, ALLOT_ROOT: ROOT, NEXTAUTH_URL: settings.publicUrl ?? "" });
    await workQueue(url, settings, shutdown);
    if (isEmbedded) exitWhenMoved(folderOf(data), url, shutdown);
    startLog(settings.logLevel);
    log.info({ runs: settings.runs, sendsMail: settings.mail !== null }, "working");
    console.log(`Allot is taking runs${settings.mail ? " and mail" : ""} from the queue. Press Ctrl-C to stop.`);
  });
}

/** The embedded Postgres takes a new port with each start of its server, and a worker left behind would do nothing. */
function exitWhenMoved(folder: string, url: string, shutdown: Shutdown): void {
  setInterval(async () => {
    if (((await runningUrl(folder)) ?? url) !== url)
      await shutdown.exit(1, "The server on this data has been started anew. Start this worker again.");
  }, LOOK_MS);
}
