import type { Plan } from "../model/plan/plan";
import { fact } from "../wording/fact";
import { Draft } from "./assemble/draft";
import type { Problems } from "./common/problems";
import type { InputFile } from "./open/grid";
import { tablesOf } from "./read-plan";
import { recognise } from "./recognise/recognise";
import { isResult } from "./recognise/result-sheets";
import { pickVersion, type EditOptions } from "./result/edits";
import { readHandMadeGrid, type GridAnswers } from "./result/hand-made-grid";
import type { Row } from "./result/versions";
import { readWeeklyGrids } from "./result/weekly-grid";
import { readPairs } from "./shapes/read-pairs";

export interface ResultOptions extends EditOptions {
  /** What the user said of a rota's grid. */
  grid?: GridAnswers;
}

interface Options extends ResultOptions {
  /** The plan may have changed since. A worker or job that it lacks then stays as written, and nothing is asked. */
  isPrevious?: boolean;
}

/**
 * The pairs of a result, in any layout, by the keys of `plan`. A worker or job that it lacks is reported and left out.
 * `isRota` is set for a hand-made grid of people by days.
 */
export function readResultRows(
  file: InputFile,
  plan: Plan,
  { isPrevious, grid = {}, ...options }: Options,
  problems: Problems,
): Row[] & { isRota?: boolean } {
  const draft = new Draft(plan, [], problems);
  const { workers, jobs, pairs } = draft;
  draft.records = { refusals: false, blanks: false };
  if (!isPrevious) for (const members of [workers, jobs]) members.close();
  const resolved = ({ worker, job, place }: Row): Row[] =>
    problems.attempt(place, () => {
      const person = workers.resolve(worker, place, true);
      const post = jobs.resolve(job, place, true);
      return person === null || post === null
        ? []
        : [{ worker: workers.items[person].key, job: jobs.items[post].key, place }];
    }) ?? [];

  const handMade = readHandMadeGrid(file, plan, grid, problems);
  if (handMade) return Object.assign(handMade.flatMap(resolved), { isRota: true });
  // A result's ranks are not used, so never ask whether low or high is best.
  const sheets = recognise([{ ...file, table: "eligibility" }], plan, { all: { best: "low" } }, problems);
  const version = pickVersion(file.name, sheets, plan, { ...options, mayAsk: !isPrevious }, problems);
  if (problems.hasErrors && version) return [];
  if (version && version.name !== "keys") return version.rows.flatMap(resolved);
  const grids = sheets.filter(({ view }) => view === "grid").map(({ sheet }) => sheet.grid);
  if (!version && grids.length > 0) return readWeeklyGrids(grids, plan, problems).flatMap(resolved);
  for (const { name } of grids) problems.warn({ file: name }, fact("grid.besideList"));

  const all = tablesOf(sheets, problems);
  readPairs(all.some(isResult) ? all.filter(isResult) : all, draft);
  return Array.from(pairs.worker.subarray(0, pairs.size), (worker, at) => ({
    worker: workers.items[worker].key,
    job: jobs.items[pairs.job[at]].key,
    place: { file: pairs.files[pairs.file[at]], row: pairs.row[at] },
  }));
}
