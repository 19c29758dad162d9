/** The sheets of an exported result that have a row for each pair, with each cell as it is written. */
import type { Place } from "../common/problems";
import type { Recognised } from "../recognise/recognise";
import { columnOf, GROUP_HEADERS, JOB_HEADERS, WORKER_HEADERS } from "../recognise/result-sheets";
import type { Sheet } from "../recognise/sheet";

/** A worker or a job as one row gives it. A part is undefined where the sheet has no column for it. */
export interface Mention {
  key?: string;
  name?: string;
}

export interface ListedRow {
  worker: Mention;
  job: Mention;
  group?: string;
  reason?: string;
  place: Place;
}

export interface Listing {
  kind: "list" | "by-job" | "by-group";
  rows: ListedRow[];
}

type Headers = Partial<Record<"worker" | "workerName" | "job" | "jobName" | "group" | "reason", string[]>>;

const HEADERS: Record<Listing["kind"], Headers> = {
  list: { worker: ["worker"], workerName: ["worker_name"], job: ["job"], jobName: ["job_name"], reason: ["reason"] },
  "by-job": { workerName: WORKER_HEADERS, job: JOB_HEADERS, jobName: ["Name"], group: GROUP_HEADERS },
  "by-group": {
    worker: WORKER_HEADERS,
    workerName: ["Name"],
    job: JOB_HEADERS,
    jobName: ["Title"],
    group: GROUP_HEADERS,
  },
};

function kindOf({ sheet, view, mapping }: Recognised): Listing["kind"] | undefined {
  if (view) return view === "by-job" || view === "by-group" ? view : undefined;
  const has = (...headers: string[]): boolean => columnOf(sheet, ...headers) !== -1;
  return mapping.shape === "pairs" && has("worker") && has("job") && has("worker_name", "job_name")
    ? "list"
    : undefined;
}

function rowsOf(sheet: Sheet, headers: Headers): ListedRow[] {
  const [worker, workerName, job, jobName, group, reason] = (
    ["worker", "workerName", "job", "jobName", "group", "reason"] as const
  ).map((part) => {
    const column = columnOf(sheet, ...(headers[part] ?? []));
    return (cells: string[]): string | undefined => (column === -1 ? undefined : (cells[column] ?? ""));
  });
  const rows: ListedRow[] = [];
  sheet.grid.forEachRow((cells, row) => {
    if (row <= sheet.lastHeaderRow) return;
    rows.push({
      worker: { key: worker(cells), name: workerName(cells) },
      job: { key: job(cells), name: jobName(cells) },
      group: group(cells),
      reason: reason(cells),
      place: { file: sheet.grid.name, row },
    });
  });
  return rows;
}

/** The list comes first. A very long one takes several sheets, which are joined. */
export function listingsIn(sheets: Recognised[]): Listing[] {
  return (Object.keys(HEADERS) as Listing["kind"][]).flatMap((kind) => {
    const own = sheets.filter((each) => kindOf(each) === kind);
    return own.length === 0 ? [] : { kind, rows: own.flatMap(({ sheet }) => rowsOf(sheet, HEADERS[kind])) };
  });
}
