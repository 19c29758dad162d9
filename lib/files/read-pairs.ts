import { readKey } from "../plan/cells";
import { readCell, readRank } from "../plan/fields";
import { allocatePairs, firstPairs, NO_RANK, pairsByWorker, type Pairs, type Plan } from "../plan/plan";
import { quote } from "../plan/words";
import type { Place, Problems } from "./problems";
import type { Table } from "./table";

/** The position of the worker or job that a cell names, or null if the row is to be left out. */
export type Resolver = (reference: string, place: Place) => number | null;

/** Pairs as they came, repeats included. `table` is -1 for one that the plan already had. */
export class PairRows {
  readonly worker: number[] = [];
  readonly job: number[] = [];
  readonly rank: number[] = [];
  readonly table: number[] = [];
  readonly row: number[] = [];

  add(worker: number, job: number, rank: number, table: number = -1, row: number = 0): void {
    this.worker.push(worker);
    this.job.push(job);
    this.rank.push(rank);
    this.table.push(table);
    this.row.push(row);
  }
}

/** A row with no job only names its worker, as a result's export does for someone left out. */
export function readPairs(tables: Table[], findWorker: Resolver, findJob: Resolver, rows: PairRows): void {
  tables.forEach((table, tableIndex) =>
    table.forEachRow((cellOf, place) => {
      const workerCell = readCell("worker", readKey, cellOf("worker") ?? "");
      const jobCell = cellOf("job") ? readCell("job", readKey, cellOf("job") ?? "") : null;
      const rank = readCell("rank", readRank, cellOf("rank") ?? "") ?? NO_RANK;
      const worker = findWorker(workerCell, place);
      const job = worker === null || jobCell === null ? null : findJob(jobCell, place);
      if (worker !== null && job !== null) rows.add(worker, job, rank, tableIndex, place.row);
    }),
  );
}

/** Each pair once. A file's rank replaces the plan's; of two in the files, the better counts. */
export function withoutRepeats(
  rows: PairRows,
  { workers, jobs }: Pick<Plan, "workers" | "jobs">,
  tables: Table[],
  problems: Problems,
): Pairs {
  const pairs = allocatePairs(rows.worker.length);
  const isFromFile = new Uint8Array(rows.worker.length);
  const latestPairOfJob = new Int32Array(jobs.length).fill(-1);
  let size = 0;
  for (const at of pairsByWorker(workers.length, Int32Array.from(rows.worker)).order) {
    const [worker, job, rank, table] = [rows.worker[at], rows.job[at], rows.rank[at], rows.table[at]];
    let pair = latestPairOfJob[job];
    if (pair === -1 || pairs.worker[pair] !== worker) {
      pair = latestPairOfJob[job] = size++;
      pairs.worker[pair] = worker;
      pairs.job[pair] = job;
      pairs.rank[pair] = rank;
    } else if (isFromFile[pair]) {
      if (rank !== NO_RANK) pairs.rank[pair] = Math.min(rank, pairs.rank[pair] || rank);
      problems.warn(
        { file: tables[table].preview.file, row: rows.row[at] },
        () =>
          `${quote(workers[worker].key)} with ${quote(jobs[job].key)} is listed again, and counts once${rank === NO_RANK ? "" : ", at its best rank"}.`,
      );
    } else if (tables[table].preview.columns.includes("rank")) pairs.rank[pair] = rank;
    isFromFile[pair] = table === -1 ? 0 : 1;
  }
  return firstPairs(pairs, size);
}
