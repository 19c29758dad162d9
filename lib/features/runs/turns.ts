/** A workspace's turn on the queue: its oldest run, from the claim to the end. */
import { setTimeout as sleep } from "node:timers/promises";
import { fact } from "../../wording/fact";
import { claimRun, endingOf, endTurn, failRun, handBack, reportProgress, type Claim } from "./claims";
import { RunMonitor, type Caps, type Outcome } from "./run-monitor";

export interface WorkerContext {
  caps: Caps;
  /** The worker is stopping, and hands back what it has. */
  signal: AbortSignal;
  log(level: "info" | "error", message: string, fields: object): void;
}

const MOST_FAILURES = 3;
const REPORT_MS = 400;
const RETRY_MS = 500;
const GOING_ON = { isStopped: false };
const ENDED_ELSEWHERE = { error: fact("run.endedElsewhere") };
const FAULT = fact("run.fault");

export async function takeTurn(workspaceId: string, context: WorkerContext): Promise<void> {
  const { signal, log } = context;
  const claim = signal.aborted ? null : await withRetries(() => claimRun(workspaceId), context);
  if (claim && claim.failures > MOST_FAILURES) {
    log("error", "run given up", { planId: claim.planId, runId: claim.id });
    await withRetries(() => failRun(claim, FAULT), context);
  } else if (claim) {
    const outcome = await watch(claim, context);
    if ("error" in outcome) await withRetries(() => failRun(claim, outcome.error), context);
    else if (signal.aborted) await handBack(claim);
  }
  await withRetries(() => endTurn(workspaceId), context);
}

async function watch(claim: Claim, { caps, signal, log }: WorkerContext): Promise<Outcome> {
  const began = performance.now();
  const ids = { planId: claim.planId, runId: claim.id };
  const monitor = new RunMonitor(claim, caps);
  log("info", "run started", { ...ids, attempt: claim.failures });
  const giveUp = (): void => monitor.end({ fault: "Its worker is stopping." });
  if (signal.aborted) giveUp();
  signal.addEventListener("abort", giveUp);
  for (;;) {
    const outcome = await Promise.race([monitor.outcome, sleep(REPORT_MS)]);
    if (outcome) {
      signal.removeEventListener("abort", giveUp);
      const cost = { ms: Math.round(performance.now() - began), megabytes: Math.round(monitor.peakBytes / 2 ** 20) };
      const told = await loggedEnd(claim, outcome);
      log("fault" in told && !signal.aborted ? "error" : "info", "run ended", { ...ids, ...cost, ...told });
      return outcome;
    }
    // The search goes on while the database is away, and its end is seen while the database is slow.
    const reported = reportProgress(claim, monitor.progress).catch(() => GOING_ON);
    const run = await Promise.race([reported, monitor.outcome.then(() => GOING_ON)]);
    if (!run) monitor.end(ENDED_ELSEWHERE);
    else if (run.isStopped) monitor.stop();
  }
}

/** A process may be ended between saving its result and saying so. Then the database knows best. */
async function loggedEnd(claim: Claim, outcome: Outcome): Promise<object> {
  if ("number" in outcome) return outcome;
  const ending = await endingOf(claim).catch(() => null);
  if (ending && "number" in ending) return ending;
  if (ending?.isCancelled) return { isCancelled: true };
  if (outcome === ENDED_ELSEWHERE) return { isReplaced: true };
  // A refusal may name people, so only that there was one is logged.
  return "error" in outcome ? { isRefused: true } : outcome;
}

/** Waits out a restart of the database. */
async function withRetries<Value>(query: () => Promise<Value>, { signal, log }: WorkerContext): Promise<Value> {
  for (let isFirst = true; ; isFirst = false) {
    try {
      return await query();
    } catch (error) {
      if (signal.aborted) throw error;
      if (isFirst) log("error", "waiting for the database", { fault: String(error) });
      await sleep(RETRY_MS);
    }
  }
}
