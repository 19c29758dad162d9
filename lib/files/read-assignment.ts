import { eligiblePairs } from "../plan/eligibility";
import { PairFinder } from "../plan/pair-finder";
import { jobLimit, type Plan } from "../plan/plan";
import type { KeyPair } from "../plan/result";
import { quote } from "../plan/words";
import { Problems, type Place, type Problem } from "./problems";
import { Roster } from "./roster";
import type { InputFile } from "./sheet";
import { openTable } from "./table";

export interface AssignmentReading {
  /** The rows that fit the plan. Null when the file cannot be read. */
  pairs: KeyPair[] | null;
  problems: Problem[];
}

type Row = KeyPair & { place: Place };

/** Reads `worker,job` rows against a plan. Where rows together pass a limit, the earlier ones stay. */
export function readAssignment(file: InputFile, plan: Plan): AssignmentReading {
  const problems = new Problems();
  const pairs = fittingRows(plan, namedRows(file, plan, problems), problems);
  const byRow = (a: Problem, b: Problem): number => (a.row ?? Number.MAX_VALUE) - (b.row ?? Number.MAX_VALUE);
  return { pairs: problems.hasErrors ? null : pairs, problems: problems.list().sort(byRow) };
}

function namedRows(file: InputFile, plan: Plan, problems: Problems): Row[] {
  const rosters = { worker: new Roster("worker", plan.workers), job: new Roster("job", plan.jobs) };
  const rows: Row[] = [];
  openTable({ ...file, table: "eligibility" }, problems)?.forEachRow((cellOf, place) => {
    const keyIn = (column: "worker" | "job"): string | null => {
      const reference = cellOf(column) ?? "";
      const found = rosters[column].find(reference);
      if (typeof found === "number") return rosters[column].items[found].key;
      problems.warn(place, () =>
        reference ? rosters[column].explainMiss(reference) : "the row names no worker, so it was left out.",
      );
      return null;
    };
    if (!cellOf("job")) return;
    const worker = keyIn("worker");
    const job = worker && keyIn("job");
    if (worker && job) rows.push({ worker, job, place });
  });
  return rows;
}

function fittingRows(plan: Plan, rows: Row[], problems: Problems): KeyPair[] {
  const eligible = eligiblePairs(plan);
  const found = new PairFinder(plan, eligible).find(rows);
  const workerRoom = plan.workers.map(jobLimit);
  const jobRoom = plan.jobs.map(({ capacity }) => capacity);
  const taken = new Uint8Array(eligible.job.length);

  const objectionTo = ({ worker, job }: KeyPair, pair: number): string | null => {
    if (pair === -1) return `${quote(worker)} is not eligible for ${quote(job)}`;
    if (taken[pair]) return `${quote(worker)} already has ${quote(job)}`;
    const [person, post] = [eligible.worker[pair], eligible.job[pair]];
    if (workerRoom[person] === 0) return `${quote(worker)} is at their limit of ${jobLimit(plan.workers[person])}`;
    return jobRoom[post] === 0 ? `${quote(job)} is at its capacity of ${plan.jobs[post].capacity}` : null;
  };

  return rows.flatMap(({ place, ...keys }, index) => {
    const pair = found[index];
    const objection = objectionTo(keys, pair);
    if (objection) {
      problems.warn(place, `${objection}, so the row was left out. Correct the row, or change the plan.`);
      return [];
    }
    taken[pair] = 1;
    workerRoom[eligible.worker[pair]]--;
    jobRoom[eligible.job[pair]]--;
    return [keys];
  });
}
