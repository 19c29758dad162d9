/**
 * Stable results as a mixed-integer program for HiGHS: a 0 or 1 for each live edge, and for each standing at which a job
 * or a group could be closed, which is to say full of those who stand no lower. Every edge then needs its worker to
 * have as good, or its job or its group to be closed at the worker's standing.
 */
import type { Model } from "highs";
import { appendTo } from "../../base/lists";
import { NO_EDGE } from "../../matching/stable-matching";
import type { Optimiser } from "../allocation/integer-model";
import type { EdgeCosts, Instance } from "./instance";
import { UNSURE, type Reduction } from "./reduce";

export interface Answer {
  /** The best solution found, if any. */
  held: Int32Array | null;
  /** No solution costs less. */
  bound: number;
}

type Term = [column: number, factor: number];

/** A column that says that these edges, all at one standing or better, fill `limit` places. */
interface Closure {
  column: number;
  /** The column for how many of the edges are held. */
  load: number;
  edges: number[];
  limit: number;
  /** The same at the standing before, whose edges count too. */
  before?: Closure;
}

const NEVER = -1;
/** Each aim's optimum is a whole number, so a gap below 1 is closed. */
const CLOSED_GAP = 0.99;
const ROUNDING = 1e-4;
const FEASIBLE = 2;

