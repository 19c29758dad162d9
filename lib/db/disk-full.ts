import { InputError } from "../base/errors";
import { fact } from "../wording/fact";

/** No fault of Allot's or of the caller's, but one that someone can mend. */
export class DiskFullError extends InputError {
  override name = "DiskFullError";

  constructor() {
    super(fact("database.diskFull"));
  }
}

const DISK_FULL = "53100";

/** The driver gives Postgres's code as `code`. Prisma wraps that error in its adapter's, and that in its own. */
function hasCode(error: unknown, code: string): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { cause, meta, ...own } = error as { cause?: unknown; meta?: { driverAdapterError?: unknown }; code?: unknown };
  return own.code === code || hasCode(cause ?? meta?.driverAdapterError, code);
}

export const isDiskFull = (error: unknown): boolean => error instanceof DiskFullError || hasCode(error, DISK_FULL);

/** A `DiskFullError` in place of Postgres's report of one. Any other error is returned as it is. */
export const explainDiskFull = (error: unknown): unknown => (hasCode(error, DISK_FULL) ? reportDiskFull() : error);

/** Logs it, and returns the error to throw. */
export function reportDiskFull(): DiskFullError {
  console.error("The database’s disk is full. Free some space on it.");
  return new DiskFullError();
}
