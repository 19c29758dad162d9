import writeXlsx, { type Cell, type Sheet } from "write-excel-file/node";
import { rankFiguresOf } from "../../plan/figures";
import { labelOf, type Plan } from "../../plan/plan";
import { tellProof } from "../../plan/proof-words";
import { headlineOf, verdictOf, type Report } from "../../plan/report";
import { byLabel, viewOf, type View } from "../../plan/view";
import { byReading, capitalise, type PlanKind } from "../../plan/words";
import { TABLE_NAMES } from "../headers";
import { resultRows, tableRows } from "./rows";

type Values = (string | number)[][];

/** Excel's own limit is 1,048,576. */
const ROWS_A_SHEET = 1_000_000;
const WIDTHS = { least: 10, most: 70, rowsJudged: 200 };
/** Every other column is text, which keeps the zeros of a key, and a formula from running. */
const NUMBERS = ["rank", "capacity", "minimum", "max_jobs", "max_weekly_hours", "target_weekly_hours"];

function sheetsOf(name: string, [header, ...rows]: Values): Sheet<Buffer>[] {
  const cellOf = (value: string | number, column: number): Cell => {
    if (value === "") return null;
    if (typeof value === "number" || NUMBERS.includes(String(header[column])))
      return { type: Number, value: Number(value) };
    // A workbook reads _x0041_ as a letter.
    return { type: String, value: value.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_") };
  };
  const columns = header.map((_, column) => {
    const lengths = [header, ...rows.slice(0, WIDTHS.rowsJudged)].map(
      (cells) => String(cells[column] ?? "").length + 2,
    );
    return { width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...lengths)) };
  });
  return Array.from({ length: Math.max(1, Math.ceil(rows.length / ROWS_A_SHEET)) }, (_, part) => ({
    sheet: part === 0 ? name : `${name} ${part + 1}`,
    columns,
    stickyRowsCount: 1,
    data: [
      header.map((value): Cell => ({ type: String, value: String(value), fontWeight: "bold" })),
      ...rows.slice(part * ROWS_A_SHEET, (part + 1) * ROWS_A_SHEET).map((cells) => cells.map(cellOf)),
    ],
  }));
}

const workbookOf = (tables: [name: string, Values][]): Promise<Uint8Array> =>
  writeXlsx(tables.flatMap(([name, rows]) => sheetsOf(name, rows))).toBuffer();

/** A sheet for each of the plan's tables. */
export const planWorkbook = (plan: Plan, kind: PlanKind): Promise<Uint8Array> =>
  workbookOf(TABLE_NAMES.map((table) => [table, tableRows(plan, kind, table)]));

/** The sheet "By worker" is the one that is read back. */
export function resultWorkbook(report: Report): Promise<Uint8Array> {
  const view = viewOf(report);
  const { words, result } = view;
  const leftOut = result.unassigned.toSorted((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));
  return workbookOf([
    ["Summary", summaryRows(view)],
    ["By worker", resultRows(report, byReading)],
    ["By job", jobRows(report, view)],
    [
      "Left out",
      [
        [capitalise(words.worker.one), "Name", "Why"],
        ...leftOut.map(({ worker, reason }) => [worker, view.worker(worker).name ?? "", reason]),
      ],
    ],
  ]);
}

function summaryRows(view: View): Values {
  const { summary, result, words } = view;
  return [
    [`${headlineOf(summary)}. ${verdictOf(summary)}`, ""],
    [`${capitalise(words.worker.many)} placed`, summary.placed],
    ["Left out", summary.workers - summary.placed],
    ["Open places", summary.places - summary.assigned],
    ...rankFiguresOf(result.assignments).profile.map(([rank, amount]) => [capitalise(view.choice(rank)), amount]),
    ...(result.aims
      ? [
          ["Goal", result.aims.goal],
          ["Lottery seed", result.aims.seed],
        ]
      : []),
    ...(result.proof ? [[], ...tellProof(result.proof, view).map((sentence) => [sentence])] : []),
  ];
}

/** A row for each filled place, and one for each job's open places. */
function jobRows({ jobs, result }: Report, view: View): Values {
  const rows = new Map(jobs.map(({ key }): [string, Values] => [key, []]));
  const about = (key: string): Values[number] => [
    key,
    view.job(key).name ?? "",
    view.job(key).group ?? "",
    view.job(key).limit,
  ];
  for (const { worker, job, rank } of result.assignments)
    rows.get(job)?.push([...about(job), labelOf(view.worker(worker)), rank ?? ""]);
  for (const { job, open, reason } of result.unfilled) rows.get(job)?.push([...about(job), "", "", open, reason]);
  const { worker, job } = view.words;
  return [
    [capitalise(job.one), "Name", "Group", "Places", capitalise(worker.one), "Choice", "Open", "Why"],
    ...[...rows.values()].flat(),
  ];
}
