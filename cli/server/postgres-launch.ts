/** The two ways to start and stop the Postgres server. */
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onDisk } from "./disk";
import { runProgram, spawnProgram, type Workplace } from "./postgres-spawn";
import { isRunning, whenKilled } from "./watchdog";

export interface Launcher {
  /** `exited` settles when the server has gone, which is at once if it cannot start. */
  launch(cluster: Workplace, settings: string[], log: string): Promise<{ pid: number; exited: Promise<unknown> }>;
  /** Asks for a fast, clean shutdown. */
  interrupt(cluster: Workplace, pid: number): Promise<void>;
}

const WATCH_MS = 200;

const asOptions = (settings: string[]): string[] => settings.flatMap((setting) => ["-c", setting]);

export const asChild: Launcher = {
  async launch(cluster, settings, log) {
    const logFile = onDisk(log, () => fs.openSync(log, "a", 0o600));
    const args = (at: string): string[] => ["-D", at, ...asOptions(settings)];
    const child = spawnProgram("postgres", cluster, args, ["ignore", logFile, logFile]);
    fs.closeSync(logFile);
    await once(child, "spawn");
    child.on("exit", whenKilled(["kill", "-INT", String(child.pid)]));
    return { pid: Number(child.pid), exited: once(child, "exit") };
  },
  async interrupt(_cluster, pid) {
    if (isRunning(pid)) process.kill(pid, "SIGINT");
  },
};

/**
 * For Windows. There Postgres refuses an administrator's rights, which pg_ctl drops, and Node.js can only kill a
 * process outright, while pg_ctl can ask it to stop.
 */
export const throughPgCtl: Launcher = {
  async launch(cluster, settings, log) {
    const options = asOptions(settings).join(" ");
    const args = (at: string): string[] => ["start", "-D", at, "-l", log, "-o", options, "--wait", "--timeout=3600"];
    // The server inherits pg_ctl's streams, so a pipe would never close.
    const [status] = await once(spawnProgram("pg_ctl", cluster, args, ["ignore", "ignore", "ignore"]), "exit");
    const pid = status === 0 ? pidIn(cluster) : null;
    return pid ? { pid, exited: untilGone(cluster, pid) } : { pid: 0, exited: Promise.resolve() };
  },
  async interrupt(cluster, pid) {
    await runProgram("pg_ctl", cluster, () => ["kill", "INT", String(pid)]);
  },
};

export const systemLauncher = (): Launcher => (process.platform === "win32" ? throughPgCtl : asChild);

function pidIn({ folder }: Workplace): number | null {
  try {
    return parseInt(fs.readFileSync(path.join(folder, "postmaster.pid"), "utf8"));
  } catch {
    return null;
  }
}

async function untilGone(cluster: Workplace, pid: number): Promise<void> {
  while (isRunning(pid) && pidIn(cluster) === pid) await sleep(WATCH_MS);
}
