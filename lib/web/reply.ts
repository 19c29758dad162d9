import { ZodError } from "zod";
import { ConflictError, InputError } from "../base/errors";
import { explainDiskFull } from "../db/disk-full";
import { fact, type Fact } from "../wording/fact";
import { word } from "../wording/word";

/** `error` is `fact` in words. */
export interface Refusal {
  ok: false;
  error: string;
  fact?: Fact;
  isConflict?: true;
}

/** What every action and upload answers. */
export type Reply<Data> = { ok: true; data: Data } | Refusal;

export const refused = (reason: Fact): Refusal => ({ ok: false, error: word(reason), fact: reason });

export const SIGNED_OUT = fact("request.signedOut");

/** The fact of an error that the user can mend. Any other error is thrown on, to be logged and not shown. */
export function reasonOf(thrown: unknown): Fact {
  const error = explainDiskFull(thrown);
  if (error instanceof InputError) return error.fact;
  if (error instanceof ZodError) return fact("text", { text: error.issues[0].message });
  throw error;
}

export const messageOf = (thrown: unknown): string => word(reasonOf(thrown));

export function replyWith<Data>(work: () => Promise<Data>): Promise<Reply<Data>> {
  return work().then(
    (data) => ({ ok: true, data }),
    (error: unknown) => ({ ...refused(reasonOf(error)), ...(error instanceof ConflictError && { isConflict: true }) }),
  );
}
