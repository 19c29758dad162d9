import { setMaxListeners } from "node:events";
import { postmanFor } from "../../lib/mail/postman";
import type { MailSettings } from "../../lib/mail/settings";
import { takeTurn, type Worksite } from "../../lib/runs/turns";
import { MAIL_TASK, TURN_TASK } from "../../lib/store/queue";
import { runQueue } from "../../lib/store/queue-runner";
import { log } from "./log";
import type { Settings } from "./settings";
import type { Shutdown, Stoppable } from "./shutdown";

const MESSAGES_AT_ONCE = 2;

/** Mail and runs have a runner each, so that neither waits for the other. */
export async function workQueue(databaseUrl: string, settings: Settings, shutdown: Shutdown): Promise<void> {
  if (settings.mail) shutdown.own(await startMail(databaseUrl, settings.mail));
  shutdown.own(await startRuns(databaseUrl, settings));
}

export async function startMail(databaseUrl: string, mail: MailSettings): Promise<Stoppable> {
  const postman = postmanFor(mail);
  const tasks = { [MAIL_TASK]: (payload: unknown) => postman.deliver((payload as { id: number }).id) };
  const runner = await runQueue(databaseUrl, tasks, MESSAGES_AT_ONCE);
  return { stop: () => runner.stop().finally(postman.close) };
}

export async function startRuns(
  databaseUrl: string,
  { runs, caps }: Pick<Settings, "runs" | "caps">,
): Promise<Stoppable> {
  const stopping = new AbortController();
  setMaxListeners(runs, stopping.signal);
  const site: Worksite = {
    caps,
    signal: stopping.signal,
    log: (level, message, fields) => log[level](fields, message),
  };
  const tasks = { [TURN_TASK]: (payload: unknown) => takeTurn((payload as { workspaceId: string }).workspaceId, site) };
  const runner = await runQueue(databaseUrl, tasks, runs);
  return {
    stop() {
      stopping.abort();
      return runner.stop();
    },
  };
}
