import { countWhile, remembered } from "../../base/lists";
import type { Duty, RuleSet } from "./primitive";

/** Which bounds the memory that a worker's notes take, however many rules there are. */
const MOST_NOTES = 200;

/** Whether a list in rising order has a value. */
export const holds = (sorted: readonly number[], value: number): boolean =>
  sorted[countWhile(sorted, (each) => each < value)] === value;

/** Who has which duty, the history included. */
export class Diaries {
  readonly duties: readonly Duty[];
  /** Each worker's duties by their start, those with no times first. */
  readonly of: number[][];
  /** Each job's workers. */
  readonly on: number[][];
  /** The most minutes that any duty lasts. */
  readonly longest: number;
  private readonly notes: (Map<object, unknown> | undefined)[] = [];

  constructor(
    readonly rules: RuleSet,
    workerCount: number,
  ) {
    const duties = (this.duties = rules.duties);
    this.of = Array.from({ length: workerCount }, () => []);
    this.on = duties.flatMap(({ owner }) => (owner === undefined ? [[]] : []));
    this.longest = duties.reduce((most, { from, to }) => Math.max(most, to - from || 0), 0);
    duties.forEach(({ owner = -1 }, duty) => owner !== -1 && this.add(owner, duty));
  }

  add(worker: number, duty: number): void {
    this.of[worker].splice(this.placeOf(worker, duty), 0, duty);
    this.on[duty]?.push(worker);
    this.notes[worker] = undefined;
  }

  /** The worker must have the job. */
  remove(worker: number, job: number): void {
    this.of[worker].splice(this.placeOf(worker, job), 1);
    this.on[job].splice(this.on[job].indexOf(worker), 1);
    this.notes[worker] = undefined;
  }

  /** Where the duty stands in the worker's diary, or would. */
  placeOf(worker: number, duty: number): number {
    const from = this.startOf(duty);
    return countWhile(this.of[worker], (other) => (this.startOf(other) - from || other - duty) < 0);
  }

  /** Something worked out from the worker's duties, which is kept until they change. */
  note<Value>(worker: number, key: object, make: () => Value): Value {
    let notes = this.notes[worker];
    if (!notes || notes.size > MOST_NOTES) this.notes[worker] = notes = new Map();
    return remembered(notes, key, make) as Value;
  }

  private startOf(duty: number): number {
    const { from } = this.duties[duty];
    return Number.isNaN(from) ? Number.MIN_SAFE_INTEGER : from;
  }
}
