import { spawn } from "node:child_process";

/**
 * Runs `command` when this process ends, even by `kill -9`: a shell waits on a pipe, which then closes.
 * Returns the way to call it off. Windows has no such shell, so there the next start must tidy up.
 */
export function whenKilled(command: string[]): () => void {
  if (process.platform === "win32") return () => {};
  const shell = spawn("/bin/sh", ["-c", 'read _; "$@"', "allot-watchdog", ...command], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  shell.on("error", () => {}).unref();
  return () => void shell.kill("SIGKILL");
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
