import { setMaxListeners } from "node:events";
import { RESET_MS } from "../../lib/auth/new-password";
import { startPostman } from "../../lib/mail/postman";
import type { MailSettings } from "../../lib/mail/settings";
import { takeTurn, type Worksite } from "../../lib/runs/turns";
import { pullBackFutureTimes } from "../../lib/store/clock-repair";
import { MAIL_TASK, TURN_TASK } from "../../lib/store/queue";
import { oneAtATime, runQueue } from "../../lib/store/queue-runner";
import { INVITATION_DAYS } from "../../lib/store/team";
import { log } from "./log";
import type { Settings } from "./settings";
import type { Shutdown, Stoppable } from "./shutdown";

const CLOCK_CHECK_MS = 60_000;

/** Mail and runs have a runner each, so that neither waits for the other. */
export async function workQueue(databaseUrl: string, settings: Settings, shutdown: Shutdown): Promise<void> {
  shutdown.own(await watchClock());
  if (settings.mail) shutdown.own(await startMail(databaseUrl, settings.mail));
  shutdown.own(await startRuns(databaseUrl, settings));
}

/** The clock may be corrected while Allot runs, so this looks again each minute. */
export async function watchClock(): Promise<Stoppable> {
  const lifetimes = { resetMs: RESET_MS, invitationMs: INVITATION_DAYS * 24 * 60 * 60_000 };
  const repair = (): Promise<void> => pullBackFutureTimes(lifetimes).catch(console.error);
  await repair();
  const timer = setInterval(repair, CLOCK_CHECK_MS);
  return { stop: async () => clearInterval(timer) };
}

/** One message goes at a time, so that one failure pauses the mail before any other worker can repeat it. */
export async function startMail(databaseUrl: string, mail: MailSettings): Promise<Stoppable> {
  const postman = await startPostman(mail, (message, fields) => log.warn(fields, message));
  const tasks = { [MAIL_TASK]: oneAtATime((payload) => postman.deliver((payload as { id: number }).id)) };
  const runner = await runQueue(databaseUrl, tasks, 1);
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
