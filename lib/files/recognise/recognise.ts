/** From files to sheets with their mappings: decode, find the table, classify its columns. */
import { LIMITS } from "../../model/plan/limits";
import type { Plan } from "../../model/plan/plan";
import { fact, listFirst, quoted, type Fact } from "../../wording/fact";
import { PAIR_SHAPES, type Correction, type Corrections, type Mapping, type Role } from "../common/mapping";
import type { Problems } from "../common/problems";
import type { TableName } from "../common/table-columns";
import type { InputFile } from "../open/grid";
import { openFile } from "../open/open-file";
import { findRota } from "../rota-grid/find-rota";
import { blocksOf } from "./blocks";
import { cluesFor, NO_CLUES, type Clues } from "./clues";
import { rolesFor } from "./column-roles";
import { withKeptRoles, withoutMarked } from "./kept-roles";
import { faultIn } from "./needs";
import { orientationOf } from "./orientation";
import { viewsIn, type ResultView } from "./result-sheets";
import { shapeOf } from "./shape";
import { sheetOf, type Sheet } from "./sheet";
import { Survey } from "./survey";
import type { Verdict } from "./verdict";

export interface TableFile extends InputFile {
  /** Recognised by the content when not given. */
  table?: TableName;
}

export interface Recognised {
  /** The name of the file that holds the sheet. */
  file: string;
  sheet: Sheet;
  /** Set for a sheet of an exported result that is no table of pairs. Its shape is then "skip". */
  view?: ResultView;
  mapping: Mapping;
}

type Found = Omit<Recognised, "mapping">;

interface Decision extends Recognised {
  verdict: Verdict | undefined;
  /** Why a sheet is skipped though the user did not say so. Null for a view of a result, which is reported elsewhere. */
  skipped?: Fact | null;
}

const MOST_NAMED = 8;

/** Every sheet, with the shape "skip" for one that cannot be read. Questions and faults go to `problems`. */
export function recognise(files: TableFile[], base: Plan, corrections: Corrections, problems: Problems): Recognised[] {
  const correctionOf = (name: string): Correction => ({
    ...corrections.all,
    ...(Object.hasOwn(corrections.sheets ?? {}, name) && corrections.sheets?.[name]),
  });
  const found = files.flatMap((file): Found[] => {
    const own = openFile(file, correctionOf(file.name).encoding, problems)
      .flatMap(blocksOf)
      .map((grid) => sheetOf(grid, file.table, correctionOf(grid.name).headerRow));
    return viewsIn(own).map((view, at) => ({ file: file.name, sheet: own[at], view }));
  });
  const sheets = found.map(({ sheet }) => sheet);
  if (sheets.length > LIMITS.sheets) {
    problems.error(null, fact("read.tooManyTables", { sheets: LIMITS.sheets }));
    return [];
  }
  const decideAll = (clues: Clues[]): Decision[] =>
    found.map((each, at) => decide(each, clues[at], correctionOf(each.sheet.grid.name)));
  const alone = decideAll(sheets.map(() => NO_CLUES));
  const certainMappings = alone.map(({ mapping, verdict }) =>
    verdict && "shape" in verdict && !verdict.isGuess ? mapping : null,
  );
  const hasClues = sheets.length > 1 || base.workers.length + base.jobs.length > 0;
  const decided = hasClues ? decideAll(cluesFor(sheets, certainMappings, base)) : alone;
  const decisions = withKeptRoles(decided, base, correctionOf);

  const isAnyRead = decisions.some(({ mapping }) => mapping.shape !== "skip") || found.some(({ view }) => view);
  for (const decision of decisions) report(decision, isAnyRead, problems);
  return decisions;
}

