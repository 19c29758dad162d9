/** A flow network as it is searched: each arc is two slots, one at either end. */

/** Arc `a` leads from `tail[a]` to `head[a]`, and carries from `lower[a]` to `upper[a]` units. */
export interface Arcs {
  readonly nodeCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly lower: Int32Array;
  readonly upper: Int32Array;
}

/** Node `n` has the slots from `start[n]` up to `start[n + 1]`. The other lists have an entry a slot. */
export interface Residual {
  readonly start: Int32Array;
  readonly to: Int32Array;
  /** How much more can be sent to `to`, and how much can come back from it. */
  readonly room: Int32Array;
  readonly roomBack: Int32Array;
  /** The same arc's slot at its other end. */
  readonly mate: Int32Array;
}

/** A residual network whose slots stand for something else: `origin` has an entry a slot. */
export interface Derived extends Residual {
  readonly origin: Int32Array;
}

function allocate(start: Int32Array): Derived {
  const column = (): Int32Array => new Int32Array(start[start.length - 1]);
  return { start, to: column(), room: column(), roomBack: column(), mate: column(), origin: column() };
}

/** Leaves out arcs with no slack. `origin` is the arc's number at its tail, and the complement at its head. O(V + E). */
export function residualOf({ nodeCount, tail, head, lower, upper }: Arcs, flow: Int32Array): Derived {
  const start = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < tail.length; arc++) {
    if (lower[arc] === upper[arc]) continue;
    start[tail[arc] + 1]++;
    start[head[arc] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
  const residual = allocate(start);
  const { to, room, roomBack, mate, origin } = residual;
  const next = residual.start.slice();
  for (let arc = 0; arc < tail.length; arc++) {
    if (lower[arc] === upper[arc]) continue;
    const out = next[tail[arc]]++;
    const back = next[head[arc]]++;
    to[out] = head[arc];
    to[back] = tail[arc];
    room[out] = roomBack[back] = upper[arc] - flow[arc];
    room[back] = roomBack[out] = flow[arc] - lower[arc];
    mate[out] = back;
    mate[back] = out;
    origin[out] = arc;
    origin[back] = ~arc;
  }
  return residual;
}

export function send({ room, roomBack, mate }: Residual, slot: number, amount: number): void {
  roomBack[mate[slot]] = room[slot] -= amount;
  room[mate[slot]] = roomBack[slot] += amount;
}

export const nodeCountOf = ({ start }: Residual): number => start.length - 1;

function firstSlots(whole: Derived, nodeCount: number): Derived {
  const start = whole.start.subarray(0, nodeCount + 1);
  const used = (column: Exclude<keyof Derived, "start">): Int32Array => whole[column].subarray(0, start[nodeCount]);
  return {
    start,
    to: used("to"),
    room: used("room"),
    roomBack: used("roomBack"),
    mate: used("mate"),
    origin: used("origin"),
  };
}

/**
 * Picks the tight arcs of a network: those whose cost equals the rise in `level` along them. `cost` has an entry a
 * slot, opposite in sign to its mate's. Each method is O(V + E), and allocates nothing of that size.
 */
export class Sieve {
  private readonly space: Derived;
  private readonly position: Int32Array;

  constructor(largest: Residual) {
    this.space = allocate(largest.start.slice());
    this.position = new Int32Array(largest.to.length);
  }

  /** A copy that lasts until the next call, with `origin` naming each slot in `whole`. */
  copy(whole: Residual, cost: Int32Array, level: Float64Array): Derived {
    const size = this.pick(whole, cost, level);
    const { to, room, roomBack, mate, origin } = this.space;
    const { position } = this;
    for (let at = 0; at < size; at++) {
      const slot = origin[at];
      to[at] = whole.to[slot];
      room[at] = whole.room[slot];
      roomBack[at] = whole.roomBack[slot];
      mate[at] = position[whole.mate[slot]];
    }
    return firstSlots(this.space, nodeCountOf(whole));
  }

  /** Overwrites `whole`. Nodes with no arc left are dropped, and the others renumbered. */
  narrow(whole: Derived, cost: Int32Array, level: Float64Array): Derived {
    const size = this.pick(whole, cost, level);
    const { start, to, room, roomBack, mate, origin } = whole;
    const { position, space } = this;
    const renamed = new Int32Array(nodeCountOf(whole));
    let nodeCount = 0;
    for (let node = 0; node < renamed.length; node++) {
      renamed[node] = nodeCount;
      if (space.start[node] < space.start[node + 1]) start[++nodeCount] = space.start[node + 1];
    }
    for (let at = 0; at < size; at++) {
      const slot = space.origin[at];
      to[at] = renamed[to[slot]];
      room[at] = room[slot];
      roomBack[at] = roomBack[slot];
      mate[at] = position[mate[slot]];
      origin[at] = origin[slot];
    }
    return firstSlots(whole, nodeCount);
  }

  /** Lists the tight slots in the space's `start` and `origin`, with their positions, and counts them. */
  private pick({ start, to }: Residual, cost: Int32Array, level: Float64Array): number {
    const { start: pickedStart, origin: picked } = this.space;
    const { position } = this;
    let size = 0;
    for (let node = 0, slot = 0; node < start.length - 1; node++) {
      const own = level[node];
      for (const end = start[node + 1]; slot < end; slot++) {
        if (own + cost[slot] !== level[to[slot]]) continue;
        position[slot] = size;
        picked[size++] = slot;
      }
      pickedStart[node + 1] = size;
    }
    return size;
  }
}
