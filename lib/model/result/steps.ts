import type { Phase } from "../../matching/phase-search";

/** How a small plan's result was found. Numbers are positions in `workers` and `jobs`, which hold keys. */
export interface Steps {
  workers: string[];
  jobs: string[];
  /** For each worker, the jobs that they are eligible for. */
  eligible: number[][];
  /** The pairs kept from an earlier result. */
  start: [worker: number, job: number][];
  phases: Phase[];
  /** The result, which the later aims may have made another maximum than the phases found. */
  end?: [worker: number, job: number][];
}

/** A larger drawing could not be read. */
export const STEP_LIMITS = { side: 120, pairs: 4000 } as const;
