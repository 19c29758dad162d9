/**
 * Hopcroft–Karp's phases, for vertices that may each take several edges.
 *
 * Invariants:
 * - No vertex has more chosen edges than its limit, and an edge is chosen at most once.
 * - A right vertex keeps its chosen edges in `rightLoad[v]` slots. A path that passes through it swaps
 *   the content of one slot, so a large limit needs no clones of the vertex.
 * - Within a phase, cursors only move forwards. A dead end is therefore never entered twice, and a
 *   phase costs O(V + E).
 *
 * Shortest augmenting paths grow with each phase. After k phases each remaining path holds k of the
 * at most M chosen edges, and the paths share no edge, so at most M / k remain: 2√M phases in all.
 * With limits of 1, M < V, which gives O(E√V).
 */
import { forEachChosen, type BipartiteGraph } from "./graph";

/** How many edges each vertex may take. */
export interface Limits {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** A set of edges within limits. `chosen` has an entry an edge: 1 when it is in the set. */
export interface Selection {
  readonly size: number;
  readonly chosen: Uint8Array;
  readonly leftLoad: Int32Array;
  readonly rightLoad: Int32Array;
}

/** One phase. In both lists, even positions hold left vertices and odd positions right ones. */
export interface Phase {
  /** The breadth-first layers: first the free left vertices, last the first layer with a free right vertex. */
  readonly layers: number[][];
  /** The augmenting paths, each from a free left vertex to a free right one, with a vertex from each layer. */
  readonly paths: number[][];
}

const UNREACHED = -1;

export class PhaseSearch implements Selection {
  size = 0;
  readonly chosen: Uint8Array;
  readonly leftLoad: Int32Array;
  readonly rightLoad: Int32Array;

  private readonly slotStart: Int32Array;
  private readonly slotEdge: Int32Array;
  private readonly slotOwner: Int32Array;
  private readonly leftLevel: Int32Array;
  private readonly rightLevel: Int32Array;
  private readonly leftCursor: Int32Array;
  private readonly rightCursor: Int32Array;
  /** The queue of the layering, then the stack of the path search. */
  private readonly work: Int32Array;
  private lastLevel = UNREACHED;

  constructor(
    private readonly graph: BipartiteGraph,
    private readonly limits: Limits,
  ) {
    const { leftCount, rightCount, right } = graph;
    this.chosen = new Uint8Array(graph.edgeCount);
    this.leftLoad = new Int32Array(leftCount);
    this.rightLoad = new Int32Array(rightCount);
    this.slotStart = new Int32Array(rightCount + 1);
    for (let v = 0; v < rightCount; v++) {
      this.slotStart[v + 1] = this.slotStart[v] + Math.min(limits.right[v], right.start[v + 1] - right.start[v]);
    }
    this.slotEdge = new Int32Array(this.slotStart[rightCount]);
    this.slotOwner = new Int32Array(this.slotStart[rightCount]);
    this.leftLevel = new Int32Array(leftCount);
    this.rightLevel = new Int32Array(rightCount);
    this.leftCursor = new Int32Array(leftCount);
    this.rightCursor = new Int32Array(rightCount);
    this.work = new Int32Array(leftCount);
  }

  /** Adds `edge` of left vertex `u` to the selection. Both of its ends must have room. */
  choose(u: number, edge: number): void {
    const v = this.graph.left.neighbours[edge];
    this.fillSlot(this.slotStart[v] + this.rightLoad[v]++, u, edge);
    this.leftLoad[u]++;
    this.size++;
  }

  /** Runs phases until the selection is a maximum. */
  finish(): void {
    while (this.buildLayers()) this.augment();
  }

  /** As `finish`, a phase at a time. */
  *phases(): Generator<Phase, void> {
    while (this.buildLayers()) {
      const phase: Phase = { layers: this.listLayers(), paths: [] };
      this.augment(phase.paths);
      yield phase;
    }
  }

  /** Gives levels to the vertices, up to the first level that has room on the right. False if none has. */
  private buildLayers(): boolean {
    const { start, neighbours } = this.graph.left;
    const { chosen, leftLevel, rightLevel, rightLoad, slotStart, slotOwner, limits, work: queue } = this;
    leftLevel.fill(UNREACHED);
    rightLevel.fill(UNREACHED);
    let tail = 0;
    for (let u = 0; u < leftLevel.length; u++) {
      if (this.leftLoad[u] >= limits.left[u]) continue;
      leftLevel[u] = 0;
      queue[tail++] = u;
    }

    let lastLevel = UNREACHED;
    for (let head = 0; head < tail; head++) {
      const u = queue[head];
      const level = leftLevel[u];
      if (lastLevel !== UNREACHED && level > lastLevel) break;
      for (let edge = start[u]; edge < start[u + 1]; edge++) {
        const v = neighbours[edge];
        if (rightLevel[v] !== UNREACHED || chosen[edge]) continue;
        rightLevel[v] = level;
        if (rightLoad[v] < limits.right[v]) lastLevel = level;
        if (lastLevel !== UNREACHED) continue;
        for (let slot = slotStart[v]; slot < slotStart[v] + rightLoad[v]; slot++) {
          const owner = slotOwner[slot];
          if (leftLevel[owner] !== UNREACHED) continue;
          leftLevel[owner] = level + 1;
          queue[tail++] = owner;
        }
      }
    }
    this.lastLevel = lastLevel;
    return lastLevel !== UNREACHED;
  }

