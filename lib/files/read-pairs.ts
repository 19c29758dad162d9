import { readKey, readText } from "../plan/cells";
import { readCell, readRank } from "../plan/fields";
import { allocatePairs, firstPairs, NO_RANK, pairsByWorker, type Pairs, type Plan } from "../plan/plan";
import { quote } from "../plan/words";
import type { Place, Problems } from "./problems";
import type { Table } from "./table";

/** The position of the worker or job that a cell names, or null if the row is to be left out. */
export type Resolver = (reference: string, place: Place) => number | null;

/** Pairs as they came, repeats included. `table` is -1 for one that the plan already had. */
export class PairRows {
  size = 0;
  worker: Int32Array = new Int32Array(1024);
  job = this.worker.slice();
  rank = this.worker.slice();
  table = this.worker.slice();
  row = this.worker.slice();

  add(worker: number, job: number, rank: number, table: number = -1, row: number = 0): void {
    if (this.size === this.worker.length) this.grow();
    this.worker[this.size] = worker;
    this.job[this.size] = job;
    this.rank[this.size] = rank;
    this.table[this.size] = table;
    this.row[this.size++] = row;
  }

  private grow(): void {
    for (const column of ["worker", "job", "rank", "table", "row"] as const) {
      const larger = new Int32Array(4 * this.size);
      larger.set(this[column]);
      this[column] = larger;
    }
  }
}

/** A row with no job only names its worker, as a result's export does for someone left out. */
export function readPairs(tables: Table[], findWorker: Resolver, findJob: Resolver, rows: PairRows): void {
  // A worker's rows mostly stand together, so the last one found saves looking them up again.
  let last: { cell: string; worker: number | null } | undefined;
  tables.forEach((table, tableIndex) =>
    table.forEachRow((cellOf, place) => {
      const workerCell = cellOf("worker") ?? "";
      const jobCell = cellOf("job") ?? "";
      if (workerCell !== last?.cell) readCell("worker", readKey, workerCell);
      readCell("job", readText, jobCell);
      const rank = readCell("rank", readRank, cellOf("rank") ?? "") ?? NO_RANK;
      if (workerCell !== last?.cell || last.worker === null)
        last = { cell: workerCell, worker: findWorker(workerCell, place) };
      const { worker } = last;
      const job = worker === null || jobCell === "" ? null : findJob(jobCell, place);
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
  const pairs = allocatePairs(rows.size);
  const isFromFile = new Uint8Array(rows.size);
  const latestPairOfJob = new Int32Array(jobs.length).fill(-1);
  let size = 0;
  const { order } = pairsByWorker(workers.length, rows.worker.subarray(0, rows.size));
  for (let next = 0; next < order.length; next++) {
    const at = order[next];
    const worker = rows.worker[at];
    const job = rows.job[at];
    const rank = rows.rank[at];
    const table = rows.table[at];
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
