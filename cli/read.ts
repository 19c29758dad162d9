import fs from "node:fs";
import path from "node:path";
import { TABLE_NAMES } from "../lib/files/headers";
import { tellMapping } from "../lib/files/mapping-words";
import { plainCsv, spreadsheetCsv } from "../lib/files/write/csv";
import { tableRows } from "../lib/files/write/rows";
import { describePlan } from "../lib/plan/describe";
import { GROUP_TABLE, JOB_TABLE, WORKER_TABLE, type ItemTable } from "../lib/plan/fields";
import { InputError } from "../lib/plan/input-error";
import type { Plan } from "../lib/plan/plan";
import { WORDS } from "../lib/plan/words";
import { onDisk } from "./disk";
import { namedFiles, readInputs } from "./inputs";
import type { InputOptions } from "./options";
import { plain } from "./summary";

interface ReadOptions extends InputOptions {
  out?: string;
  json?: boolean;
}

export async function readCommand(files: string[], options: ReadOptions): Promise<void> {
  const { plan, kind, sheets, warnings } = await readInputs(files, options);
  const { out, json } = options;
  const tables = TABLE_NAMES.map((name) => ({ name, rows: () => tableRows(plan, kind, name) }));
  if (out !== undefined) {
    const inputs = namedFiles(files, options).map(({ name }) => name);
    const targets = tables.map(({ name }) => path.resolve(out, `${name}.csv`));
    const clash = inputs.find((input) => targets.includes(path.resolve(input)));
    if (clash) throw new InputError(`${clash} would be written over. Give --out another folder.`);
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

function cleanTablesOf({ workers, jobs, groups, listed, timeOff, overrides }: Plan): Record<string, object[]> {
  const rowsOf = <Item>({ fields }: ItemTable<Item>, items: Item[]): object[] =>
    items.map((item) =>
      Object.fromEntries(
        fields.map(({ column, property }) => [
          column,
          Array.isArray(item[property]) ? item[property].join(";") : item[property],
        ]),
      ),
    );
  return {
    workers: rowsOf(WORKER_TABLE, workers),
    jobs: rowsOf(JOB_TABLE, jobs),
    groups: rowsOf(GROUP_TABLE, groups),
    eligibility: Array.from(listed.rank, (rank, pair) => ({
      worker: workers[listed.worker[pair]].key,
      job: jobs[listed.job[pair]].key,
      rank: rank || null,
    })),
    timeOff,
    overrides,
  };
}
