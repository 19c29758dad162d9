/** HiGHS on the whole rota, an aim at a time, from the best schedule so far. */
import type { InterruptCallbackEvent, Model as Solver } from "highs";
import type { Optimiser } from "../allocation/integer-model";
import type { Model } from "./model";
import { valueOf, type Aim } from "./objectives";
import { Program } from "./program";
import type { Schedule } from "./schedule";
import type { TimeBudget } from "./search/time-budget";

export interface Verdict {
  /** The best schedule that HiGHS knows, if any. */
  chosen: Uint8Array | null;
  /** Among schedules as good on the earlier aims, none is lower. */
  least: number;
}

const FEASIBLE = 2;
/** A gap below one step is closed. */
const CLOSED_GAP = 0.9;
/** A gap counts as narrowed at this share of what it was. */
const NARROWER = 0.8;
const ROUNDING = 0.01;
const NO_VERDICT: Verdict = { chosen: null, least: -Infinity };

export class Prover {
  private readonly program: Program;
  private readonly solver: Solver;
  private held = 0;

  constructor(
    private readonly highs: Optimiser,
    private readonly model: Model,
    private readonly aims: Aim[],
  ) {
    this.program = new Program(model, aims);
    this.solver = highs.createModel(this.program.data);
    this.solver.options.set({ output_flag: false, mip_rel_gap: 0 });
  }

  /** Aims are taken in order. HiGHS gives up once the gap has not narrowed for `timeoutMs`. */
  minimise(at: number, best: Schedule, timeBudget: TimeBudget, timeoutMs: number): Verdict {
    const { solver, aims } = this;
    const { columns, objectives } = this.program;
    for (; this.held < at; this.held++) {
      const aim = aims[this.held];
      const earlier = objectives[this.held];
      if (!earlier) return NO_VERDICT;
      solver.addRow(-Infinity, valueOf(aim, best) - earlier.offset + ROUNDING * aim.step, earlier);
    }
    const aim = aims[at];
    const objective = objectives[at];
    if (!objective || timeBudget.isOver) return NO_VERDICT;

    const costs = new Float64Array(columns.length);
    objective.indices.forEach((column, position) => (costs[column] = objective.values[position]));
    solver.changeColsCost({ kind: "range", from: 0, to: columns.length - 1 }, costs);
    solver.setSolution({ colValue: columns.map(({ valueIn }) => valueIn(best)) });
    solver.zeroAllClocks();
    solver.options.set({ time_limit: timeBudget.seconds, mip_abs_gap: CLOSED_GAP * aim.step });
    let narrowest = Infinity;
    let narrowedAt = performance.now();
    const stopIfOver = (event: InterruptCallbackEvent): undefined => {
      const { data } = event;
      const steps = Math.floor((Number(data.mip_primal_bound) - Number(data.mip_dual_bound)) / aim.step + ROUNDING);
      if (steps < NARROWER * narrowest) [narrowest, narrowedAt] = [steps, performance.now()];
      if (timeBudget.isOver || performance.now() > narrowedAt + timeoutMs) event.interrupt();
    };
    const { mipInterrupt, simplexInterrupt, ipmInterrupt } = this.highs.constants.callbackType;
    solver.run({ [mipInterrupt]: stopIfOver, [simplexInterrupt]: stopIfOver, [ipmInterrupt]: stopIfOver });
    if (solver.info.get("primal_solution_status") !== FEASIBLE) return NO_VERDICT;

    const values = solver.getSolution().colValue;
    // Totals lie whole steps apart, so the bound rises to the next one.
    const known = valueOf(aim, best);
    const gap = known - objective.offset - Number(solver.info.get("mip_dual_bound"));
    return {
      chosen: Uint8Array.from({ length: this.model.size }, (_, pair) => Math.round(values[pair])),
      least: known - aim.step * Math.floor(gap / aim.step + ROUNDING),
    };
  }

  dispose(): void {
    this.solver.dispose();
  }
}
