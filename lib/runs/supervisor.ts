/** Does one run in a process of its own, and holds it to its caps. */
import { fork, type ChildProcess } from "node:child_process";
import os from "node:os";
import type { Progress } from "../plan/progress";
import { formatNumber } from "../plan/words";
import type { Claim } from "../store/claims";
import { packagePath } from "../threads/package-root";

export interface Caps {
  megabytes: number;
  seconds: number;
}

/** An `error` is the user's to mend. After a `fault` the run may be tried again. */
export type Outcome = { number: number } | { error: string } | { fault: string };

export type ToRun = Claim | "stop";
export type FromRun = Outcome | { progress: Progress | null; bytes: number };

/** Below the priority of the servers and of Postgres, which people are waiting for. */
const NICENESS = 10;
/** For a rota that has reached the cap to save its best. */
const GRACE_MS = 30_000;
const MOST_LAST_WORDS = 4000;

export class Supervisor {
  progress: Progress | null = null;
  peakBytes = 0;
  /** Settles once the process has gone. */
  readonly outcome: Promise<Outcome>;

  private readonly child: ChildProcess;
  private verdict: Outcome | undefined;

  constructor(claim: Claim, { megabytes, seconds }: Caps) {
    const execArgv = [`--max-old-space-size=${megabytes}`];
    this.child = fork(packagePath("dist/run.js"), { execArgv, stdio: ["ignore", "ignore", "pipe", "ipc"] });
    let lastWords = "";
    this.child.stderr?.on("data", (text: Buffer) => (lastWords = (lastWords + String(text)).slice(-MOST_LAST_WORDS)));
    if (this.child.pid) os.setPriority(this.child.pid, Math.max(NICENESS, os.getPriority()));
    this.child.on("message", (message: FromRun) => {
      if (!("bytes" in message)) return this.end(message);
      this.progress = message.progress;
      this.peakBytes = Math.max(this.peakBytes, message.bytes);
      if (message.bytes > megabytes * 2 ** 20)
        this.end(overCap(`${formatNumber(megabytes)} MB of memory`, "ALLOT_RUN_MB"));
    });
    let timer = setTimeout(() => {
      this.stop();
      const late = overCap(`${formatNumber(seconds)} s`, "ALLOT_RUN_SECONDS");
      timer = setTimeout(() => this.end(late), this.progress ? GRACE_MS : 0);
    }, 1000 * seconds);
    this.outcome = new Promise<Outcome>((settle) => {
      this.child.on("error", ({ message }) => settle({ fault: message }));
      this.child.on("close", (status, signal) =>
        settle(this.verdict ?? { fault: `Its process ended with ${signal ?? status}. ${lastWords}`.trim() }),
      );
    }).finally(() => clearTimeout(timer));
    this.send(claim);
  }

  /** Has a rota's search save its best so far. */
  stop(): void {
    this.send("stop");
  }

  /** A result is saved in one transaction, so a kill leaves all of it or none. */
  end(verdict: Outcome): void {
    this.verdict ??= verdict;
    this.child.kill("SIGKILL");
  }

  private send(message: ToRun): void {
    if (this.child.connected) this.child.send(message, () => {});
  }
}

const overCap = (cap: string, setting: string): Outcome => ({
  error: `The run needed more than ${cap}, so it was ended and nothing was saved. Split the plan, or have ${setting} raised where Allot runs.`,
});
