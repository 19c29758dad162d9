/** The variables that `serve` and `worker` share. docs/operating.md lists them. */
import { InputError } from "../../lib/base/errors";
import { readMailSettings, type MailSettings } from "../../lib/features/mail/mail-settings";
import { readCaps, readNumber, type Caps } from "../../lib/offload/caps";
import { searchThreads } from "../../lib/offload/search-threads";
import { fact } from "../../lib/wording/fact";

export interface Settings {
  publicUrl: string | undefined;
  mail: MailSettings | null;
  logLevel: string;
  /** How many at a time. */
  runs: number;
  caps: Caps;
}

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

export function readSettings(): Settings {
  const logLevel = process.env.ALLOT_LOG || (process.stderr.isTTY ? "warn" : "info");
  if (!LOG_LEVELS.includes(logLevel))
    throw new InputError(fact("setting.log", { logLevel, logLevels: LOG_LEVELS.join(", ") }));
  // A bad number is refused now, and not by the first search.
  searchThreads();
  return {
    publicUrl: readPublicUrl(),
    mail: readMailSettings(),
    logLevel,
    runs: readNumber("ALLOT_RUNS", 2, 1, 64),
    caps: readCaps(),
  };
}

function readPublicUrl(): string | undefined {
  const given = process.env.ALLOT_URL;
  if (!given) return undefined;
  const url = URL.canParse(given) ? new URL(given) : null;
  if (url && /^https?:$/.test(url.protocol) && url.pathname === "/") return url.origin;
  throw new InputError(fact("setting.url", { given }));
}
