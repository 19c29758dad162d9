/**
 * The circulations that are best for every aim so far, with one of them in `flow`.
 *
 * An aim is a minimum-cost flow by the primal-dual method: prices make the cheapest paths tight, and
 * Hopcroft–Karp's phases fill the tight arcs. An arc that then costs more or less than its prices say has the
 * same flow in every optimum, so it is fixed and leaves the network. A later aim therefore cannot cost anything
 * on an earlier one, and no aim needs huge weights.
 */
import { FlowPhases } from "./flow-phases";
import { LocalPhases } from "./local-phases";
import { Prices } from "./prices";
import { nodeCountOf, residualOf, send, Sieve, type Arcs, type Derived } from "./residual";
import { strongParts } from "./strong-parts";

/** A whole number for each unit on an arc, below 2³⁰ in size. */
export type Cost = (arc: number) => number;

/** Larger costs are met a few bits at a time, so that the rounds grow with their logarithm. */
const FIRST_BITS = 7;
const FURTHER_BITS = 2;

/** In `minimiseInTurn`, a tier with this share of the live arcs, and this many, is met by a pass over them all. */
const LARGE_TIER = { share: 0.25, arcs: 2000 };
/** The share of slots that may be fixed before they are swept out. */
const MOST_FIXED = 0.25;
/** The `origin` of both slots of an arc that is fixed, until then. */
const FIXED = -(2 ** 31);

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
   * Minimises the cost of the first tier of arcs, then of the second, and so on, each by a search round its own arcs.
   * `hub` is a node that most cycles pass through. Returns how many tiers were met before `isLate` said to stop.
   */
  minimiseInTurn(tiers: readonly (readonly number[])[], costOf: Cost, hub: number, isLate?: () => boolean): number {
    this.assertFeasible();
    const local = new LocalPhases(this.excess, this.live.to.length);
    const slotOf = new Int32Array(this.flow.length);
    let hubNode = this.indexSlots(slotOf, hub);
    let fixed = 0;
    let met = 0;
    for (; met < tiers.length && !this.isSettled; met++) {
      const arcs = tiers[met].filter((arc) => this.isLive[arc]);
      if (arcs.length === 0) continue;
      if (met > 0 && isLate?.()) break;
      const isLarge = arcs.length > Math.max(LARGE_TIER.arcs, (LARGE_TIER.share * this.live.to.length) / 2);
      if (isLarge) {
        const inTier = new Uint8Array(this.flow.length);
        for (const arc of arcs) inTier[arc] = 1;
        if (fixed > 0) this.sweep();
        this.minimise((arc) => (inTier[arc] ? costOf(arc) : 0));
      } else {
        const { origin } = this.live;
        const slots = arcs.map((arc) => slotOf[arc]);
        const fix = (slot: number): void => void (fixed += this.fix(slot));
        local.minimise(this.live, slots, (slot) => costOf(origin[slot]), hubNode, fix);
        if (fixed <= MOST_FIXED * origin.length) continue;
        this.sweep();
      }
      hubNode = this.indexSlots(slotOf, hub);
      fixed = 0;
    }
    this.sweep();
    return this.isSettled ? tiers.length : met;
  }

  /** Fills the first of these arcs as far as possible, then the second, and so on. They must share an end. */
  prefer(arcs: readonly number[]): void {
    this.preferInTurn(arcs.flatMap((arc) => (this.isLive[arc] ? [[arc]] : [])));
  }

  /**
   * The same for tiers of arcs, each taken as a whole. The flows at one node form a generalised polymatroid, so it is
   * enough to prefer the first half of the tiers to the second, and then the first half of each half: log n aims in all.
   */
  preferInTurn(tiers: readonly (readonly number[])[]): void {
    const undecided = tiers.filter((arcs) => arcs.some((arc) => this.isLive[arc]));
    const priority = new Int32Array(this.flow.length);
    undecided.forEach((arcs, position) => {
      for (const arc of arcs) priority[arc] = undecided.length - position;
    });
    for (let bit = 31 - Math.clz32(undecided.length); bit >= 0; bit--)
      this.minimise((arc) => -((priority[arc] >> bit) & 1));
  }

  /** Drops the arcs that cannot change, after which `mayUse` is exact. */
  sweep(): void {
    const { origin } = this.live;
    // More than any two parts' numbers differ by, so that neither slot is tight.
    for (let slot = 0; slot < origin.length; slot++) this.cost[slot] = origin[slot] === FIXED ? this.excess.length : 0;
    this.readFlow(0);
    this.live = this.sieve.narrow(this.live, this.cost, strongParts(this.live));
    this.readFlow(1);
  }

  /** Notes the slot of each live arc, and returns the number that the node has now, or -1. */
  private indexSlots(slotOf: Int32Array, node: number): number {
    const { origin, to, mate } = this.live;
    const { tail, head } = this.arcs;
    let found = -1;
    for (let slot = 0; slot < origin.length; slot++) {
      const arc = origin[slot];
      if (arc < 0) continue;
      slotOf[arc] = slot;
      if (head[arc] === node) found = to[slot];
      else if (tail[arc] === node) found = to[mate[slot]];
    }
    return found;
  }

  /** Takes the slot's arc out of use, and returns how many slots that frees. */
  private fix(slot: number): number {
    const { origin, mate, room, roomBack } = this.live;
    if (origin[slot] === FIXED) return 0;
    const out = origin[slot] < 0 ? mate[slot] : slot;
    const back = mate[out];
    this.flow[origin[out]] = this.arcs.lower[origin[out]] + roomBack[out];
    this.isLive[origin[out]] = 0;
    origin[out] = origin[back] = FIXED;
    room[out] = room[back] = roomBack[out] = roomBack[back] = 0;
    return 2;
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
