import { setMaxListeners } from "node:events";
import { INVITATION_DAYS } from "../../lib/auth/joining";
import { RESET_MS } from "../../lib/auth/new-password";
import { pullBackFutureTimes } from "../../lib/db/clock-repair";
import { MAIL_TASK, TURN_TASK } from "../../lib/db/queue";
import { oneAtATime, runQueue } from "../../lib/db/queue-runner";
import { startMailSender } from "../../lib/features/mail/mail-sender";
import type { MailSettings } from "../../lib/features/mail/mail-settings";
import { takeTurn, type WorkerContext } from "../../lib/features/runs/turns";
import { deleteExpiredSignUps } from "../../lib/features/sign-up/unconfirmed";
import type { Settings } from "./environment";
import { log } from "./log";
import type { Shutdown, Stoppable } from "./shutdown";

const CLOCK_CHECK_MS = 60_000;
const SWEEP_MS = 10 * 60_000;

/** Mail and runs have a runner each, so that neither waits for the other. */
export async function workQueue(databaseUrl: string, settings: Settings, shutdown: Shutdown): Promise<void> {
  shutdown.own(await watchClock());
  shutdown.own(await repeating(deleteExpiredSignUps, SWEEP_MS));
  if (settings.mail) shutdown.own(await startMail(databaseUrl, settings.mail));
  shutdown.own(await startRuns(databaseUrl, settings));
}

/** The clock may be corrected while Allot runs, so this looks again each minute. */
export async function watchClock(): Promise<Stoppable> {
  const lifetimes = { resetMs: RESET_MS, invitationMs: INVITATION_DAYS * 24 * 60 * 60_000 };
  return repeating(() => pullBackFutureTimes(lifetimes), CLOCK_CHECK_MS);
}

async function repeating(work: () => Promise<void>, everyMs: number): Promise<Stoppable> {
  const attempt = (): Promise<void> => work().catch(console.error);
  await attempt();
  const timer = setInterval(attempt, everyMs);
  return { stop: async () => clearInterval(timer) };
}

/** One message goes at a time, so that one failure pauses the mail before any other worker can repeat it. */
export async function startMail(databaseUrl: string, mail: MailSettings): Promise<Stoppable> {
  const sender = await startMailSender(mail, (message, fields) => log.warn(fields, message));
  const tasks = { [MAIL_TASK]: oneAtATime((payload) => sender.deliver((payload as { id: number }).id)) };
  const runner = await runQueue(databaseUrl, tasks, 1);
  return { stop: () => runner.stop().finally(sender.close) };
}

export async function startRuns(
  databaseUrl: string,
  { runs, caps }: Pick<Settings, "runs" | "caps">,
): Promise<Stoppable> {
  const stopping = new AbortController();
  setMaxListeners(runs, stopping.signal);
  const site: WorkerContext = {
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
