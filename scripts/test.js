// With arguments, it runs only the browser tests that they name.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ensureBuilt, root, run } from "./project.js";
import { obtainFirefox, obtainLibreOffice, obtainPgBouncer, obtainPostgres } from "./system-packages.js";

ensureBuilt();
const named = process.argv.slice(2);
// CI sets this, so that no test is skipped or falls back on npm's build of Postgres.
const isStrict = Boolean(process.env.REQUIRE_SYSTEM_PACKAGES);
if (isStrict) obtainPostgres();
const programs = [
  { name: "PgBouncer", debian: "pgbouncer", obtain: obtainPgBouncer },
  { name: "LibreOffice", debian: "libreoffice-calc", obtain: obtainLibreOffice },
  { name: "Firefox", debian: "firefox-esr", obtain: obtainFirefox },
];
for (const { name, debian, obtain } of named.length === 0 ? programs : []) {
  if (obtain()) continue;
  console.error(
    `${name} could not be found or installed, and some tests need it. On Debian: sudo apt-get install ${debian}.`,
  );
  if (isStrict) process.exit(1);
}

const vitest = ["node_modules/vitest/vitest.mjs", "run"];
const ended = named.length > 0 ? [0] : once(spawn(process.execPath, vitest, { cwd: root, stdio: "inherit" }), "exit");

// Installing a browser is mostly waiting, so it is done while Vitest runs.
const { exitForLackOfBrowser, obtainBrowser } = await import("./browser.js");
const browser = await obtainBrowser();
const [status] = await ended;
if (status !== 0) process.exit(status ?? 1);

const env = { ...process.env, ALLOT_BROWSER: browser ?? exitForLackOfBrowser() };
run(process.execPath, ["node_modules/@playwright/test/cli.js", "test", ...named], { env });
