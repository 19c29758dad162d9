/** HiGHS on the whole rota, a level at a time: it finds a better rota than the best so far, or shows that there is none. */
import type { Optimiser } from "../../allocation/integer-model";
import type { Incumbent } from "./incumbent";
import { LevelModel } from "./level-model";
import type { Program } from "./program";
import type { TimeBudget } from "./time-budget";

/** A gap counts as narrowed at this share of what it was. */
const NARROWER = 0.8;

export class Prover {
  constructor(
    private readonly highs: Optimiser,
    private readonly program: Program,
    private readonly incumbent: Incumbent,
  ) {}

  /** HiGHS gives up once the gap has not narrowed for `patienceMs`. */
  minimise(level: number, time: TimeBudget, patienceMs: number): void {
    const { incumbent, program } = this;
    if (!program.reaches(level) || time.isOver) return;
    let [narrowest, narrowedAt] = [Infinity, performance.now()];
    const givesUp = (gap: number): boolean => {
      if (gap < NARROWER * narrowest) [narrowest, narrowedAt] = [gap, performance.now()];
      return performance.now() > narrowedAt + patienceMs;
    };
    const model = new LevelModel(this.highs, program, incumbent, level);
    try {
      incumbent.raise(level, model.search({ givesUp }, time).bound);
    } finally {
      model.dispose();
    }
  }
}
