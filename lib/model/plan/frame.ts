/** What a rota that goes on from month to month is told of the time around its shifts. docs/next-month.md explains it. */

export interface Frame {
  /** The date before which the plan's shifts were left out. Such a plan is for solving, and is never stored. */
  from?: string;
  /** The date before which its history was left out. */
  known?: string;
  /** The first day of each period but the first, in order, and the day after the last. */
  periodStarts?: number[];
}

/** Shifts of one kind that someone worked before the history that is at hand. */
export interface Carried {
  types: string[];
  /** 0 is Monday. */
  weekday: number;
  /** Only where a rule names it. */
  date: string | null;
  count: number;
}

/** What a worker has only in such a rota. */
export interface FramedWorker {
  carried?: Carried[];
  /** Takes the place of their most jobs, where there are several periods. */
  maxPerPeriod?: number;
}
