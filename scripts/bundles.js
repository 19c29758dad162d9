import manifest from "../package.json" with { type: "json" };
import { root, runTool } from "./project.js";

/** @type {import("esbuild").BuildOptions} */
const shared = { absWorkingDir: root, bundle: true, format: "esm", outdir: "dist", logLevel: "warning" };

/** Each run of the command loads these, and finding and linking their many files took longer than a small solve. */
const INLINED = ["adm-zip", "chardet", "commander", "fflate", "papaparse", "temporal-polyfill", "zod"];

/**
 * The command, the solver thread and the process of a run. Splitting lets `allot solve` start without loading the server's code.
 * @type {import("esbuild").BuildOptions}
 */
export const nodeBundle = {
  ...shared,
  entryPoints: {
    allot: "cli/main.ts",
    thread: "cli/thread-entry.ts",
    run: "cli/child-entry.ts",
    search: "cli/search-entry.ts",
  },
  platform: "node",
  target: "node20",
  external: Object.keys(manifest.dependencies).filter((name) => !INLINED.includes(name)),
  // Inlined CommonJS loads Node's own modules by `require`.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  splitting: true,
};

/** @type {import("esbuild").BuildOptions} */
export const libraryBundle = {
  ...shared,
  entryPoints: { matching: "lib/matching/index.ts" },
  platform: "neutral",
  target: "es2022",
};

export function generatePrismaClient() {
  // Generating never runs the schema engine, but would download it from outside the npm registry unless told of one.
  runTool("prisma/build/index.js", ["generate", "--no-hints"], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath });
}
