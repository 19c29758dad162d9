import fs from "node:fs";
import { InputError } from "../../lib/base/errors";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "a part of the path is not a folder. Check the path.",
  EEXIST: "this is a file, and a folder is needed. Choose another path.",
  EISDIR: "this is a folder. Name a file.",
  EACCES: "permission is denied. Choose another path, or change its permissions.",
  EPERM: "permission is denied. Choose another path, or change its permissions.",
  EROFS: "the disk is read-only. Choose another path.",
  ENOSPC: "the disk is full. Free some space.",
  EDQUOT: "this user's share of the disk is full. Free some space.",
  EBUSY: "another program has it open. Close it there.",
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

/** Runs `work`, and turns a complaint of the file system into a plain message about `path`. */
export function onDisk<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(`${path}: ${CAUSES[codeOf(error) ?? ""] ?? error.message}`);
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
