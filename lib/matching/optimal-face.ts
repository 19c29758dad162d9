/**
 * The circulations that are best for every aim so far, with one of them in `flow`.
 *
 * An aim is a minimum-cost flow by the primal-dual method: prices make the cheapest paths tight, and
 * Hopcroft–Karp's phases fill the tight arcs. An arc that then costs more or less than its prices say has the
 * same flow in every optimum, so it is fixed and leaves the network. A later aim therefore cannot cost anything
 * on an earlier one, and no aim needs huge weights.
 */
import { FlowPhases } from "./flow-phases";
import { Prices } from "./prices";
import { nodeCountOf, residualOf, send, Sieve, type Arcs, type Derived } from "./residual";
import { strongParts } from "./strong-parts";

/** A whole number for each unit on an arc, below 2³⁰ in size. */
export type Cost = (arc: number) => number;

/** Larger costs are met a few bits at a time, so that the rounds grow with their logarithm. */
const FIRST_BITS = 4;
const FURTHER_BITS = 2;

export class OptimalFace {
  readonly flow: Int32Array;
  /** What flows into each node and not out. All 0, unless the lower bounds cannot be met. */
  readonly excess: Int32Array;

  /** The arcs that are not fixed. */
  private live: Derived;
  private readonly isLive: Uint8Array;
  /** An entry a slot. */
  private readonly cost: Int32Array;
  private readonly phases: FlowPhases;
  private readonly prices: Prices;
  private readonly sieve: Sieve;

  /** Starts from the circulation nearest to hand, given any `guess` at each arc's flow. */
  constructor(
    private readonly arcs: Arcs,
    guess: Int32Array,
  ) {
    const { nodeCount, tail, head, lower, upper } = arcs;
    this.flow = new Int32Array(tail.length);
    this.excess = new Int32Array(nodeCount);
    for (let arc = 0; arc < tail.length; arc++) {
      const amount = (this.flow[arc] = Math.min(upper[arc], Math.max(lower[arc], guess[arc])));
      this.excess[tail[arc]] -= amount;
      this.excess[head[arc]] += amount;
    }
    this.live = residualOf(arcs, this.flow);
    this.isLive = new Uint8Array(tail.length);
    this.cost = new Int32Array(this.live.to.length);
    this.phases = new FlowPhases(this.excess);
    this.prices = new Prices(nodeCount, this.live.to.length);
    this.sieve = new Sieve(this.live);
    this.phases.route(this.live);
    this.readFlow(1);
  }

  get isFeasible(): boolean {
    const nodeCount = nodeCountOf(this.live);
    for (let node = 0; node < nodeCount; node++) if (this.excess[node] !== 0) return false;
    return true;
  }

  /** Whether no other circulation is left. */
  get isSettled(): boolean {
    return this.live.to.length === 0;
  }

  /** Whether some circulation that is left uses the arc. Exact once an aim has been met. */
  mayUse(arc: number): boolean {
    return this.flow[arc] > 0 || this.isLive[arc] === 1;
  }

  /** Keeps only the circulations with the most on `arc`, which takes phases alone and no prices. */
  maximise(arc: number): void {
    this.assertFeasible();
    const { live, excess } = this;
    const { to, room, roomBack, mate } = live;
    const cost = this.cost.fill(0, 0, to.length);
    const slot = live.origin.indexOf(arc);
    if (slot !== -1) {
      const slack = room[slot] + roomBack[slot];
      excess[to[slot]] = room[slot];
      excess[to[mate[slot]]] = -room[slot];
      for (const end of [slot, mate[slot]]) room[end] = roomBack[end] = 0;
      this.phases.route(live);
      roomBack[slot] = slack - excess[to[slot]];
      excess.fill(0);
      // More than any two parts' numbers differ by, so that the arc itself is fixed.
      cost[slot] = excess.length;
      cost[mate[slot]] = -excess.length;
    }
    this.readFlow(0);
    this.live = this.sieve.narrow(live, cost, strongParts(live));
    this.readFlow(1);
  }

  /** Keeps only the circulations that cost least. O(√(VC) log C) rounds for costs up to C. */
  minimise(costOf: Cost): void {
    this.assertFeasible();
    const { origin, mate } = this.live;
    const exact = this.cost.subarray(0, origin.length).fill(0);
    let largest = 0;
    for (let slot = 0; slot < origin.length; slot++) {
      if (origin[slot] < 0) continue;
      const cost = costOf(origin[slot]);
      if (cost === 0) continue;
      exact[slot] = cost;
      exact[mate[slot]] = -cost;
      largest |= Math.abs(cost);
    }
    if (largest === 0) return;

    const price = this.prices.price.subarray(0, nodeCountOf(this.live)).fill(0);
    for (let shift = Math.max(0, 32 - Math.clz32(largest) - FIRST_BITS); shift > 0;) {
      const scale = 2 ** shift;
      this.cheapen(exact.map((cost) => Math.trunc(cost / scale)));
      const step = Math.min(shift, FURTHER_BITS);
      for (let node = 0; node < price.length; node++) price[node] *= 2 ** step;
      shift -= step;
    }
    this.cheapen(exact);

    this.readFlow(0);
    this.live = this.sieve.narrow(this.live, exact, price);
    // An arc on no cycle cannot change either.
    this.live = this.sieve.narrow(this.live, exact.fill(0, 0, this.live.to.length), strongParts(this.live));
    this.readFlow(1);
  }

  /**
   * Fills the first of these arcs as far as possible, then the second, and so on. They must share an end, and
   * the flow through it must be fixed. Their flows then form a polymatroid's bases, so it is enough to prefer
   * the first half to the second, and then the first half of each half: log n aims in all.
   */
  prefer(arcs: readonly number[]): void {
    const undecided = arcs.filter((arc) => this.isLive[arc]);
    const priority = new Int32Array(this.flow.length);
    undecided.forEach((arc, position) => (priority[arc] = undecided.length - position));
    for (let bit = 31 - Math.clz32(undecided.length); bit >= 0; bit--)
      this.minimise((arc) => -((priority[arc] >> bit) & 1));
  }

  private assertFeasible(): void {
    if (!this.isFeasible) throw new RangeError("The lower bounds cannot be met.");
  }

  /** Fills each slot that is cheaper than the prices allow, and brings the excess back by the cheapest paths. */
  private cheapen(cost: Int32Array): void {
    const { live, excess } = this;
    const { start, to, room, roomBack } = live;
    const { price } = this.prices;
    for (let node = 0, slot = 0; node < start.length - 1; node++) {
      for (const end = start[node + 1]; slot < end; slot++) {
        const amount = room[slot];
        if (amount === 0 || price[node] + cost[slot] >= price[to[slot]]) continue;
        send(live, slot, amount);
        excess[node] -= amount;
        excess[to[slot]] += amount;
      }
    }
    while (!this.isFeasible) {
      this.prices.raise(live, cost, excess);
      const tight = this.sieve.copy(live, cost, price);
      this.phases.route(tight);
      for (let slot = 0; slot < tight.origin.length; slot++) {
        room[tight.origin[slot]] = tight.room[slot];
        roomBack[tight.origin[slot]] = tight.roomBack[slot];
      }
    }
  }

  private readFlow(mark: 0 | 1): void {
    const { origin, roomBack } = this.live;
    for (let slot = 0; slot < origin.length; slot++) {
      const arc = origin[slot];
      if (arc < 0) continue;
      this.flow[arc] = this.arcs.lower[arc] + roomBack[slot];
      this.isLive[arc] = mark;
    }
  }
}
