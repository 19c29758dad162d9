import fs from "node:fs";
import { plainCsv, resultRows, spreadsheetCsv } from "../lib/files/write-csv";
import { InputError } from "../lib/plan/input-error";
import { headlineOf, summaryOf, verdictOf, withWarnings } from "../lib/plan/report";
import { byCodeUnit } from "../lib/plan/words";
import { solve } from "../lib/solve/solve";
import { onDisk } from "./disk";
import { readInputs } from "./inputs";
import type { InputOptions } from "./options";

interface SolveCommandOptions extends InputOptions {
  seed: number;
  out?: string;
  json?: boolean;
}

export function solveCommand(files: string[], options: SolveCommandOptions): void {
  const { out, seed, json } = options;
  if (out !== undefined && !/\.csv$/i.test(out))
    throw new InputError(`${out}: --out writes CSV. Give a name that ends in .csv.`);
  const { plan, kind, warnings } = readInputs(files, options);
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    const missing = plan.workers.length === 0 ? "workers" : "jobs";
    warnings.push(`The files name no ${missing}. Add a ${missing} or eligibility table with rows in it.`);
    console.error(`Warning: ${warnings.at(-1)}`);
  }

  const report = withWarnings(solve(plan, { kind, seed }), warnings);
  if (out !== undefined) onDisk(out, () => fs.writeFileSync(out, spreadsheetCsv(resultRows(report, byCodeUnit))));
  if (json) process.stdout.write(`${JSON.stringify(report.result)}\n`);
  else if (out === undefined) process.stdout.write(plainCsv(resultRows(report, byCodeUnit)));
  const summary = summaryOf(report);
  console.error(`${headlineOf(summary)}. ${verdictOf(summary)}`);
}
