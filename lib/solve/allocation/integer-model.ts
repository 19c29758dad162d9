/** The choice of jobs to run as a mixed-integer program for HiGHS: a column an arc, then a 0 or 1 for each choice. */
import type { Highs, Model, ModelData } from "highs";
import { hasMinimum, type Plan } from "../../model/plan/plan";
import { wantsStable } from "../../model/plan/stable-refusals";
import { needsSearch } from "../../rules/compile";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { Closures } from "./closures";
import type { Aim } from "./flow-aims";

export type Optimiser = Highs;

export interface Answer {
  /** For each choice, in the best solution found. Null if none was. */
  runs: boolean[] | null;
  /** That solution, an entry an arc. It need not be whole. */
  flow: ArrayLike<number> | null;
  /** No solution costs less. */
  bound: number;
}

/** Each aim's optimum is a whole number, so a gap below 1 is closed. */
const CLOSED_GAP = 0.99;
const ROUNDING = 1e-5;
const FEASIBLE = 2;

let loaded: Promise<Optimiser | undefined> | undefined;

/** HiGHS, if the plan has a minimum or times, or is to be stable. It takes a while to load, so other plans go without. */
export async function optimiserFor(plan: Plan): Promise<Optimiser | undefined> {
  return plan.jobs.some(hasMinimum) || needsSearch(plan) || wantsStable(plan)
    ? (loaded ??= loadOptimiser())
    : undefined;
}

/** WebAssembly reserves 10 GB of addresses, which a shared machine may not allow. Every search can do without it. */
async function loadOptimiser(): Promise<Optimiser | undefined> {
  try {
    return await (await import("highs")).default({ printErr: () => {} });
  } catch (error) {
    const why = /out of memory|allocate/i.test(String(error))
      ? fact("assign.noSolverMemory")
      : `(${String(error).split("\n")[0]})`;
    console.warn(word(fact("assign.noSolver", { why })));
    return undefined;
  }
}

export class IntegerModel {
  private readonly model: Model;
  private readonly arcCount: number;

  constructor(
    highs: Optimiser,
    private readonly closures: Closures,
  ) {
    this.arcCount = closures.arcs.tail.length;
    this.model = highs.createModel(modelOf(closures));
    this.model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: CLOSED_GAP });
  }

  /** `start` is a flow that keeps the minimums. */
  minimise({ cost, arcs }: Pick<Aim, "cost" | "arcs">, start: Int32Array, seconds: number): Answer {
    const { model, arcCount } = this;
    const { choices } = this.closures;
    const costs = new Float64Array(arcCount);
    for (const arc of arcs ?? costs.keys()) costs[arc] = cost(arc);
    model.changeColsCost({ kind: "range", from: 0, to: arcCount - 1 }, costs);
    model.setSolution({ colValue: [...start, ...choices.map(({ arc }) => Math.sign(start[arc]))] });
    model.zeroAllClocks();
    model.options.set("time_limit", seconds);
    model.run();
    const values = model.info.get("primal_solution_status") === FEASIBLE ? model.getSolution().colValue : null;
    return {
      runs: values && choices.map((_, at) => values[arcCount + at] > 0.5),
      flow: values,
      bound: values ? Math.ceil(Number(model.info.get("mip_dual_bound")) - ROUNDING) : -Infinity,
    };
  }

  /** Keeps later aims from spoiling this one. */
  holdAt({ cost, arcs }: Aim, most: number): void {
    const indices = (arcs ?? Array.from({ length: this.arcCount }, (_, arc) => arc)).filter((arc) => cost(arc) !== 0);
    this.model.addRow(-Infinity, most, { indices, values: indices.map(cost) });
  }

  dispose(): void {
    this.model.dispose();
  }
}

function modelOf({ arcs, choices, problem }: Closures): ModelData {
  const { nodeCount, tail, head, lower, upper } = arcs;
  const { graph } = problem.layers;
  const rows = Array.from({ length: nodeCount }, () => ({ columns: [] as number[], values: [] as number[], least: 0 }));
  tail.forEach((from, arc) => {
    rows[from].columns.push(arc);
    rows[from].values.push(-1);
    rows[head[arc]].columns.push(arc);
    rows[head[arc]].values.push(1);
  });
  const atMostZero = (columns: number[], values: number[]): number => rows.push({ columns, values, least: -Infinity });
  const columnOf = new Map(choices.map(({ v }, at) => [v, tail.length + at]));
  choices.forEach(({ arc, least }, at) => {
    atMostZero([arc, tail.length + at], [-1, least]);
    atMostZero([arc, tail.length + at], [1, -upper[arc]]);
  });
  // Tying each pair to its job adds no rule, but tightens the bound a great deal.
  graph.left.neighbours.forEach((v, edge) => {
    const column = columnOf.get(v);
    if (column !== undefined) atMostZero([edge, column], [1, -1]);
  });

  const size = { numCols: tail.length + choices.length, numRows: rows.length };
  const starts = [0];
  for (const { columns } of rows) starts.push(starts[starts.length - 1] + columns.length);
  return {
    ...size,
    colCost: new Float64Array(size.numCols),
    colLower: [...lower, ...choices.map(() => 0)],
    colUpper: [...upper, ...choices.map(() => 1)],
    // With the choices made, the best flow is whole by itself.
    integrality: new Int32Array(size.numCols).fill(1, tail.length),
    rowLower: rows.map(({ least }) => least),
    rowUpper: new Float64Array(rows.length),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: rows.flatMap(({ columns }) => columns),
      values: rows.flatMap(({ values }) => values),
    },
  };
}
