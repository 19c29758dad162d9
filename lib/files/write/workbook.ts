import { byReading } from "../../base/order";
import { labelOf, type Plan } from "../../model/plan/plan";
import { groupLoadSheets } from "../../model/result/by-group";
import { rankFiguresOf } from "../../model/result/figures";
import { leftOutCountIn, openPlacesIn, plainVerdictOf } from "../../model/result/key-figures";
import { proofFacts } from "../../model/result/proof-words";
import { headlineOf, type Report } from "../../model/result/report";
import { sessionSheets } from "../../model/result/session-rows";
import { byLabel, viewOf, type View } from "../../model/result/view";
import { worderFor } from "../../wording/shared-facts";
import { word } from "../../wording/word";
import { capitalise, type PlanKind } from "../../wording/words";
import { NUMBER_COLUMNS } from "../common/table-columns";
import { withMembersColumns } from "./kept-rows";
import type { Listing } from "./listing";
import { tableRows, tablesIn } from "./plan-tables";
import { weekTables } from "./rota-grid";
import { keyFigureRows, ruleSheets } from "./rule-sheets";
import type { Layout } from "./layouts";
import { resultRows } from "./table-rows";
import { workbookParts, type Sheet, type Values } from "./xlsx";

function withNumbers(rows: Listing): Sheet[1] {
  const isNumber = rows.slice(0, 1)[0].map((column) => NUMBER_COLUMNS.includes(column));
  const slice = (from: number = 0, to?: number): Values =>
    rows
      .slice(from, to)
      .map((cells, row) => cells.map((cell, at) => (from + row > 0 && cell && isNumber[at] ? Number(cell) : cell)));
  return { length: rows.length, slice };
}

export const resultWorkbook = (report: Report, layout?: Layout): Uint8Array =>
  Buffer.concat([...resultWorkbookParts(report, layout)]);

/** A sheet for each of the plan's tables. */
export const planWorkbookParts = (plan: Plan, kind: PlanKind): Iterable<Uint8Array> =>
  workbookParts(tablesIn(plan).map((table) => [table, withNumbers(tableRows(plan, kind, table))]));

/** The sheet "By worker" is the one that is read back. A grid has a sheet for each week instead. */
export function resultWorkbookParts(report: Report, layout?: Layout): Iterable<Uint8Array> {
  if (layout === "grid") return workbookParts(weekTables(report));
  const view = viewOf(report);
  if (view.summary.attendance)
    return workbookParts([...sessionSheets(view), ["By worker", withNumbers(resultRows(report, byReading))]]);
  const spare = unassignedRows(view, true);
  return workbookParts([
    ["Summary", summaryRows(view)],
    ["By worker", withNumbers(resultRows(report, byReading))],
    ["By job", jobRows(report, view)],
    ["Left out", withMembersColumns(unassignedRows(view, false), report.workers)],
    ...(spare.length > 1 ? [["Not needed", spare] satisfies Sheet] : []),
    ...(view.result.groups?.length
      ? [
          [
            `By ${view.words.group.one}`,
            withMembersColumns(groupRows(view), report.workers, { keyAt: 3 }),
          ] satisfies Sheet,
        ]
      : []),
    ...groupLoadSheets(view),
    ...ruleSheets(view),
  ]);
}

function unassignedRows(view: View, isSpare: boolean): Values {
  const tell = worderFor(view.kind);
  const rows = view.result.unassigned
    .filter(({ cause }) => (cause === "spare") === isSpare)
    .sort((a, b) => byLabel(view.worker(a.worker), view.worker(b.worker)))
    .map(({ worker, reason }) => [worker, view.worker(worker).name ?? "", tell(reason)]);
  return [[capitalise(view.words.worker.one), "Name", "Why"], ...rows];
}

/** What each supervisor or department is to be told. */
function groupRows(view: View): Values {
  const { worker, job } = view.words;
  const rows = view.result.assignments
    .map((pair) => ({ worker: view.worker(pair.worker), job: view.job(pair.job) }))
    .filter(({ job }) => job.group !== undefined)
    .sort(
      (a, b) => byReading(a.job.group ?? "", b.job.group ?? "") || byLabel(a.job, b.job) || byLabel(a.worker, b.worker),
    );
  return [
    [capitalise(view.words.group.one), capitalise(job.one), "Title", capitalise(worker.one), "Name"],
    ...rows.map(({ worker, job }) => [job.group ?? "", job.key, job.name ?? "", worker.key, worker.name ?? ""]),
  ];
}

function summaryRows(view: View): Values {
  const { summary, result, words } = view;
  return [
    [`${headlineOf(summary)}. ${plainVerdictOf(summary)}`, ""],
    [`${capitalise(words.worker.many)} placed`, summary.placed],
    ["Left out", leftOutCountIn(summary)],
    ["Open places", openPlacesIn(summary)],
    ...keyFigureRows(view),
    ...rankFiguresOf(result.assignments).profile.map(([rank, amount]) => [capitalise(view.choice(rank)), amount]),
    ...(result.aims
      ? [
          ["Goal", result.aims.goal],
          ["Lottery seed", result.aims.seed],
        ]
      : []),
    ...(result.proof ? [[], ...proofFacts(result.proof, view).map((step) => [word(step, view.kind)])] : []),
  ];
}

/** A row for each filled place, and one for each job's open places. */
function jobRows({ jobs, result }: Report, view: View): Values {
  const rows = new Map(jobs.map(({ key }): [string, Values] => [key, []]));
  const tell = worderFor(view.kind);
  const about = (key: string): Values[number] => [
    key,
    view.job(key).name ?? "",
    view.job(key).group ?? "",
    view.job(key).limit,
  ];
  for (const { worker, job, rank } of result.assignments)
    rows.get(job)?.push([...about(job), labelOf(view.worker(worker)), rank ?? ""]);
  for (const { job, open, reason } of result.unfilled) rows.get(job)?.push([...about(job), "", "", open, tell(reason)]);
  const { worker, job } = view.words;
  return [
    [
      capitalise(job.one),
      "Name",
      capitalise(view.words.group.one),
      "Places",
      capitalise(worker.one),
      "Choice",
      "Open",
      "Why",
    ],
    ...[...rows.values()].flat(),
  ];
}
