// The entry point of the process for a run or other heavy work, bundled as dist/run.js. Here it can be measured and ended, and holds up no request.
import { inspect } from "node:util";
import { accessOfRun } from "../lib/auth/authenticate";
import { InputError } from "../lib/base/errors";
import { explainDiskFull } from "../lib/db/disk-full";
import type { FromRun, ToRun } from "../lib/features/runs/run-monitor";
import { executeOrder } from "../lib/features/runs/start-run";
import type { HeavyAnswer, HeavyCall } from "../lib/offload/child-task";
import { SharedWatcher } from "../lib/offload/watcher";
import { doHeavyWork } from "./heavy-work";

const REPORT_MS = 100;

const watcher = new SharedWatcher();
const tell = (message: FromRun | HeavyAnswer): unknown => process.send?.(message, () => {});

// A signal to the whole group is the worker's to act on. Without the worker, nothing may go on, not even a busy thread.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
const vanish = (): unknown => process.kill(process.pid, "SIGKILL");
if (process.connected) process.on("disconnect", vanish);
else vanish();

setInterval(() => tell({ progress: watcher.progress, bytes: process.memoryUsage.rss() }), REPORT_MS);

process.on("message", (message: ToRun | HeavyCall) => {
  if (message === "stop") return watcher.stop();
  if ("caller" in message) return void doHeavyWork(message).then(tell);
  void accessOfRun(message)
    .then((access) => executeOrder(access, message.planId, message.order, watcher))
    .catch((error: unknown) => Promise.reject(explainDiskFull(error)))
    .then(
      (number) => tell({ number }),
      (error: unknown) => tell(error instanceof InputError ? { error: error.fact } : { fault: inspect(error) }),
    );
});
