import fs from "node:fs";
import path from "node:path";
import { InputError } from "../lib/base/errors";
import { tellMapping } from "../lib/files/common/mapping-words";
import { plainCsv, spreadsheetCsv } from "../lib/files/write/csv";
import { tableRows, tablesIn } from "../lib/files/write/plan-tables";
import { cleanTablesOf } from "../lib/files/write/records";
import { describePlan } from "../lib/model/plan/describe";
import { fact } from "../lib/wording/fact";
import { WORDS } from "../lib/wording/words";
import { namedFiles, readInputs } from "./inputs";
import type { InputOptions } from "./options";
import { onDisk } from "./server/disk";
import { plain } from "./summary";

interface ReadOptions extends InputOptions {
  out?: string;
  json?: boolean;
}

export async function readCommand(files: string[], options: ReadOptions): Promise<void> {
  const { plan, kind, sheets, warnings } = await readInputs(files, options);
  const { out, json } = options;
  const tables = tablesIn(plan).map((name) => ({ name, rows: () => tableRows(plan, kind, name) }));
  if (out !== undefined) {
    const inputs = namedFiles(files, options).map(({ name }) => name);
    const targets = tables.map(({ name }) => path.resolve(out, `${name}.csv`));
    const clash = inputs.find((input) => targets.includes(path.resolve(input)));
    if (clash) throw new InputError(fact("flag.outOverInput", { clash }));
    onDisk(out, () => {
      fs.mkdirSync(out, { recursive: true });
      tables.forEach(({ rows }, at) => fs.writeFileSync(targets[at], spreadsheetCsv(rows())));
    });
  }
  if (json) process.stdout.write(`${JSON.stringify({ ...cleanTablesOf(plan), warnings, sheets })}\n`);
  else if (out === undefined) {
    const filled = tables.map(({ name, rows }) => ({ name, rows: rows() })).filter(({ rows }) => rows.length > 1);
    process.stdout.write(filled.map(({ name, rows }) => `# ${name}\n${plainCsv(rows)}`).join("\n"));
  }
  for (const sheet of sheets) console.error(plain(`${sheet.name}: ${tellMapping(sheet, WORDS[kind])}`));
  console.error(describePlan(plan, kind));
}
