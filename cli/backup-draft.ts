/** A file that is written under a hidden name, and takes its own only when it is whole and on the disk. */
import fs from "node:fs";
import path from "node:path";
import { onDisk } from "./server/disk";
import { isRunning, whenKilled } from "./server/watchdog";

export interface DraftFile {
  write(bytes: Uint8Array): void;
  commit(): void;
}

const PREFIX = ".allot-backup-";

/** Only its owner can read it. However this process ends, no draft stays. */
export function openDraft(file: string): DraftFile {
  const folder = path.dirname(path.resolve(file));
  const draft = path.join(folder, `${PREFIX}${process.pid}`);
  removeAbandoned(folder);
  const callOff = whenKilled(["rm", "-f", draft]);
  process.once("exit", () => {
    fs.rmSync(draft, { force: true });
    callOff();
  });
  const handle = onDisk(file, () => fs.openSync(draft, "wx", 0o600));
  return {
    write: (bytes) => onDisk(file, () => fs.writeFileSync(handle, bytes)),
    commit: () =>
      onDisk(file, () => {
        fs.fsyncSync(handle);
        fs.closeSync(handle);
        fs.renameSync(draft, file);
      }),
  };
}

/** A power cut, or the end of a container, takes the watchdog too. */
function removeAbandoned(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder).filter((entry) => entry.startsWith(PREFIX))) {
      const pid = Number(name.slice(PREFIX.length));
      if (pid > 0 && (pid === process.pid || !isRunning(pid))) fs.rmSync(path.join(folder, name));
    }
  } catch {
    // Another user's draft, or a folder that cannot be listed, is no reason to make no backup.
  }
}
