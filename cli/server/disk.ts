import fs from "node:fs";
import { InputError } from "../../lib/base/errors";
import { fact, type Fact } from "../../lib/wording/fact";

const CAUSES: Record<string, Fact> = {
  ENOENT: fact("path.missing"),
  ENOTDIR: fact("path.notAFolder"),
  EEXIST: fact("path.isAFile"),
  EISDIR: fact("path.isAFolder"),
  EACCES: fact("path.denied"),
  EPERM: fact("path.denied"),
  EROFS: fact("path.readOnly"),
  ENOSPC: fact("path.diskFull"),
  EDQUOT: fact("path.quotaFull"),
  EBUSY: fact("path.busy"),
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

/** Runs `work`, and turns a complaint of the file system into a plain message about `path`. */
export function onDisk<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(fact("path.problem", { path, problem: CAUSES[codeOf(error) ?? ""] ?? error.message }));
  }
}

/** Whether there is too little room for Postgres, which writes its journal in files of 16 MB. */
export function isNearlyFull(path: string): boolean {
  const { bavail, bsize } = fs.statfsSync(path);
  return bavail * bsize < 32 * 2 ** 20;
}

/** Reads in pieces, so that a pipe or a device with no end is refused like any file that `assertSize` finds too large. */
export function readBounded(path: string, assertSize: (path: string, bytes: number) => void): Buffer {
  return onDisk(path, () => {
    const file = fs.openSync(path, "r");
    try {
      assertSize(path, fs.fstatSync(file).size);
      const piece = Buffer.allocUnsafe(2 ** 20);
      const pieces: Buffer[] = [];
      for (let total = 0, size; (size = fs.readSync(file, piece)) > 0;) {
        assertSize(path, (total += size));
        pieces.push(Buffer.from(piece.subarray(0, size)));
      }
      return Buffer.concat(pieces);
    } finally {
      fs.closeSync(file);
    }
  });
}