export class StableModel {
  private readonly model: Model;
  /** The edge of each of the first columns. */
  private readonly edges: Int32Array;
  private readonly columnOf: Int32Array;
  private readonly closures: Closure[] = [];
  private readonly upper: number[];
  private readonly rows = { starts: [0], indices: [] as number[], values: [] as number[] };
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];

  constructor(
    highs: Optimiser,
    private readonly instance: Instance,
    private readonly reduction: Reduction,
  ) {
    const { from } = instance;
    this.edges = from.map((_, edge) => edge).filter((edge) => reduction.isLive[edge]);
    this.columnOf = new Int32Array(from.length).fill(NEVER);
    this.edges.forEach((edge, column) => (this.columnOf[edge] = column));
    this.upper = Array.from(this.edges, () => 1);
    this.addWorkers(...this.addClosures());

    const size = { numCols: this.upper.length, numRows: this.rowLower.length };
    const integrality = new Int32Array(size.numCols).fill(1);
    for (const { load } of this.closures) integrality[load] = 0;
    this.model = highs.createModel({
      ...size,
      colCost: new Float64Array(size.numCols),
      colLower: new Float64Array(size.numCols),
      colUpper: this.upper,
      integrality,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      matrix: { ...size, format: "csr", ...this.rows },
    });
    this.model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: CLOSED_GAP });
  }

  /** `start` is a stable result that keeps what `holdAt` was given. */
  minimise(costs: EdgeCosts, start: Int32Array, seconds: number): Answer {
    const { model, edges } = this;
    const { from } = this.instance;
    model.changeColsCost(
      { kind: "range", from: 0, to: edges.length - 1 },
      Float64Array.from(edges, (edge) => costs[edge]),
    );
    model.setSolution({ colValue: this.valuesFor(start) });
    model.zeroAllClocks();
    model.options.set("time_limit", seconds);
    model.run();
    if (model.info.get("primal_solution_status") !== FEASIBLE) return { held: null, bound: -Infinity };
    const values = model.getSolution().colValue;
    const held = new Int32Array(start.length).fill(NO_EDGE);
    edges.forEach((edge, column) => {
      if (values[column] > 0.5) held[from[edge]] = edge;
    });
    return { held, bound: Math.ceil(Number(model.info.get("mip_dual_bound")) - ROUNDING) };
  }

  /** Keeps later aims from spoiling this one. */
  holdAt(costs: EdgeCosts, most: number): void {
    const indices = [...this.edges.keys()].filter((column) => costs[this.edges[column]] !== 0);
    this.model.addRow(-Infinity, most, { indices, values: indices.map((column) => costs[this.edges[column]]) });
  }

  dispose(): void {
    this.model.dispose();
  }

  private valuesFor(held: Int32Array): Float64Array {
    const values = new Float64Array(this.upper.length);
    for (const edge of held) if (edge !== NO_EDGE) values[this.columnOf[edge]] = 1;
    for (const { column, load, edges, limit, before } of this.closures) {
      values[load] = edges.reduce((sum, edge) => sum + values[this.columnOf[edge]], before ? values[before.load] : 0);
      values[column] = Number(values[load] === limit);
    }
    return values;
  }

  private addRow(least: number, terms: Term[], most: number): void {
    for (const [column, factor] of terms) {
      if (column === NEVER) continue;
      this.rows.indices.push(column);
      this.rows.values.push(factor);
    }
    this.rows.starts.push(this.rows.indices.length);
    this.rowLower.push(least);
    this.rowUpper.push(most);
  }

  /** For each edge, the columns that close its job and its group to it. */
  private addClosures(): [Int32Array, Int32Array] {
    const { from, to, capacity, groupCapacity, queue, queueStart } = this.instance;
    const [byJob, byGroup] = [0, 1].map(() => new Int32Array(from.length).fill(NEVER));
    groupCapacity.forEach((limit, group) => {
      const edges = [...queue.subarray(queueStart[group], queueStart[group + 1])];
      for (const [v, own] of grouped(edges, (edge) => to[edge])) this.addLadder(own, capacity[v], byJob);
      this.addLadder(edges, limit, byGroup);
    });
    return [byJob, byGroup];
  }

  /** The closures of one job or group, whose edges stand best first. They also keep it within its limit. */
  private addLadder(all: number[], limit: number, closedBy: Int32Array): void {
    const { to, rightRank, capacity } = this.instance;
    const applicants = new Map<number, number>();
    let fillable = 0;
    let last: Closure | undefined;
    let edges: number[] = [];
    for (const level of grouped(all, (edge) => rightRank[edge]).values()) {
      for (const edge of level.filter((each) => this.reduction.isLive[each])) {
        edges.push(edge);
        applicants.set(to[edge], (applicants.get(to[edge]) ?? 0) + 1);
        if ((applicants.get(to[edge]) ?? 0) <= capacity[to[edge]]) fillable++;
      }
      if (fillable >= limit && (edges.length > 0 || !last)) {
        last = this.addClosure(edges, limit, last);
        edges = [];
      }
      for (const edge of level) closedBy[edge] = last?.column ?? NEVER;
    }
  }

  private addClosure(edges: number[], limit: number, before?: Closure): Closure {
    const column = this.upper.push(1) - 1;
    const load = this.upper.push(limit) - 1;
    this.addRow(0, [[load, -1], [before?.load ?? NEVER, 1], ...this.termsOf(edges, 1)], 0);
    this.addRow(
      0,
      [
        [load, 1],
        [column, -limit],
      ],
      Infinity,
    );
    if (before) {
      this.addRow(
        0,
        [
          [column, 1],
          [before.column, -1],
        ],
        Infinity,
      );
      // The loads imply these, but they tighten the bound a great deal.
      for (const own of grouped(edges, (edge) => this.instance.from[edge]).values())
        this.addRow(-Infinity, [[before.column, 1], ...this.termsOf(own, 1)], 1);
    }
    const closure = { column, load, edges, limit, before };
    this.closures.push(closure);
    return closure;
  }

  private addWorkers(byJob: Int32Array, byGroup: Int32Array): void {
    const { start, to, leftRank, groupOf } = this.instance;
    const { isLive, assured } = this.reduction;
    assured.forEach((rank, u) => {
      const all = Array.from({ length: start[u + 1] - start[u] }, (_, at) => start[u] + at);
      const live = all.filter((edge) => isLive[edge]);
      if (live.length > 0) this.addRow(Number(rank !== UNSURE), this.termsOf(live, 1), 1);
      for (const edge of all.filter((each) => leftRank[each] < rank)) {
        const asGood = this.termsOf(
          live.filter((other) => leftRank[other] <= leftRank[edge]),
          1,
        );
        this.addRow(1, [...asGood, [byJob[edge], 1], [byGroup[edge], 1]], Infinity);
        // A full group does not keep a worker from moving within it.
        const inside = live.filter(
          (other) => leftRank[other] > leftRank[edge] && groupOf[to[other]] === groupOf[to[edge]],
        );
        if (inside.length > 0) this.addRow(0, [[byJob[edge], 1], ...this.termsOf(inside, -1)], Infinity);
      }
    });
  }

  private termsOf(edges: number[], factor: number): Term[] {
    return edges.map((edge) => [this.columnOf[edge], factor]);
  }
}

function grouped(edges: number[], keyOf: (edge: number) => number): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const edge of edges) appendTo(groups, keyOf(edge), edge);
  return groups;
}
