/** The cheapest path of a diagram at given prices, by dynamic programming from its last node. O(arcs). */
import type { Person } from "../problem/person";
import type { Diagram } from "./diagram";

const atLeast = <List extends Int32Array | Float64Array>(list: List, length: number): List =>
  list.length >= length ? list : new (list.constructor as new (length: number) => List)(2 * length);

/** One of these serves every worker in turn, and keeps its memory. */
export class ShortestPath {
  /** By pair, less the worker's first. The caller sets it. */
  pairPrice = new Float64Array();
  /** By move: what it costs with its cheapest pair, and that pair or -1. */
  movePrice = new Float64Array();
  bestOption = new Int32Array();
  /** By node: what the cheapest way on costs, and its first arc. */
  toGo = new Float64Array();
  bestArc = new Int32Array();
  /** By step: the path's node, its arc, and its pair or -1. */
  nodes = new Int32Array();
  arcs = new Int32Array();
  picks = new Int32Array();
  /** What each of the automaton's charges costs at the prices of its tallies. */
  chargePrice = new Float64Array();

  prepare({ arcStart, moveCost, counted }: Diagram, { first, end, steps }: Person): void {
    this.chargePrice = atLeast(this.chargePrice, counted.length);
    this.pairPrice = atLeast(this.pairPrice, end - first);
    this.movePrice = atLeast(this.movePrice, moveCost.length);
    this.bestOption = atLeast(this.bestOption, moveCost.length);
    this.toGo = atLeast(this.toGo, arcStart.length);
    this.bestArc = atLeast(this.bestArc, arcStart.length);
    this.nodes = atLeast(this.nodes, steps + 1);
    this.arcs = atLeast(this.arcs, steps);
    this.picks = atLeast(this.picks, steps);
  }

  /** Returns what the path costs. */
  find(diagram: Diagram): number {
    const { arcStart, head, move, optionStart, options, moveCost, moveCharge } = diagram;
    const { pairPrice, movePrice, bestOption, toGo, bestArc, chargePrice } = this;
    for (let taken = 0, at = 0; taken < moveCost.length; taken++) {
      let best = -1;
      let least = 0;
      for (const end = optionStart[taken + 1]; at < end; at++) {
        if (best !== -1 && pairPrice[options[at]] >= least) continue;
        best = options[at];
        least = pairPrice[best];
      }
      bestOption[taken] = best;
      movePrice[taken] = least + moveCost[taken] + chargePrice[moveCharge[taken]];
    }

    const last = arcStart.length - 2;
    toGo[last] = 0;
    for (let node = last - 1, arc = head.length - 1; node >= 0; node--) {
      let least = movePrice[move[arc]] + toGo[head[arc]];
      for (const first = arcStart[node]; --arc >= first;) {
        const cost = movePrice[move[arc]] + toGo[head[arc]];
        // The lesser of the two, with no branch for the processor to guess wrongly.
        least = (least + cost - Math.abs(least - cost)) / 2;
      }
      toGo[node] = least;
    }
    bestArc.fill(-1, 0, last);

    for (let step = 0, node = 0; ; step++) {
      this.nodes[step] = node;
      if (node === last) return toGo[0];
      const arc = (this.arcs[step] = this.arcFrom(diagram, node));
      this.picks[step] = bestOption[move[arc]];
      node = head[arc];
    }
  }

  /** The first arc of the cheapest way on. Few nodes are asked, so it is not kept in the main loop. */
  arcFrom({ arcStart, head, move }: Diagram, node: number): number {
    const { bestArc, movePrice, toGo } = this;
    if (bestArc[node] !== -1) return bestArc[node];
    for (let arc = arcStart[node], least = Infinity; arc < arcStart[node + 1]; arc++) {
      const cost = movePrice[move[arc]] + toGo[head[arc]];
      if (cost < least) [least, bestArc[node]] = [cost, arc];
    }
    return bestArc[node];
  }

  /** What a step costs with this arc and pair. */
  priceOf({ move }: Diagram, arc: number, pair: number): number {
    const taken = move[arc];
    return this.movePrice[taken] + (pair === -1 ? 0 : this.pairPrice[pair] - this.pairPrice[this.bestOption[taken]]);
  }
}
