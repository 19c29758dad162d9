import { ZodError } from "zod";
import { ConflictError, InputError } from "../base/errors";
import { explainDiskFull } from "../db/disk-full";

/** What every action and upload answers. */
export type Reply<Data> = { ok: true; data: Data } | { ok: false; error: string; isConflict?: true };

export const SIGNED_OUT = "You are signed out. Sign in again, then retry.";

/** The message of an error that the user can mend. Any other is thrown on, to be logged and not shown. */
export function messageOf(thrown: unknown): string {
  const error = explainDiskFull(thrown);
  if (error instanceof InputError) return error.message;
  if (error instanceof ZodError) return error.issues[0].message;
  throw error;
}

export function replyWith<Data>(work: () => Promise<Data>): Promise<Reply<Data>> {
  return work().then(
    (data) => ({ ok: true, data }),
    (error: unknown) => ({
      ok: false,
      error: messageOf(error),
      ...(error instanceof ConflictError && { isConflict: true }),
    }),
  );
}
