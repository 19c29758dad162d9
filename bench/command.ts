import { spawnSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Result } from "../lib/model/result/result";

const PEAK_REPORTER = pathToFileURL(path.join(import.meta.dirname, "peers/peak-reporter.mjs")).href;

/** One whole `allot solve`, in a cold process. */
export function timeCommand(tables: string[]): { result: Result; ms: number; bytes: number } {
  const started = performance.now();
  const { output } = spawnSync(
    process.execPath,
    ["--import", PEAK_REPORTER, "dist/allot.js", "solve", ...tables, "--json"],
    {
      stdio: ["ignore", "pipe", "ignore", "pipe"],
      maxBuffer: 2 ** 28,
    },
  );
  return { ms: performance.now() - started, result: JSON.parse(String(output[1])) as Result, bytes: Number(output[3]) };
}
