/** What one run, or one question, may use. docs/operating.md lists the settings. */
import { InputError } from "../base/errors";
import { formatNumber } from "../wording/words";

export interface Caps {
  megabytes: number;
  seconds: number;
}

export function readNumber(name: string, usual: number, least: number, most: number): number {
  const given = process.env[name] || String(usual);
  if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new InputError(
    `${name} is "${given}". Give a whole number from ${least} to ${most}, or leave it unset for ${usual}.`,
  );
}

export const readCaps = (): Caps => ({
  megabytes: readNumber("ALLOT_RUN_MB", 2048, 64, 1_000_000),
  // The longest time limit that a plan may have is an hour.
  seconds: readNumber("ALLOT_RUN_SECONDS", 3900, 1, 86_400),
});

/** A process that is too busy to report its size is ended by Node.js itself at the cap, with these words. */
export const isOutOfHeap = (fault: string): boolean =>
  /JavaScript heap out of memory|ERR_WORKER_OUT_OF_MEMORY/.test(fault);

/** `what` starts the sentence. */
export function tellOverCap(what: string, cap: keyof Caps, caps: Caps): string {
  const [amount, setting] =
    cap === "megabytes"
      ? [`${formatNumber(caps.megabytes)} MB of memory`, "ALLOT_RUN_MB"]
      : [`${formatNumber(caps.seconds)} s`, "ALLOT_RUN_SECONDS"];
  return `${what} needed more than ${amount}, so it was ended and nothing was saved. Split the plan, or have ${setting} raised where Allot runs.`;
}
