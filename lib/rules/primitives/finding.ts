import type { Diaries } from "./diaries";
import type { Primitive, Strength } from "./primitive";

/** Units of a breach in one place. */
export interface Finding {
  primitive: Primitive;
  side: "over" | "short";
  units: number;
  /** With the side and the worker, tells it from the primitive's others: a day, a period or a job. */
  spot: number;
  worker?: number;
  job?: number;
  /** The days that it is about, unless that is the whole plan. */
  first?: number;
  last?: number;
  /** The sum of a total, the minutes of a gap, or the highest count of a spread. */
  amount?: number;
  /** Those on the job whom the rule picks. */
  workers?: number[];
  /** The two duties of a gap. */
  duties?: number[];
  /** Who has the lowest count of a spread, and that count. */
  lowest?: [worker: number, count: number];
  /** Whether it is the previous day's breach going on. */
  continues?: boolean;
}

/** How a shape is held against a rota. */
export interface Reader<Of extends Primitive> {
  /** Whether it is judged for each of its workers, for each of its jobs, or once for all. */
  holdsFor: (primitive: Of) => "worker" | "job" | "all";
  /** Whether who has the job can make any difference. */
  reads: (primitive: Of, job: number) => boolean;
  /** Whether more shifts can never mend what is over. */
  isMonotone: (primitive: Of) => boolean;
  /** The breaches of that worker or job. `at` means nothing where it is judged once. */
  findings: (primitive: Of, diaries: Diaries, at: number) => Finding[];
  /** What would be further over if one of its workers also had a job that it reads. Quicker than listing twice. */
  added: (primitive: Of, diaries: Diaries, worker: number, job: number) => Finding[];
}

/** Sums of hours and money are not exact. */
export const ROUNDING = 1e-6;

export const strengthOf = ({ primitive, side }: Finding): Strength => primitive[side];
