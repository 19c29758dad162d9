import { LIMITS, PENALTY, TINY } from "../problem/charge";
import type { Problem } from "../problem/problem";
import { Schedule, type Picks } from "../problem/schedule";

/** The sign of the first difference between two lists of levels, up to and including `last`. */
export function compare(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  grains: readonly number[],
  last: number = a.length - 1,
): number {
  for (let level = 0; level <= last; level++) {
    const difference = a[level] - b[level];
    if (Math.abs(difference) > (level === LIMITS ? TINY : grains[level] / 2)) return Math.sign(difference);
  }
  return 0;
}

/** The best rota so far, and a bound for each level. Every method only suggests rotas, and this measures them exactly. */
export class Incumbent {
  rota: Picks[];
  levels: Float64Array;
  size = 0;
  /** Among the rotas that are as good on the earlier levels, none is lower. */
  readonly bounds: number[];
  /** Anyone may use it, and need not put it back. */
  readonly trial: Schedule;

  constructor(readonly problem: Problem) {
    this.trial = new Schedule(problem);
    this.rota = this.trial.copy();
    this.levels = this.trial.levels.slice();
    this.bounds = [...problem.floors];
  }

  /** Takes the rota unless it is worse. Returns whether it is better. */
  offer(rota: readonly Picks[]): boolean {
    const { trial } = this;
    trial.become(rota);
    const order = compare(trial.levels, this.levels, this.problem.grains);
    if (order > 0) return false;
    // A later aim's bound was for rotas like the old one. The penalty's holds for any that miss no more needs.
    for (let level = PENALTY + 1; order < 0 && level < this.bounds.length; level++)
      if (compare(trial.levels, this.levels, this.problem.grains, level - 1) < 0)
        this.bounds[level] = this.problem.floors[level];
    this.rota = trial.copy();
    this.levels = trial.levels.slice();
    this.size = trial.size;
    return order < 0;
  }

  raise(level: number, bound: number): void {
    if (bound > this.bounds[level]) this.bounds[level] = bound;
  }

  /** Totals lie whole grains apart, so a bound rises to the next one. */
  boundOf(level: number): number {
    const [value, grain] = [this.levels[level], this.problem.grains[level]];
    return value - grain * Math.max(0, Math.floor((value - this.bounds[level]) / grain + 1e-4));
  }

  /** Whether nothing is left to search for at a level. */
  isSettled(level: number): boolean {
    return this.isProven(level) && this.levels[LIMITS] < TINY;
  }

  isProven(level: number): boolean {
    return this.boundOf(level) === this.levels[level];
  }
}
