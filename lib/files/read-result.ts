import type { Plan } from "../plan/plan";
import type { KeyPair } from "../plan/result";
import { Draft } from "./assemble/draft";
import { readPairs } from "./assemble/read-pairs";
import type { InputFile } from "./open/grid";
import type { Place, Problems } from "./problems";
import { tablesOf } from "./read-plan";
import { isResult, recognise } from "./recognise/recognise";

export type Row = KeyPair & { place: Place };

/**
 * The pairs of a result, in any layout, by the keys of `plan`.
 * With `keepsUnknown`, a worker or job that the plan lacks stays as written. Without, it is reported and left out.
 */
export function readResultRows(file: InputFile, plan: Plan, keepsUnknown: boolean, problems: Problems): Row[] {
  // A result's numbers are not used, so which way they run is no question.
  const all = tablesOf(
    recognise([{ ...file, table: "eligibility" }], plan, { all: { best: "low" } }, problems),
    problems,
  );
  const draft = new Draft(plan, [], problems);
  const { workers, jobs, pairs } = draft;
  draft.heeds = { refusals: false, blanks: false };
  if (!keepsUnknown) for (const members of [workers, jobs]) members.close();
  readPairs(all.some(isResult) ? all.filter(isResult) : all, draft);
  return Array.from(pairs.worker.subarray(0, pairs.size), (worker, at) => ({
    worker: workers.items[worker].key,
    job: jobs.items[pairs.job[at]].key,
    place: { file: pairs.files[pairs.file[at]], row: pairs.row[at] },
  }));
}
