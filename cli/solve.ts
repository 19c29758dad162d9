import fs from "node:fs";
import { plainCsv, spreadsheetCsv } from "../lib/files/write/csv";
import { resultMatrix, resultRows, type Layout } from "../lib/files/write/rows";
import { resultWorkbook } from "../lib/files/write/workbook";
import { InputError } from "../lib/plan/input-error";
import { withWarnings } from "../lib/plan/report";
import { byCodeUnit } from "../lib/plan/words";
import { optimiserFor } from "../lib/solve/integer-model";
import { solve } from "../lib/solve/solve";
import { onDisk } from "./disk";
import { readInputs } from "./inputs";
import type { InputOptions } from "./options";
import { summaryLines } from "./summary";

interface SolveCommandOptions extends InputOptions {
  out?: string;
  layout?: Layout;
  json?: boolean;
}

export async function solveCommand(files: string[], options: SolveCommandOptions): Promise<void> {
  const { out, json } = options;
  if (out !== undefined && !/\.(csv|xlsx)$/i.test(out))
    throw new InputError(`${out}: --out writes CSV or a workbook. Give a name that ends in .csv or .xlsx.`);
  const { plan, kind, previous, warnings } = await readInputs(files, options);
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    const missing = plan.workers.length === 0 ? "workers" : "jobs";
    warnings.push(`The files name no ${missing}. Add a ${missing} or eligibility table with rows in it.`);
    console.error(`Warning: ${warnings.at(-1)}`);
  }

  const report = withWarnings(solve(plan, { kind, previous, optimiser: await optimiserFor(plan) }), warnings);
  const rows = (): string[][] => (options.layout === "matrix" ? resultMatrix(report) : resultRows(report, byCodeUnit));
  if (out !== undefined) {
    const content = /\.csv$/i.test(out) ? spreadsheetCsv(rows()) : resultWorkbook(report);
    onDisk(out, () => fs.writeFileSync(out, content));
  }
  if (json) process.stdout.write(`${JSON.stringify(report.result)}\n`);
  else if (out === undefined) process.stdout.write(plainCsv(rows()));
  console.error(summaryLines(report).join("\n"));
}
