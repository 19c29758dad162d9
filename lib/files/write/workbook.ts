import { rankFiguresOf } from "../../plan/figures";
import { labelOf, type Plan } from "../../plan/plan";
import { tellProof } from "../../plan/proof-words";
import { headlineOf, verdictOf, type Report } from "../../plan/report";
import { byLabel, viewOf, type View } from "../../plan/view";
import { byReading, capitalise, type PlanKind } from "../../plan/words";
import { TABLE_NAMES } from "../headers";
import { weekTables } from "./rota-grid";
import { resultRows, tableRows, type Layout, type Rows } from "./rows";
import { workbookOf, type Values } from "./xlsx";

const NUMBERS = ["rank", "capacity", "minimum", "max_jobs", "max_weekly_hours", "target_weekly_hours"];

const withNumbers = (rows: Rows): Values =>
  rows.map((cells, row) =>
    cells.map((cell, at) => (row > 0 && cell && NUMBERS.includes(rows[0][at]) ? Number(cell) : cell)),
  );

/** A sheet for each of the plan's tables. */
export const planWorkbook = (plan: Plan, kind: PlanKind): Uint8Array =>
  workbookOf(TABLE_NAMES.map((table) => [table, withNumbers(tableRows(plan, kind, table))]));

/** The sheet "By worker" is the one that is read back. A grid has a sheet for each week instead. */
export function resultWorkbook(report: Report, layout?: Layout): Uint8Array {
  if (layout === "grid") return workbookOf(weekTables(report));
  const view = viewOf(report);
  const { words, result } = view;
  const leftOut = result.unassigned.toSorted((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)));
  return workbookOf([
    ["Summary", summaryRows(view)],
    ["By worker", withNumbers(resultRows(report, byReading))],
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
