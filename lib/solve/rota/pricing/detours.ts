/**
 * Mends a cheapest path that open meters do not allow. A detour leaves the path by another arc or pair, and follows the
 * cheapest way on until it is back. Detours are tried from the least regret up, and kept where the true cost falls.
 */
import { TINY } from "../problem/charge";
import type { Person } from "../problem/person";
import type { Entries } from "../problem/rows";
import { bestSum, costAt, type Curve } from "./costs";
import type { Diagram } from "./diagram";
import { Ints } from "./ints";
import type { ShortestPath } from "./shortest-path";

/** A worker's path, and the sums that its diagram leaves open. */
export interface Metering {
  diagram: Diagram;
  person: Person;
  uses: Entries;
  /** An entry a sum. Null for one that needs no watching. */
  curves: (Curve | null)[];
  /** What a unit of each was charged in finding the path, and how much the path has. */
  tolls: Float64Array;
  used: Float64Array;
}

const MOST_PASSES = 5;
const MOST_STEPS = 45;

/** How much more a sum costs than its toll allowed for. */
export function gapOf(curve: Curve, toll: number, used: number): number {
  const best = bestSum(curve, toll, used);
  return best === used ? 0 : costAt(curve, used) - costAt(curve, best) - toll * (used - best);
}

export class Detours {
  /** Steps walked so far, as a measure of work. */
  walked = 0;
  /** A binary heap of candidates by regret. Each is a step, an arc and a pair in `candidates`. */
  private regrets = new Float64Array(1024);
  private readonly heap = new Ints();
  private readonly candidates = new Ints();
  private change = new Float64Array();
  private isTouched = new Uint8Array();
  private readonly touched = new Ints();
  private gap = 0;

  constructor(private readonly path: ShortestPath) {}

  mend(metering: Metering): void {
    const { curves, tolls, used, person } = metering;
    if (this.change.length < curves.length)
      [this.change, this.isTouched] = [new Float64Array(curves.length), new Uint8Array(curves.length)];
    for (let pass = 0, isChanged = true; pass < MOST_PASSES && isChanged; pass++) {
      this.gap = 0;
      for (let sum = 0; sum < curves.length; sum++) {
        const curve = curves[sum];
        if (curve) this.gap += gapOf(curve, tolls[sum], used[sum]);
      }
      if (this.gap < TINY) return;
      this.heap.length = this.candidates.length = 0;
      for (let step = 0; step < person.steps; step++) this.listFrom(metering, step);
      for (let at = (this.heap.length >> 1) - 1; at >= 0; at--) this.sink(at);
      isChanged = false;
      while (this.heap.length > 0 && this.regrets[0] < this.gap - TINY) {
        const at = this.pop();
        const { items } = this.candidates;
        if (this.attempt(metering, items[at], items[at + 1], items[at + 2])) isChanged = true;
      }
    }
  }

  private listFrom({ diagram }: Metering, step: number): void {
    const { arcStart, head, move, optionStart, options } = diagram;
    const { toGo, movePrice, pairPrice, bestOption, nodes, arcs, picks } = this.path;
    const node = nodes[step];
    for (let arc = arcStart[node]; arc < arcStart[node + 1]; arc++) {
      const taken = move[arc];
      const regret = movePrice[taken] + toGo[head[arc]] - toGo[node];
      if (regret >= this.gap) continue;
      if (bestOption[taken] === -1 && arc !== arcs[step]) this.list(regret, step, arc, -1);
      for (let at = optionStart[taken]; at < optionStart[taken + 1]; at++) {
        const whole = regret + pairPrice[options[at]] - pairPrice[bestOption[taken]];
        if (options[at] !== picks[step] && whole < this.gap) this.list(whole, step, arc, options[at]);
      }
    }
  }

  private list(regret: number, step: number, arc: number, pair: number): void {
    const { heap, candidates } = this;
    if (heap.length === this.regrets.length) {
      const larger = new Float64Array(2 * heap.length);
      larger.set(this.regrets);
      this.regrets = larger;
    }
    this.regrets[heap.length] = regret;
    heap.push(candidates.length);
    candidates.push(step);
    candidates.push(arc);
    candidates.push(pair);
  }

  private pop(): number {
    const { heap, regrets } = this;
    const top = heap.items[0];
    heap.items[0] = heap.items[--heap.length];
    regrets[0] = regrets[heap.length];
    this.sink(0);
    return top;
  }

  private sink(from: number): void {
    const { regrets } = this;
    const { items, length } = this.heap;
    const regret = regrets[from];
    const item = items[from];
    let at = from;
    for (let child = 2 * at + 1; child < length; at = child, child = 2 * at + 1) {
      if (child + 1 < length && regrets[child + 1] < regrets[child]) child++;
      if (regrets[child] >= regret) break;
      regrets[at] = regrets[child];
      items[at] = items[child];
    }
    regrets[at] = regret;
    items[at] = item;
  }

  /** Takes the detour if it is worth it. */
  private attempt(metering: Metering, from: number, firstArc: number, firstPair: number): boolean {
    const { diagram, curves, tolls, used } = metering;
    const { path, change, touched, isTouched } = this;
    const { arcStart, head, move } = diagram;
    const { nodes, arcs, picks, bestOption } = path;
    if (firstArc < arcStart[nodes[from]] || firstArc >= arcStart[nodes[from] + 1]) return false;
    let cost = 0;
    let step = from;
    for (let arc = firstArc, pair = firstPair; ; pair = bestOption[move[arc]]) {
      if (move[arc] !== move[arcs[step]] || pair !== picks[step]) {
        cost += path.priceOf(diagram, arc, pair) - path.priceOf(diagram, arcs[step], picks[step]);
        this.count(metering, arc, pair, 1);
        this.count(metering, arcs[step], picks[step], -1);
      }
      if (head[arc] === nodes[++step]) break;
      if (step - from === MOST_STEPS) cost = Infinity;
      if (cost === Infinity) break;
      arc = path.arcFrom(diagram, head[arc]);
    }
    this.walked += step - from;

    let saved = 0;
    for (let at = 0; at < touched.length; at++) {
      const sum = touched.items[at];
      const curve = curves[sum];
      if (curve && change[sum] !== 0)
        saved += costAt(curve, used[sum]) - costAt(curve, used[sum] + change[sum]) + tolls[sum] * change[sum];
    }
    const isTaken = cost < saved - TINY;
    for (; touched.length > 0; touched.length--) {
      const sum = touched.items[touched.length - 1];
      if (isTaken) used[sum] += change[sum];
      change[sum] = isTouched[sum] = 0;
    }
    if (!isTaken) return false;
    this.gap -= saved;
    for (let at = from, arc = firstArc; at < step; at++) {
      arcs[at] = arc;
      picks[at] = at === from ? firstPair : bestOption[move[arc]];
      nodes[at + 1] = head[arc];
      if (at + 1 < step) arc = path.arcFrom(diagram, head[arc]);
    }
    return true;
  }

  private count({ diagram, uses }: Metering, arc: number, pair: number, sign: 1 | -1): void {
    const charge = diagram.moveCharge[diagram.move[arc]];
    if (charge !== 0) for (const tally of diagram.counted[charge]) this.add(tally, sign);
    if (pair !== -1)
      for (let at = uses.start[pair]; at < uses.start[pair + 1]; at++) this.add(uses.index[at], sign * uses.amount[at]);
  }

  private add(sum: number, amount: number): void {
    if (!this.isTouched[sum]) this.touched.push(sum);
    this.isTouched[sum] = 1;
    this.change[sum] += amount;
  }
}
