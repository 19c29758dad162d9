/** HiGHS on the whole rota, a level at a time: it finds a better rota than the best so far, or shows that there is none. */
import type { InterruptCallbackEvent } from "highs";
import type { Optimiser } from "../../allocation/integer-model";
import { LIMITS, NEEDS } from "../problem/charge";
import type { Incumbent } from "./incumbent";
import { mended } from "./mend";
import { Program, type Terms } from "./program";
import type { TimeBudget } from "./time-budget";

const FEASIBLE = 2;
/** A gap below one grain is closed. */
const CLOSED_GAP = 0.9;
/** A gap counts as narrowed at this share of what it was. */
const NARROWER = 0.8;
const ROUNDING = 0.01;

export class Prover {
  private readonly program: Program;

  constructor(
    private readonly highs: Optimiser,
    private readonly incumbent: Incumbent,
  ) {
    this.program = new Program(incumbent.problem);
  }

  /** HiGHS gives up once the gap has not narrowed for `patienceMs`. */
  minimise(level: number, time: TimeBudget, patienceMs: number): void {
    const { incumbent, highs } = this;
    const { objectives, columns, data } = this.program;
    const { grains, size } = incumbent.problem;
    if (objectives.slice(0, level + 1).some(({ isMissing }) => isMissing) || time.isOver || size === 0) return;
    const [objective, grain, value] = [objectives[level], grains[level], incumbent.levels[level]];
    const costsOf = ({ indices, values }: Terms): Float64Array => {
      const costs = new Float64Array(columns.length);
      indices.forEach((column, at) => (costs[column] += values[at]));
      return costs;
    };
    const isValid = incumbent.levels[LIMITS] < ROUNDING;
    const colCost = costsOf(objective);
    const solver = highs.createModel({ ...data, colCost });
    try {
      for (let held = NEEDS; held <= level && isValid; held++) {
        const most = incumbent.levels[held] + grains[held] * (held === level ? ROUNDING - 1 : ROUNDING);
        const costs = costsOf(objectives[held]);
        const indices = [...costs.keys()].filter((column) => costs[column] !== 0);
        solver.addRow(-Infinity, most - objectives[held].offset, {
          indices,
          values: indices.map((column) => costs[column]),
        });
      }
      solver.options.set({
        output_flag: false,
        mip_rel_gap: 0,
        time_limit: time.seconds,
        mip_abs_gap: CLOSED_GAP * grain,
      });
      let [narrowest, narrowedAt] = [Infinity, performance.now()];
      const stopIfOver = (event: InterruptCallbackEvent): undefined => {
        const best = Math.min(value - objective.offset, Number(event.data.mip_primal_bound));
        const gap = Math.floor((best - Number(event.data.mip_dual_bound)) / grain + ROUNDING);
        if (gap < NARROWER * narrowest) [narrowest, narrowedAt] = [gap, performance.now()];
        const isMet = isValid && best + objective.offset < incumbent.bounds[level] + CLOSED_GAP * grain;
        if (isMet || time.isOver || performance.now() > narrowedAt + patienceMs) event.interrupt();
      };
      const { callbackType, modelStatus } = highs.constants;
      const { mipInterrupt, simplexInterrupt, ipmInterrupt } = callbackType;
      solver.run({ [mipInterrupt]: stopIfOver, [simplexInterrupt]: stopIfOver, [ipmInterrupt]: stopIfOver });
      if (solver.info.get("primal_solution_status") === FEASIBLE) {
        const values = solver.getSolution().colValue;
        incumbent.offer(
          mended(
            incumbent.trial,
            [...Array(size).keys()].filter((pair) => values[pair] > 0.5),
          ),
        );
      }
      if (!isValid) return;
      const bound = Number(solver.info.get("mip_dual_bound")) + objective.offset - ROUNDING * grain;
      if (solver.getModelStatus() === modelStatus.infeasible) incumbent.raise(level, value);
      else if (Number.isFinite(bound) && Number(solver.info.get("mip_node_count")) >= 0)
        incumbent.raise(level, Math.min(value, bound));
    } finally {
      solver.dispose();
    }
  }
}
