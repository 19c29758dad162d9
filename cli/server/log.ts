/** The log: a JSON object a line, on standard error. */
import type { IncomingMessage, ServerResponse } from "node:http";
import { format } from "node:util";
import pino from "pino";

/** A fault may quote a query or an address. Every token and hash is a long run of such characters, as no id or word is. */
export const withoutSecrets = (text: string): string =>
  text
    .replace(/(\w:\/\/[^\s:/@]*:)\S*@/g, "$1…@")
    .replace(/[\w-]{32,}/g, (run) => (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(run) ? run : "…"));

const scrubbed = (value: unknown): unknown => (typeof value === "string" ? withoutSecrets(value) : value);

export const log = pino(
  {
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: {
      level: (level) => ({ level }),
      log: (fields) => Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, scrubbed(value)])),
    },
  },
  process.stderr,
);

/** Next.js and the app report faults to the console, so from here on that writes to the log too. */
export function startLog(level: string): void {
  log.level = level;
  for (const name of ["error", "warn"] as const)
    console[name] = (...parts: unknown[]) => log[name](withoutSecrets(format(...parts)));
  // The queue does not await its own bookkeeping, which fails while Postgres restarts.
  process.on("unhandledRejection", (reason) => console.error(reason));
}

export const logMigrationWait = (postgresPid: number | undefined): void =>
  log.info({ postgresPid }, "waiting for another Allot to finish migrating or restoring");

/** Leaves out the query, which may hold a name or the setup token. */
export function logRequest({ method, url = "" }: IncomingMessage, response: ServerResponse): void {
  const began = performance.now();
  response.once("close", () => {
    const path = url.split("?")[0].replace(/(\/calendars|\/api\/v1\/.*\/workers)\/.*/, "$1/…");
    const fields = { method, path, status: response.statusCode, ms: Math.round(performance.now() - began) };
    log[response.statusCode >= 500 ? "error" : "debug"](fields, "request");
  });
}
