/** What every rule compiles to. The checker and the search read these, and neither knows a rule's name. */

/** Workers go by their position in the plan. Duties are the plan's jobs by position, and then the rows of its history. */
export interface Duty {
  /** The day on which it starts. NaN for a job with no times, as are `from` and `to`. */
  day: number;
  /** Elapsed minutes since 1970. */
  from: number;
  to: number;
  /** Less the break. 0 for a job with no times. */
  minutes: number;
  /** Whose it is, for a row of the history. */
  owner?: number;
}

/** 1 for each duty, or each worker, that a rule picks. Rules that pick alike share one. */
export type Picks = Uint8Array;

/** A limit is never broken, a need is missed as little as possible, and a number is what each unit costs. */
export type Strength = "limit" | "need" | number;

/** Rest, shifts a day, weekly hours and most jobs come from settings and columns. A number is a position in `plan.rules`. */
export type Source = number | "rest" | "per_day" | "hours" | "max_jobs" | "period_jobs";

interface Compiled {
  source: Source;
  /** What `*` stands for here, in a rule that has one. */
  each?: { type?: string; skill?: string };
  /** Whom it picks. */
  workers: readonly number[];
  /** Of a unit past `most`, or of what is forbidden. */
  over: Strength;
  /** Of a unit short of `least`. */
  short: Strength;
}

export interface Bounds {
  /** 0 and Infinity where there is none. */
  least: number;
  most: number;
}

/** The days from `first` to `last`. The whole plan runs from -Infinity to Infinity, and alone holds jobs with no times. */
export interface Period {
  first: number;
  last: number;
  /** Whether `least` holds in it. */
  isWhole: boolean;
}

/** A sum over the picked duties of each period. Where history has passed `most`, only what the plan adds is over. */
export interface Total extends Compiled, Bounds {
  shape: "total";
  /** 0 for the rows of the history where they do not count. */
  picked: Picks;
  /** What a duty adds: 1, or its minutes. The bounds are in the same measure. */
  measure: "duties" | "minutes";
  /** How much of the measure makes one unit of a breach, such as 60 for hours. */
  unit: number;
  /** In order of their first days. They may overlap. */
  periods: readonly Period[];
  /** By worker, what their duties are multiplied by. With it, all the workers share one sum; without, each has their own. */
  rates?: Float64Array;
}

/** No two of a worker's duties overlap, and at least `minutes` lie between them. Always a limit. */
export interface Gap extends Compiled {
  shape: "gap";
  minutes: number;
}

/** A unit for each day on which a worker has a duty of `then`, after a day with one of `picked`. */
export interface Succession extends Compiled {
  shape: "succession";
  picked: Picks;
  /** Never a row of the history. */
  then: Picks;
}

export interface Step {
  state: number;
  over?: number;
  short?: number;
  /** Adds 1 to the sequence's tally. */
  counts?: boolean;
}

/**
 * A finite automaton, which reads each worker's known days in order from state 0. It must give no units, and count
 * nothing, on a day before the plan's first. Fewer states make a quicker search.
 */
export interface Sequence extends Compiled {
  shape: "sequence";
  /** Bit `k` of a day's `worked` is set when the worker starts a duty of `watched[k]` on it. At most three. */
  watched: readonly Picks[];
  step: (state: number, worked: number, day: number) => Step;
  /** Bounds on the number of steps that count. */
  tally?: Bounds;
  /** The days that those are in, where the plan has several periods. */
  period?: Period;
  /** Set where no further shift can mend what is over, so that pins which break it can be refused before a search. */
  isMonotone?: boolean;
  /** For a step that gave units, the days that they are about, where that is not its day alone. `state` is the one before it. */
  about?: (state: number, day: number, step: Step) => [first: number, last: number];
}

/** Bounds on how many of the workers each job has. `least` skips a job that has no times and nobody. */
export interface Cover extends Compiled, Bounds {
  shape: "cover";
  jobs: readonly number[];
}

/** A unit for each of the workers who is on one of the jobs with nobody else of `escorts`. */
export interface Escort extends Compiled {
  shape: "escort";
  jobs: readonly number[];
  escorts: Picks;
}

/** A unit for each job that has some of the workers, but not all. */
export interface Together extends Compiled {
  shape: "together";
  jobs: readonly number[];
}

/** A unit, of the strength `short`, for each duty by which the workers' highest count passes their lowest and `most`. */
export interface Spread extends Compiled {
  shape: "spread";
  picked: Picks;
  /** By worker, what their count starts from. */
  carried: readonly number[];
  most: number;
}

export type Primitive = Total | Gap | Succession | Sequence | Cover | Escort | Together | Spread;

/** A primitive, before it is known whom it picks and how strong it is. */
export type Shape<Of = Primitive> = Of extends Primitive ? Omit<Of, keyof Compiled> : never;

/** A wish for one job, or for each job of a type. */
export interface PairWish {
  worker: number;
  job: number;
  wants: boolean;
  weight: number;
  /** Its position in `plan.wishes`. */
  source: number;
}

/**
 * All that a plan asks of its workers' duties. What started shifts and the history break of a limit by themselves is
 * forgiven: on that day, in that period or on that job, only the units beyond theirs break it.
 */
export interface RuleSet {
  duties: readonly Duty[];
  /** The first known day, and the plan's first and last. NaN in a plan with no times. */
  known: number;
  first: number;
  last: number;
  primitives: readonly Primitive[];
  wishes: readonly PairWish[];
}