  /** Flips augmenting paths along the levels until none is left. */
  private augment(paths?: number[][]): void {
    this.leftCursor.set(this.graph.left.start.subarray(0, this.graph.leftCount));
    this.rightCursor.set(this.slotStart.subarray(0, this.graph.rightCount));
    for (let root = 0; root < this.graph.leftCount; root++) {
      while (this.leftLevel[root] === 0 && this.leftLoad[root] < this.limits.left[root] && this.findPath(root)) {
        paths?.push(this.listPath());
        this.flipPath();
      }
    }
  }

  /** Leaves the path's left vertices in `work`, with each cursor on the path's edge or slot. */
  private findPath(root: number): boolean {
    const { start, neighbours } = this.graph.left;
    const { chosen, leftLevel, rightLevel, leftCursor, lastLevel, work: stack } = this;
    stack[0] = root;
    for (let level = 0; level >= 0;) {
      const u = stack[level];
      const end = start[u + 1];
      let next = -1;
      let edge = leftCursor[u];
      for (; edge < end; edge++) {
        const v = neighbours[edge];
        if (rightLevel[v] !== level || chosen[edge]) continue;
        if (level === lastLevel) {
          if (this.rightLoad[v] < this.limits.right[v]) break;
        } else if ((next = this.nextOwner(v, level + 1)) !== -1) break;
      }
      leftCursor[u] = edge;
      if (edge === end) {
        leftLevel[u] = UNREACHED;
        level--;
      } else if (level === lastLevel) return true;
      else stack[++level] = next;
    }
    return false;
  }

  private nextOwner(v: number, level: number): number {
    const { rightCursor, slotOwner } = this;
    for (const end = this.slotStart[v] + this.rightLoad[v]; rightCursor[v] < end; rightCursor[v]++) {
      if (this.leftLevel[slotOwner[rightCursor[v]]] === level) return slotOwner[rightCursor[v]];
    }
    return -1;
  }

  private flipPath(): void {
    const { leftCursor, lastLevel, work: stack } = this;
    for (let level = 0; level < lastLevel; level++) {
      const u = stack[level];
      const slot = this.rightCursor[this.graph.left.neighbours[leftCursor[u]]];
      this.chosen[this.slotEdge[slot]] = 0;
      this.leftLoad[this.slotOwner[slot]]--;
      this.fillSlot(slot, u, leftCursor[u]);
      this.leftLoad[u]++;
    }
    this.choose(stack[lastLevel], leftCursor[stack[lastLevel]]);
  }

  private fillSlot(slot: number, u: number, edge: number): void {
    this.chosen[edge] = 1;
    this.slotEdge[slot] = edge;
    this.slotOwner[slot] = u;
  }

  private listLayers(): number[][] {
    const layers = Array.from({ length: 2 * this.lastLevel + 2 }, (): number[] => []);
    [this.leftLevel, this.rightLevel].forEach((levels, side) =>
      levels.forEach((level, vertex) => {
        if (level !== UNREACHED && level <= this.lastLevel) layers[2 * level + side].push(vertex);
      }),
    );
    return layers;
  }

  private listPath(): number[] {
    const leftVertices = Array.from(this.work.subarray(0, this.lastLevel + 1));
    return leftVertices.flatMap((u) => [u, this.graph.left.neighbours[this.leftCursor[u]]]);
  }
}

/** A search that starts from the `chosen` edges, which must fit the limits. O(V + E). */
export function searchFrom(graph: BipartiteGraph, limits: Limits, chosen: Uint8Array): PhaseSearch {
  const search = new PhaseSearch(graph, limits);
  forEachChosen(graph, chosen, (u, _v, edge) => search.choose(u, edge));
  return search;
}

/** Limits of 1, which make a selection a matching. */
export function unitLimits({ leftCount, rightCount }: BipartiteGraph): Limits {
  return { left: new Int32Array(leftCount).fill(1), right: new Int32Array(rightCount).fill(1) };
}
