/** Does one run in a process of its own, and holds it to its caps. */
import type { ChildProcess } from "node:child_process";
import type { Progress } from "../../model/result/progress";
import { isOutOfHeap, overCap, type Caps } from "../../offload/caps";
import { startChild } from "../../offload/child";
import type { Fact } from "../../wording/fact";
import type { Claim } from "./claims";

export type { Caps };

/** An `error` is the user's to mend. After a `fault` the run may be tried again. */
export type Outcome = { number: number } | { error: Fact } | { fault: string };

export type ToRun = Claim | "stop";
export type FromRun = Outcome | { progress: Progress | null; bytes: number };

/** For a rota that has reached the cap to save its best. */
const GRACE_MS = 30_000;

export class RunMonitor {
  progress: Progress | null = null;
  peakBytes = 0;
  /** Settles once the process has gone. */
  readonly outcome: Promise<Outcome>;

  private readonly child: ChildProcess;
  private verdict: Outcome | undefined;

  constructor(claim: Claim, caps: Caps) {
    const { megabytes, seconds } = caps;
    const { process: child, stderrTail } = startChild(megabytes);
    this.child = child;
    const tooLarge = { error: overCap("run", "megabytes", caps) };
    this.child.on("message", (message: FromRun) => {
      if (!("bytes" in message)) return this.end(message);
      this.progress = message.progress;
      this.peakBytes = Math.max(this.peakBytes, message.bytes);
      if (message.bytes > megabytes * 2 ** 20) this.end(tooLarge);
    });
    let timer = setTimeout(() => {
      this.stop();
      const late = { error: overCap("run", "seconds", caps) };
      timer = setTimeout(() => this.end(late), this.progress ? GRACE_MS : 0);
    }, 1000 * seconds);
    this.outcome = new Promise<Outcome>((settle) => {
      this.child.on("error", ({ message }) => settle({ fault: message }));
      this.child.on("close", (status, signal) =>
        settle(this.verdict ?? { fault: `Its process ended with ${signal ?? status}. ${stderrTail()}`.trim() }),
      );
    })
      .then((outcome) => ("fault" in outcome && isOutOfHeap(outcome.fault) ? tooLarge : outcome))
      .finally(() => clearTimeout(timer));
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
