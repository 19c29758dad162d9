/**
 * For allocations, where each person has few steps and the linear program is nearly whole. HiGHS solves that for a
 * bound. It then rounds it on a part of the people at a time, and a part that has grown to be everyone is a proof.
 */
import type { Optimiser } from "../../allocation/integer-model";
import { LIMITS, TINY } from "../problem/charge";
import type { Problem } from "../problem/problem";
import type { Incumbent } from "./incumbent";
import { LevelModel, type Relaxed } from "./level-model";
import type { Program } from "./program";
import type { Random } from "./random";
import type { TimeBudget } from "./time-budget";

const MOST_STEPS = 12;
/** HiGHS does not solve a larger linear program in an ordinary time limit. */
const MOST_PAIRS = 150_000;
/** A part starts with this many people drawn at random. It grows while parts are exhausted, and shrinks where HiGHS gives up. */
const PART = { people: 60, growth: 1.6, nodes: 60, share: 0.25 };
/** Parts in a row that may bring nothing, unless they still grow. */
const PATIENCE = 4;
const DOUBT = 1e-4;

/** Whether people take a few jobs each, with no rule on hours or on runs of days. */
export const isAllocation = ({ people }: Problem): boolean =>
  people.every(
    ({ steps, automaton, uses }) =>
      automaton.isEmpty && steps <= MOST_STEPS && uses.amount.every((amount) => amount === 1),
  );

export const suitsRounding = (problem: Problem): boolean => problem.size <= MOST_PAIRS && isAllocation(problem);

export class Rounding {
  constructor(
    private readonly highs: Optimiser,
    private readonly program: Program,
    private readonly incumbent: Incumbent,
    private readonly random: Random,
  ) {}

  minimise(level: number, time: TimeBudget): void {
    const { incumbent } = this;
    if (!this.program.reaches(level) || time.isOver || incumbent.levels[LIMITS] > TINY) return;
    const model = new LevelModel(this.highs, this.program, incumbent, level);
    try {
      const relaxed = model.relax(time);
      if (!relaxed) return;
      incumbent.raise(level, relaxed.total - DOUBT * incumbent.problem.grains[level]);
      this.round(model, relaxed, level, time);
    } finally {
      model.dispose();
    }
  }

  private round(model: LevelModel, relaxed: Relaxed, level: number, time: TimeBudget): void {
    const { incumbent } = this;
    const everyone = incumbent.problem.people.length;
    let [count, idle, isRounded] = [PART.people, 0, false];
    while (!incumbent.isSettled(level) && !time.isOver && idle < PATIENCE) {
      const before = incumbent.levels[level];
      const isWhole = count >= everyone;
      const [least, most] = this.boundsFor(relaxed, level, count, isRounded);
      const isCut = relaxed.shelved.some((pair) => most[pair] > 0);
      for (const pair of relaxed.shelved) if (least[pair] === 0) most[pair] = 0;
      const { isExhausted, bound } = model.search({ bounds: [least, most], nodes: PART.nodes }, time.part(PART.share));
      if (isWhole && !isCut) incumbent.raise(level, bound);
      const isBetter = incumbent.levels[level] < before;
      isRounded ||= isBetter;
      idle = isBetter || isExhausted ? 0 : idle + 1;
      if (isWhole && isExhausted) return;
      if (!isBetter) count = Math.min(everyone, isExhausted ? count * PART.growth : count / PART.growth);
    }
  }

  /**
   * Frees the people on whom the linear program is undecided or, once it is rounded, whom the rounding cost something.
   * `count` others are freed too, and the rest keep their pairs. A pair that is too dear for a better rota stays as it is.
   */
  private boundsFor(
    { total, values, reduced }: Relaxed,
    level: number,
    count: number,
    isRounded: boolean,
  ): [Float64Array, Float64Array] {
    const { problem, rota, levels } = this.incumbent;
    const { people, size, grains } = problem;
    const gap = levels[level] - grains[level] - total + DOUBT;
    const least = Float64Array.from({ length: size }, (_, pair) => (isRounded ? 0 : Math.round(values[pair])));
    if (isRounded) for (const picks of rota) for (const pair of picks) if (pair !== -1) least[pair] = 1;
    const most = least.slice();
    const isDrawn = new Set(this.random.order(people.length).slice(0, Math.ceil(count)));
    for (const { worker, first, end } of people) {
      let isFree = isDrawn.has(worker);
      for (let pair = first; pair < end && !isFree; pair++)
        isFree = Math.abs(values[pair] - least[pair]) > DOUBT && (!isRounded || Math.abs(reduced[pair]) > DOUBT);
      for (let pair = first; pair < end && isFree; pair++) {
        const isFixed = Math.abs(reduced[pair]) > gap;
        least[pair] = isFixed ? Math.round(values[pair]) : 0;
        most[pair] = isFixed ? least[pair] : 1;
      }
    }
    return [least, most];
  }
}
