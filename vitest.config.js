import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { defineConfig } from "vitest/config";

const ROOT = import.meta.dirname;
const SOURCES = ["app", "bench", "cli", "components", "lib"].map((folder) =>
  `${ROOT}/${folder}/`.replaceAll("\\", "/"),
);

const files = fs
  .readdirSync(path.join(ROOT, "tests"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts"))
  .map((name) => `tests/${name.replaceAll("\\", "/")}`);

/** Only a module that Vitest loads can be replaced. `ISOLATE=1` gives every file a process, to rule out a leak. */
const needsOwnProcess = (file) =>
  Boolean(process.env.ISOLATE) ||
  /\bvi\.(mock|doMock|resetModules)\(/.test(fs.readFileSync(path.join(ROOT, file), "utf8"));

const common = {
  chaiConfig: { truncateThreshold: 300 },
  testTimeout: 90_000,
  hookTimeout: 90_000,
};
const resolve = { alias: { "@": ROOT } };

/**
 * Loading the product and its packages, and warming them up, takes longer than most files' tests. So files share a
 * process, in which Node.js loads the product once. Its code is quicker that way too: Vitest makes each import a getter.
 */
const shared = {
  name: "shared",
  include: files.filter((file) => !needsOwnProcess(file)),
  isolate: false,
  setupFiles: ["tests/support/seed.ts", "tests/support/clean-slate.ts", "tests/support/source-lines.ts"],
  execArgv: [
    "--enable-source-maps",
    "--import",
    pathToFileURL(path.join(ROOT, "tests/support/register-hooks.js")).href,
  ],
  server: {
    deps: { external: SOURCES.map((folder) => new RegExp(`^${folder.replace(/[^\w/]/g, "\\$&")}.*\\.tsx?$`)) },
  },
};

const isolated = { name: "isolated", include: files.filter(needsOwnProcess), setupFiles: "tests/support/seed.ts" };

export default defineConfig({
  resolve,
  test: {
    maxWorkers: 2,
    globalSetup: "tests/support/template.ts",
    projects: [shared, isolated].map((own) => ({ resolve, test: { ...common, ...own } })),
  },
});
