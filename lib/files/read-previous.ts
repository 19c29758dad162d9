import { indexByKey, type KeyPair, type Plan } from "../model/plan/plan";
import { fact } from "../wording/fact";
import { Problems, type Problem } from "./common/problems";
import type { InputFile } from "./open/grid";
import { readResultRows } from "./read-result";
import type { GridAnswers } from "./result/hand-made-grid";

/**
 * An earlier result's pairs, or null if the file cannot be read. The plan has changed since, so a row that no longer
 * fits is not an error: it stays in the list, and is shown as a move.
 */
export function readPrevious(
  file: InputFile,
  plan: Plan,
  grid?: GridAnswers,
): { pairs: KeyPair[] | null; problems: Problem[] } {
  const problems = new Problems();
  const pairs = readResultRows(file, plan, { isPrevious: true, grid }, problems).map(({ worker, job }) => ({
    worker,
    job,
  }));
  const workers = indexByKey(plan.workers);
  const jobs = indexByKey(plan.jobs);
  if (pairs.length > 0 && !pairs.some(({ worker, job }) => workers.has(worker) && jobs.has(job)))
    problems.warn({ file: file.name }, fact("resultFile.nothingToKeep"));
  return { pairs: problems.hasErrors ? null : pairs, problems: problems.list() };
}
