/** The search for a rota runs in a thread, which leaves this one free to show progress and to hear Ctrl-C. */
import type { Plan } from "../lib/model/plan/plan";
import { tellProgress } from "../lib/model/result/progress";
import type { Report } from "../lib/model/result/report";
import { solveInThread } from "../lib/offload/thread-pool";
import { SharedWatcher } from "../lib/offload/watcher";
import type { SolveOptions } from "../lib/solve/solve";
import { ROOT } from "./root";

const SHOW_MS = 1000;
const CLEAR_LINE = "\r\x1b[K";

export async function searchWatched(plan: Plan, options: SolveOptions): Promise<Report> {
  process.env.ALLOT_ROOT = ROOT;
  const watcher = new SharedWatcher();
  const show = (line: string): void => {
    const { isTTY, columns } = process.stderr;
    if (isTTY) process.stderr.write(CLEAR_LINE + line.slice(0, (columns || Infinity) - 1));
  };
  const timer = setInterval(() => {
    const { progress } = watcher;
    if (progress) show(`${tellProgress(progress)} Ctrl-C keeps this.`);
  }, SHOW_MS);
  // A second Ctrl-C finds no listener, and ends the command.
  const stop = (): void => watcher.stop();
  process.once("SIGINT", stop);
  try {
    return await solveInThread(plan, options, watcher);
  } finally {
    process.off("SIGINT", stop);
    clearInterval(timer);
    show("");
  }
}
