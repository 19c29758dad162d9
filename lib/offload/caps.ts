/** What one run, or one question, may use. docs/operating.md lists the settings. */
import { InputError } from "../base/errors";
import { fact, type Fact } from "../wording/fact";

export interface Caps {
  megabytes: number;
  seconds: number;
}

export function readNumber(name: string, usual: number, least: number, most: number): number {
  const given = process.env[name] || String(usual);
  if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new InputError(fact("setting.number", { name, given, least, most, usual }));
}

export const readCaps = (): Caps => ({
  megabytes: readNumber("ALLOT_RUN_MB", 2048, 64, 1_000_000),
  // The longest time limit that a plan may have is an hour.
  seconds: readNumber("ALLOT_RUN_SECONDS", 3900, 1, 86_400),
});

/** A process that is too busy to report its size is ended by Node.js itself at the cap, with these words. */
export const isOutOfHeap = (fault: string): boolean =>
  /JavaScript heap out of memory|ERR_WORKER_OUT_OF_MEMORY/.test(fault);

const CAP_SETTINGS: Record<keyof Caps, string> = { megabytes: "ALLOT_RUN_MB", seconds: "ALLOT_RUN_SECONDS" };

export const overCap = (work: "run" | "question", cap: keyof Caps, caps: Caps): Fact =>
  fact("run.overCap", { isRun: work === "run", cap, amount: caps[cap], setting: CAP_SETTINGS[cap] });
