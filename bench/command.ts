import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { TableName } from "../lib/files/common/table-columns";
import { plainCsv } from "../lib/files/write/csv";
import { tableRows } from "../lib/files/write/plan-tables";
import type { Plan } from "../lib/model/plan/plan";
import type { Result } from "../lib/model/result/result";

const PEAK_REPORTER = pathToFileURL(path.join(import.meta.dirname, "peers/peak-reporter.mjs")).href;

/** Writes these tables of a plan as CSV, and returns the files. */
export function writePlan(plan: Plan, tables: TableName[], folder: string): string[] {
  return tables.map((table) => {
    const file = path.join(folder, `${table}.csv`);
    fs.writeFileSync(file, plainCsv(tableRows(plan, "staff", table)));
    return file;
  });
}

/** One whole `allot solve`, in a cold process. */
export function timeCommand(tables: string[]): { result: Result; ms: number; bytes: number } {
  const started = performance.now();
  const { output } = spawnSync(
    process.execPath,
    ["--import", PEAK_REPORTER, "dist/allot.js", "solve", ...tables, "--json"],
    {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      maxBuffer: 2 ** 28,
    },
  );
  if (!output[1]?.length) throw new Error(`allot solve gave no result: ${String(output[2])}`);
  return { ms: performance.now() - started, result: JSON.parse(String(output[1])) as Result, bytes: Number(output[3]) };
}
