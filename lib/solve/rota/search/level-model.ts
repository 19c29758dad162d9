/** The program in HiGHS for one level, among the rotas that are as good as the best on the levels before it. */
import type { InterruptCallbackEvent, Model } from "highs";
import type { Optimiser } from "../../allocation/integer-model";
import { LIMITS, NEEDS } from "../problem/charge";
import type { Incumbent } from "./incumbent";
import { mended } from "./mend";
import type { Program } from "./program";
import { Shelf } from "./shelf";
import type { TimeBudget } from "./time-budget";

const FEASIBLE = 2;
/** A gap below one grain is closed. */
const CLOSED_GAP = 0.9;
const ROUNDING = 0.01;
/** How many of a level's dearest pairs a unit of an earlier level outweighs. */
const LEAD = 3;
/** Of a level's time, after which no more pairs come off the shelf. */
const PRICING_SHARE = 0.4;
/** Nor do they once they could save no more than this share. */
const CLOSE_ENOUGH = 0.001;

/** The linear program's optimum. */
export interface Relaxed {
  /** No rota is lower. */
  total: number;
  /** By pair: its value, and what moving it off that value costs at least. */
  values: ArrayLike<number>;
  reduced: ArrayLike<number>;
  /** The pairs that were left out of it. */
  shelved: readonly number[];
}

export interface Search {
  /** The bounds of each pair, where they are not 0 and 1. */
  bounds?: [least: Float64Array, most: Float64Array];
  nodes?: number;
  /** Told of the gap in grains, now and then. True ends the search. */
  givesUp?: (gap: number) => boolean;
}

export interface Searched {
  /** Whether nothing better is left within the bounds. */
  isExhausted: boolean;
  /** No rota within them is lower. */
  bound: number;
}

export class LevelModel {
  private readonly solver: Model;
  /** Where the best rota breaks a limit, nothing is held and nothing proven. */
  private readonly isValid: boolean;
  /** The earlier levels that no row holds yet. */
  private loose: number[] = [];
  private cutoffRow?: number;

