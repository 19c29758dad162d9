/** Recognises the sheets that Allot exports for a result, even if one was edited or saved alone. */
import { capitalise, WORDS } from "../../wording/words";
import type { Sheet } from "./sheet";

/**
 * The sheets that repeat a result for people to read. The result's own list or matrix is an ordinary table of pairs.
 */
export type ResultView = "summary" | "by-job" | "by-group" | "left-out" | "not-needed" | "figures" | "grid";

const VIEW_TABS = new Map<string | undefined, ResultView>([
  ["Summary", "summary"],
  ["By job", "by-job"],
  ...Object.values(WORDS).map(({ group }): [string, ResultView] => [`By ${group.one}`, "by-group"]),
  ["Loads", "figures"],
  ["Left out", "left-out"],
  ["Not needed", "not-needed"],
  ["Breaches", "figures"],
  ["Wishes not granted", "figures"],
  ["Fairness", "figures"],
]);

/** What heads a view's column of workers, of jobs and of groups, in a plan of any kind. */
export const WORKER_HEADERS = Object.values(WORDS).map(({ worker }) => capitalise(worker.one));
export const JOB_HEADERS = Object.values(WORDS).map(({ job }) => capitalise(job.one));
export const GROUP_HEADERS = Object.values(WORDS).map(({ group }) => capitalise(group.one));

/** The column with any of these headers, or -1. */
export const columnOf = ({ columns }: Sheet, ...headers: string[]): number =>
  columns.findIndex(({ header }) => headers.includes(header));

const hasAll = (sheet: Sheet, headers: string[]): boolean => headers.every((header) => columnOf(sheet, header) !== -1);

export const isResult = ({ sheet }: { sheet: Sheet }): boolean =>
  sheet.columns[0]?.header === "result (1 = best)" ||
  hasAll(sheet, ["worker_name", "job_name", "reason"]) ||
  (sheet.grid.tab === "By worker" && hasAll(sheet, ["worker", "job", "job_name"]));

/** The date in the row that heads a week of a rota's grid. */
export const weekHeadedBy = ([corner = "", firstDay = ""]: string[]): string | undefined =>
  /^Mon \d\d? \w{3}$/.test(firstDay) ? /^Week of (\d{4}-\d\d-\d\d)$/.exec(corner)?.[1] : undefined;

function viewByContent(sheet: Sheet): ResultView | undefined {
  let isGrid = false;
  sheet.grid.forEachRow((cells, row) => !(isGrid = weekHeadedBy(cells) !== undefined) && row < sheet.headerRow);
  if (isGrid) return "grid";
  if (hasAll(sheet, ["Wishes granted", "Wishes made"]) || hasAll(sheet, ["Breach", "Rule number"])) return "figures";
  if (columnOf(sheet, ...WORKER_HEADERS) === -1 || columnOf(sheet, ...JOB_HEADERS) === -1) return undefined;
  if (columnOf(sheet, ...GROUP_HEADERS) === -1) return undefined;
  if (hasAll(sheet, ["Name", "Places", "Choice", "Open", "Why"])) return "by-job";
  return VIEW_TABS.get(sheet.grid.tab) === "by-group" && hasAll(sheet, ["Title", "Name"]) ? "by-group" : undefined;
}

/** Which view each sheet of one file is, if any. A tab's name counts only in a workbook that is a result's. */
export function viewsIn(sheets: Sheet[]): (ResultView | undefined)[] {
  const views = sheets.map(viewByContent);
  const isOfResult = views.some(Boolean) || sheets.some((sheet) => isResult({ sheet }));
  return sheets.map(({ grid }, at) => views[at] ?? (isOfResult ? VIEW_TABS.get(grid.tab) : undefined));
}
