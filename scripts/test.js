import { ensureBuilt, run } from "./project.js";

ensureBuilt();
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]);

const { ensureBrowser } = await import("./browser.js");
const env = { ...process.env, ALLOT_BROWSER: await ensureBrowser() };
run(process.execPath, ["node_modules/@playwright/test/cli.js", "test"], { env });
