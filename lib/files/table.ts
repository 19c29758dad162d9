import { InputError } from "../plan/input-error";
import { listOf, quote } from "../plan/words";
import { columnOf, COLUMNS, REQUIRED_COLUMNS, type TableName } from "./headers";
import type { Place, Problems } from "./problems";
import { openSheet, type InputFile, type Sheet } from "./sheet";

export interface TableFile extends InputFile {
  /** Recognised by the header when not given. */
  table?: TableName;
}

/** A row's cell in a clean column, or undefined if the file lacks the column. */
export type CellOf = (column: string) => string | undefined;

export interface TablePreview {
  file: string;
  table: TableName;
  columns: string[];
  firstRows: string[][];
  rowCount: number;
}

export interface Table {
  name: TableName;
  headers: string[];
  /** Whether it is a result's export that nobody asked to have read as eligibility. */
  isResult: boolean;
  /** Filled in by `forEachRow`. */
  preview: TablePreview;
  /** An `InputError` from `visit` becomes an error at that row, and reading goes on. */
  forEachRow(visit: (cellOf: CellOf, place: Required<Place>) => void): void;
}

const PREVIEW_ROWS = 5;
const MOST_NAMED_COLUMNS = 20;
/** Columns that a result's export adds for its readers. */
const COMMENTARY = ["worker_name", "job_name", "reason"];

/** A header is the first of these that it has the columns for. */
const RECOGNISED: TableName[] = ["overrides", "eligibility", "workers", "jobs", "groups", "settings"];

/** Null, with an error recorded, if the file is not one of the clean tables. */
export function openTable(input: TableFile, problems: Problems): Table | null {
  const sheet = openSheet(input, problems);
  if (!sheet) return null;
  const { file, headers } = sheet;
  const columns = headers.map(columnOf);
  const name = problems.attempt({ file, row: sheet.headerRow }, () => identify(sheet, columns, input.table));
  if (!name) return null;

  const used = COLUMNS[name].filter((column) => columns.includes(column));
  const position = new Map(used.map((column) => [column, columns.indexOf(column)]));
  const unused = [...headers.keys()].filter(
    (at) => !used.includes(columns[at] ?? "") && !COMMENTARY.includes(headers[at]),
  );
  const preview: TablePreview = { file, table: name, columns: used, firstRows: [], rowCount: 0 };

  const forEachRow: Table["forEachRow"] = (visit) => {
    const ignored = new Set<number>();
    let cells: string[] = [];
    const cellOf: CellOf = (column) => {
      const at = position.get(column);
      return at === undefined ? undefined : (cells[at] ?? "");
    };
    sheet.forEachRow((next, row) => {
      cells = next;
      for (const at of unused) {
        if (at >= cells.length) break;
        if (cells[at]) ignored.add(at);
      }
      if (preview.rowCount++ < PREVIEW_ROWS)
        preview.firstRows.push(used.map((column) => (cellOf(column) ?? "").slice(0, 200)));
      const place = { file, row };
      problems.attempt(place, () => visit(cellOf, place));
    });
    if (ignored.size === 0) return;
    const names = [...ignored]
      .slice(0, MOST_NAMED_COLUMNS)
      .map((at) => (headers[at] ? quote(headers[at]) : `number ${at + 1}`));
    problems.warn(
      { file },
      `${ignored.size === 1 ? "the column" : "the columns"} ${listOf(names, ignored.size)} ${ignored.size === 1 ? "was" : "were"} ignored. The ${name} table has ${listOf(COLUMNS[name])}.`,
    );
  };
  const isResult = !input.table && COMMENTARY.every((header) => headers.includes(header));
  return { name, headers, isResult, preview, forEachRow };
}

function identify({ headers }: Sheet, columns: (string | null)[], stated: TableName | undefined): TableName {
  const has = (...wanted: string[]): boolean => wanted.every((column) => columns.includes(column));
  // To read one of these as another table would silently drop its rules.
  if (!has("job") && has("worker", "start", "end"))
    throw new InputError("this is a table of time off, which Allot cannot keep yet. Leave the file out.");
  if (stated && stated !== "overrides" && has(...REQUIRED_COLUMNS.overrides))
    throw new InputError(
      'the column "rule" makes this a table of pins and forbids. Give it as that, or remove the column.',
    );
  if (!stated && has("worker", "job", "capacity")) {
    throw new InputError(
      'the header has "worker", "job" and "capacity", so this could be eligibility or jobs. Put capacities in a jobs file of their own.',
    );
  }

  const name = stated ?? RECOGNISED.find((table) => has(...REQUIRED_COLUMNS[table]));
  const found = `The header has ${listOf(headers.filter(Boolean).slice(0, 8).map(quote)) || "nothing"}`;
  if (!name) {
    throw new InputError(
      `no column is headed "worker" or "job". ${found}. Head the columns worker,job,rank for who can do what, worker for a list of people, or job,capacity for a list of jobs.`,
    );
  }
  const missing = REQUIRED_COLUMNS[name].find((column) => !has(column));
  if (missing)
    throw new InputError(`the ${name} table needs a column headed "${missing}". ${found}. Add or rename a column.`);
  const doubled = COLUMNS[name].find((column) => columns.indexOf(column) !== columns.lastIndexOf(column));
  if (doubled) throw new InputError(`two columns stand for "${doubled}". Remove or rename one of them.`);
  return name;
}
