import fs from "node:fs";
import path from "node:path";
import { InputError } from "../lib/base/errors";
import { byCodeUnit } from "../lib/base/order";
import { plainCsv, spreadsheetCsv } from "../lib/files/write/csv";
import type { Layout } from "../lib/files/write/layouts";
import { resultTable } from "../lib/files/write/table-rows";
import { resultWorkbook } from "../lib/files/write/workbook";
import type { Plan } from "../lib/model/plan/plan";
import { withKeptValues } from "../lib/model/result/kept-values";
import { withWarnings, type Report } from "../lib/model/result/report";
import { wordedResult } from "../lib/model/result/result-facts";
import { hasPenalty, needsSearch } from "../lib/rules/compile";
import { optimiserFor } from "../lib/solve/allocation/integer-model";
import { solve } from "../lib/solve/solve";
import { fact, type Fact } from "../lib/wording/fact";
import { word } from "../lib/wording/word";
import type { PlanKind } from "../lib/wording/words";
import { readInputs } from "./inputs";
import type { InputOptions } from "./options";
import { onDisk } from "./server/disk";
import { summaryLines } from "./summary";

interface SolveCommandOptions extends InputOptions {
  out?: string;
  layout?: Layout;
  json?: boolean;
}

export async function solveCommand(files: string[], options: SolveCommandOptions): Promise<void> {
  const { out, json, layout } = options;
  if (out !== undefined && !/\.(csv|xlsx|ics)$/i.test(out)) throw new InputError(fact("solve.badOut", { out }));
  const { plan, kind, previous, assignment, ...inputs } = await readInputs(files, options);
  if (assignment) console.error((await import("./rota-check")).checkRota(plan, assignment, kind).text);
  const warnings = inputs.warnings.map((text) => fact("text", { text }));
  if (plan.workers.length === 0 || plan.jobs.length === 0) {
    const missing = plan.workers.length === 0 ? "workers" : "jobs";
    const noRows = fact("solve.noRows", { table: missing });
    warnings.push(noRows);
    console.error(`Warning: ${word(noRows)}`);
  }

  // Said before the search, which may be long.
  for (const warning of await countedWarnings(plan, kind)) {
    warnings.push(warning);
    console.error(`Warning: ${word(warning, kind)}`);
  }

  const solving = { kind, previous, keepsPlaced: options.keepPlaced };
  const solved = needsSearch(plan)
    ? await (await import("./follow-search")).searchWatched(plan, solving)
    : solve(plan, { ...solving, optimiser: await optimiserFor(plan) });
  const report = withKeptValues(withWarnings(solved, warnings), plan.workers);
  if (out !== undefined) {
    const content = await contentFor(out, report, layout);
    onDisk(out, () => fs.writeFileSync(out, content));
  }
  if (json) process.stdout.write(`${JSON.stringify(wordedResult(report))}\n`);
  else if (out === undefined) process.stdout.write(plainCsv(resultTable(report, layout, byCodeUnit)));
  console.error(summaryLines(report, warnings).join("\n"));
}

async function countedWarnings(plan: Plan, kind: PlanKind): Promise<Fact[]> {
  if (!hasPenalty(plan)) return [];
  if (kind !== "sessions") return (await import("../lib/rules/counting")).countingWarnings(plan);
  return (await import("../lib/solve/sessions/session-warnings")).sessionWarnings(plan).map((each) => each.fact);
}

async function contentFor(file: string, report: Report, layout?: Layout): Promise<string | Uint8Array> {
  const { name, ext } = path.parse(file);
  if (/\.xlsx$/i.test(file)) return resultWorkbook(report, layout);
  if (ext.toLowerCase() !== ".ics") return spreadsheetCsv(resultTable(report, layout, byCodeUnit));
  return (await import("../lib/files/write/ical")).calendarOf(report, { name, source: name });
}