function decide({ file, sheet: found, view }: Found, clues: Clues, correction: Correction): Decision {
  // If another table knows the first cell as a person or a job, the first row is data and not a header.
  const corner = found.columns.find(({ header }) => header);
  const isData =
    correction.headerRow === undefined &&
    corner?.sense === "unknown" &&
    found.headerRow === 1 &&
    (["workers", "jobs"] as const).some(
      (kind) => clues.knows(kind, corner.header) && corner.values.some((cell) => clues.knows(kind, cell)),
    );
  const sheet = isData ? sheetOf(found.grid, found.stated, 0) : found;
  const survey = new Survey(withoutMarked(sheet), clues);
  const isRota = !correction.shape && !view && !sheet.stated && (findRota(sheet.grid, clues.knows)?.fit ?? 0) >= 0.75;
  const verdict: Verdict | undefined = correction.shape
    ? { shape: correction.shape }
    : isRota
      ? { shape: "rota" }
      : shapeOf(survey);
  const skipped = correction.shape ? undefined : view ? null : reasonToSkip(survey, verdict);
  const shape = verdict && "shape" in verdict && skipped === undefined ? verdict.shape : "skip";
  const usual =
    (verdict && "people" in verdict && verdict.people) ||
    (correction.shape === "matrix" ? orientationOf(survey) : "rows");
  const people = shape === "matrix" || (shape === "list" && correction.shape) ? (correction.people ?? usual) : usual;
  const roles = rolesFor(survey, shape, people).map((role, at): Role => correction.roles?.[at] ?? role);
  const { best, dates, words, year, rota } = correction;
  const mapping = { shape, headerRow: sheet.headerRow, roles, people, best, dates, words, year, rota };
  return { file, sheet, view, verdict, skipped, mapping };
}

function reasonToSkip({ sheet: { grid, stated }, title }: Survey, verdict: Verdict | undefined): Fact | undefined {
  if (grid.isHidden) return fact("sheet.hidden");
  const isRanking =
    verdict && "shape" in verdict ? PAIR_SHAPES.includes(verdict.shape) || verdict.shape === "workers" : true;
  if (
    !stated &&
    isRanking &&
    title.includes("group") &&
    (title.includes("choice") || title.includes("rank")) &&
    title[0] === "group"
  )
    return fact("sheet.ofSupervisors");
  return undefined;
}

function report({ sheet, mapping, verdict, skipped }: Decision, isAnyRead: boolean, problems: Problems): void {
  const file = sheet.grid.name;
  const place = { file, row: sheet.headerRow || undefined };
  const headers = sheet.columns.flatMap(({ header }) => header || []);
  const found =
    headers.length > 0
      ? fact("sheet.header", { headers: listFirst(headers, MOST_NAMED, quoted) })
      : fact("sheet.noHeader");
  if (skipped !== undefined) {
    if (skipped) problems[isAnyRead ? "warn" : "error"]({ file }, skipped);
  } else if (!verdict) {
    if (isAnyRead && sheet.grid.hasOtherTabs) problems.warn({ file }, fact("sheet.ignored"));
    else problems.error(place, fact("sheet.notRecognised", { found }));
  } else if ("either" in verdict) {
    problems.ask(place, fact(verdict.question), { setting: "shape", answers: verdict.either });
  } else {
    const fault = faultIn(sheet, mapping);
    if (fault) problems.error(place, fact("sheet.unreadable", { fault, found }));
    else if (
      verdict.isGuess ||
      (sheet.headerRow === 0 && !["skip", "rota"].includes(verdict.shape) && sheet.sample.length > 0)
    )
      problems.warn(place, guessFact(sheet, mapping));
  }
}

function guessFact({ columns, headerRow }: Sheet, { roles }: Mapping): Fact {
  const read = columns.filter(({ index }) => roles[index] !== "ignore");
  const reading = listFirst(read, MOST_NAMED, ({ header, index }) => {
    const role = roles[index].replaceAll("_", " ");
    return header
      ? fact("sheet.headerAs", { header: quoted(header), role })
      : fact("sheet.columnAs", { number: index + 1, role });
  });
  return fact(headerRow === 0 ? "sheet.guessedColumns" : "sheet.guessedHeader", { reading });
}
