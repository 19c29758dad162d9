import os from "node:os";
import path from "node:path";
import { isRoot } from "./postgres-spawn";

/** Where Allot keeps programs that it installs or copies. Root's must be within the reach of the user who runs them. */
export function cacheFolder(): string {
  if (process.env.ALLOT_CACHE) return path.resolve(process.env.ALLOT_CACHE);
  if (isRoot()) return "/var/cache/allot";
  if (process.platform === "darwin") return path.join(os.homedir(), "Library/Caches/allot");
  if (process.platform === "win32") return path.join(process.env.LOCALAPPDATA ?? os.homedir(), "allot-cache");
  return path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "allot");
}

/** Runs `work` so that other users can read what it creates, or what a process that it starts does. */
export function publicly<Value>(work: () => Value): Value {
  if (!isRoot()) return work();
  const mask = process.umask(0o022);
  try {
    return work();
  } finally {
    process.umask(mask);
  }
}
