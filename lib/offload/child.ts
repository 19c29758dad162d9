/** Starts the process in which a run or a question is worked on. */
import { fork, type ChildProcess } from "node:child_process";
import os from "node:os";
import { packagePath } from "./package-root";

export interface Child {
  process: ChildProcess;
  /** The end of what it has written to standard error. */
  stderrTail(): string;
}

/** Below the priority of the servers and of Postgres, which people are waiting for. */
const NICENESS = 10;
const STDERR_TAIL_LENGTH = 4000;

export function startChild(megabytes: number): Child {
  const child = fork(packagePath("dist/run.js"), {
    execArgv: [`--max-old-space-size=${megabytes}`],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    // Uploads travel as bytes.
    serialization: "advanced",
  });
  let stderrTail = "";
  child.stderr?.on("data", (text: Buffer) => (stderrTail = (stderrTail + String(text)).slice(-STDERR_TAIL_LENGTH)));
  if (child.pid) os.setPriority(child.pid, Math.max(NICENESS, os.getPriority()));
  return { process: child, stderrTail: () => stderrTail };
}
