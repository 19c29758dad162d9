import { InputError } from "../lib/plan/input-error";
import { prepareDatabase } from "../lib/store/migrate";
import { MIGRATIONS, ROOT } from "./root";
import { folderOf, runningUrl } from "./server/attach";
import { log, startLog } from "./server/log";
import { workQueue } from "./server/queue";
import { readSettings } from "./server/settings";
import { untilStopped } from "./server/shutdown";

export function workerCommand({ data }: { data?: string }): Promise<void> {
  return untilStopped(async (shutdown) => {
    const settings = readSettings();
    if (settings.mail && !settings.publicUrl)
      throw new InputError(
        "A worker that sends mail needs the address to link to. Set ALLOT_URL, as the servers have it.",
      );
    const url = process.env.DATABASE_URL || (await runningUrl(folderOf(data)));
    if (!url)
      throw new InputError(
        `No Allot is running on the data in ${folderOf(data)}. Start allot serve first, or set DATABASE_URL.`,
      );
    await prepareDatabase(url, MIGRATIONS);
    Object.assign(process.env, { DATABASE_URL: url, ALLOT_ROOT: ROOT, NEXTAUTH_URL: settings.publicUrl ?? "" });
    await workQueue(url, settings, shutdown);
    startLog(settings.logLevel);
    log.info({ runs: settings.runs, sendsMail: settings.mail !== null }, "working");
    console.log(`Allot is taking runs${settings.mail ? " and mail" : ""} from the queue. Press Ctrl-C to stop.`);
  });
}
