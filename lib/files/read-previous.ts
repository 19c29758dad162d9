import { readKey } from "../plan/cells";
import { readCell } from "../plan/fields";
import type { Labelled, Plan } from "../plan/plan";
import type { KeyPair } from "../plan/result";
import { Problems, type Problem } from "./problems";
import { Roster } from "./roster";
import type { InputFile } from "./sheet";
import { openTable } from "./table";

/**
 * An earlier result's pairs, or null if the file cannot be read. The plan has changed since, so a row that no longer
 * fits is no fault: it stays in the list, to be told as a move.
 */
export function readPrevious(file: InputFile, plan: Plan): { pairs: KeyPair[] | null; problems: Problem[] } {
  const problems = new Problems();
  const [workers, jobs] = [new Roster("worker", plan.workers), new Roster("job", plan.jobs)];
  const pairs: KeyPair[] = [];
  let known = 0;
  openTable({ ...file, table: "eligibility" }, problems)?.forEachRow((cellOf) => {
    const keyIn = (roster: Roster<Labelled>): string => {
      const reference = readCell(roster.noun, readKey, cellOf(roster.noun) ?? "");
      const found = roster.find(reference);
      return typeof found === "number" ? roster.items[found].key : reference;
    };
    if (!cellOf("job")) return;
    const pair = { worker: keyIn(workers), job: keyIn(jobs) };
    if (workers.indexOfKey(pair.worker) !== undefined && jobs.indexOfKey(pair.job) !== undefined) known++;
    pairs.push(pair);
  });
  if (known === 0 && pairs.length > 0)
    problems.warn(
      { file: file.name },
      "no row names a worker and a job of this plan, so nothing can be kept. Check the file.",
    );
  return { pairs: problems.hasErrors ? null : pairs, problems: problems.list() };
}