  constructor(
    private readonly highs: Optimiser,
    private readonly program: Program,
    private readonly incumbent: Incumbent,
    private readonly level: number,
  ) {
    this.isValid = incumbent.levels[LIMITS] < ROUNDING;
    this.solver = highs.createModel({ ...program.data, integrality: undefined });
    const { grains } = incumbent.problem;
    this.solver.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: CLOSED_GAP * grains[level] });
    for (let held = NEEDS; held < level && this.isValid; held++) this.loose.push(held);
  }

  /**
   * Null if time ran out. It must come before any search. A row that holds a whole level slows HiGHS greatly, so
   * the earlier levels are weighed in, and a row is added only for one that gives way. Any weights give a true bound.
   */
  relax(time: TimeBudget): Relaxed | null {
    const { solver, program, level } = this;
    const { levels, problem } = this.incumbent;
    const costs = program.costsOf(level);
    let offset = program.objectives[level].offset;
    const { scales, aims } = problem;
    let [outweighed, dearest] = [scales[level].most, scales[level].most];
    for (const held of this.loose.toReversed()) {
      // The many levels of one aim share a weight, which keeps the numbers small.
      if (aims[held].stage !== aims[held + 1].stage) outweighed = dearest;
      const weight = (LEAD * outweighed) / scales[held].least;
      dearest = Math.max(dearest, weight * scales[held].most);
      program.costsOf(held).forEach((cost, column) => (costs[column] += weight * cost));
      offset -= weight * (levels[held] - program.objectives[held].offset);
    }
    solver.changeColsCost({ kind: "range", from: 0, to: costs.length - 1 }, costs);
    const shelf = new Shelf(this.incumbent, level, (pair) => program.leaderOf.get(pair) ?? pair);
    this.allow(shelf.pairs, 0);
    const pricing = time.part(PRICING_SHARE);
    for (let relaxed: Relaxed | null = null; ;) {
      this.run(time, () => false);
      if (solver.getModelStatus() !== this.highs.constants.modelStatus.optimal) return relaxed;
      const { colValue: values, colDual } = solver.getSolution();
      const givesWay = (held: number): boolean =>
        program.costsOf(held).reduce((sum, cost, at) => sum + cost * values[at], 0) > this.limitOf(held, levels[held]);
      if (this.holdEach(givesWay)) continue;
      const reduced = shelf.evened(colDual);
      const { pairs, gain } = shelf.wanted(reduced);
      relaxed = { total: solver.getObjectiveValue() + offset - gain, values, reduced, shelved: shelf.pairs };
      if (gain <= CLOSE_ENOUGH * Math.abs(relaxed.total) || pricing.isOver) return relaxed;
      this.allow(shelf.take(pairs), 1);
      // Only a fresh start leaves the shelved pairs out, and each step is then many times quicker.
      solver.clearSolver();
    }
  }

  /** Looks for a better rota than the best, and offers it. */
  search({ bounds, nodes, givesUp }: Search, time: TimeBudget): Searched {
    const { solver, incumbent, level, isValid } = this;
    const { offset } = this.program.objectives[level];
    const { size, grains } = incumbent.problem;
    const [value, grain] = [incumbent.levels[level], grains[level]];
    this.askForLessThan(value);
    if (bounds) solver.changeColsBounds({ kind: "range", from: 0, to: size - 1 }, ...bounds);
    if (nodes) solver.options.set("mip_max_nodes", nodes);
    solver.clearSolver();
    this.run(time, ({ mip_primal_bound: primal, mip_dual_bound: dual }) => {
      const best = Math.min(value - offset, Number(primal));
      const isMet = isValid && best + offset < incumbent.bounds[level] + CLOSED_GAP * grain;
      return isMet || (givesUp?.(Math.floor((best - Number(dual)) / grain + ROUNDING)) ?? false);
    });
    if (solver.info.get("primal_solution_status") === FEASIBLE) {
      const values = solver.getSolution().colValue;
      const chosen = [...Array(size).keys()].filter((pair) => values[pair] > 0.5);
      incumbent.offer(mended(incumbent.trial, chosen));
    }
    const { infeasible, optimal } = this.highs.constants.modelStatus;
    const status = solver.getModelStatus();
    const dual = Number(solver.info.get("mip_dual_bound")) + offset - ROUNDING * grain;
    const isKnown = Number.isFinite(dual) && Number(solver.info.get("mip_node_count")) >= 0;
    const bound = status === infeasible ? value : isKnown ? Math.min(value, dual) : -Infinity;
    return { isExhausted: status === infeasible || status === optimal, bound: isValid ? bound : -Infinity };
  }

  dispose(): void {
    this.solver.dispose();
  }

  private allow(pairs: readonly number[], most: number): void {
    if (pairs.length === 0) return;
    const [lower, upper] = [0, most].map((value) => new Float64Array(pairs.length).fill(value));
    this.solver.changeColsBounds({ kind: "set", indices: pairs }, lower, upper);
  }

  private askForLessThan(value: number): void {
    const { solver, program, level, incumbent } = this;
    const most = value - incumbent.problem.grains[level];
    if (this.cutoffRow !== undefined)
      return void solver.changeRowBounds(this.cutoffRow, -Infinity, this.limitOf(level, most));
    const { numCols, integrality } = program.data;
    const columns = { kind: "range", from: 0, to: numCols - 1 } as const;
    solver.changeColsIntegrality(columns, integrality);
    solver.changeColsCost(columns, program.costsOf(level));
    this.holdEach(() => true);
    this.cutoffRow = solver.getDimensions().numRows;
    this.hold(level, this.isValid ? most : Infinity);
  }

  /** Returns whether any was. */
  private holdEach(isWanted: (level: number) => boolean): boolean {
    const wanted = this.loose.filter(isWanted);
    this.loose = this.loose.filter((level) => !wanted.includes(level));
    for (const level of wanted) this.hold(level, this.incumbent.levels[level]);
    return wanted.length > 0;
  }

  private limitOf(level: number, most: number): number {
    return most + ROUNDING * this.incumbent.problem.grains[level] - this.program.objectives[level].offset;
  }

  private hold(level: number, most: number): void {
    const costs = this.program.costsOf(level);
    const indices = [...costs.keys()].filter((column) => costs[column] !== 0);
    this.solver.addRow(-Infinity, this.limitOf(level, most), {
      indices,
      values: indices.map((column) => costs[column]),
    });
  }

  private run(time: TimeBudget, stops: (data: InterruptCallbackEvent["data"]) => boolean): void {
    const { mipInterrupt, simplexInterrupt, ipmInterrupt } = this.highs.constants.callbackType;
    const check = (event: InterruptCallbackEvent): undefined => {
      if (time.isOver || stops(event.data)) event.interrupt();
    };
    this.solver.zeroAllClocks();
    this.solver.options.set("time_limit", time.seconds);
    this.solver.run({ [mipInterrupt]: check, [simplexInterrupt]: check, [ipmInterrupt]: check });
  }
}
