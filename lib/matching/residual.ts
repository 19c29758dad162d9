/** A flow network as it is searched: each arc is two slots, one at either end. */
import { startsOf } from "./graph";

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
  const ends = new Int32Array(2 * tail.length);
  let size = 0;
  for (let arc = 0; arc < tail.length; arc++) {
    if (lower[arc] === upper[arc]) continue;
    ends[size++] = tail[arc];
    ends[size++] = head[arc];
  }
  const residual = allocate(startsOf(nodeCount, ends.subarray(0, size)));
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

/** Copies parts of one network, each into the space of the part before. */
export class Sieve {
  private readonly space: Derived;
  private readonly position: Int32Array;

  constructor(largest: Residual) {
    this.space = allocate(largest.start.slice());
    this.position = new Int32Array(largest.to.length);
  }

  /**
   * The arcs whose cost equals the rise in `level` along them, with `origin` naming each slot in `whole`.
   * `cost` has an entry a slot, opposite in sign to its mate's. O(V + E).
   */
  tight(whole: Residual, cost: Int32Array, level: Float64Array): Derived {
    const { start, to, room, roomBack, mate, origin } = this.space;
    const { position } = this;
    let size = 0;
    for (let node = 0, slot = 0; node < level.length; node++) {
      const own = level[node];
      for (const end = whole.start[node + 1]; slot < end; slot++) {
        origin[size] = slot;
        size += Number(own + cost[slot] === level[whole.to[slot]]);
      }
      start[node + 1] = size;
    }
    for (let at = 0; at < size; at++) {
      const slot = origin[at];
      position[slot] = at;
      to[at] = whole.to[slot];
      room[at] = whole.room[slot];
      roomBack[at] = whole.roomBack[slot];
    }
    for (let at = 0; at < size; at++) mate[at] = position[whole.mate[origin[at]]];
    const used = (column: Int32Array): Int32Array => column.subarray(0, size);
    return { start, to: used(to), room: used(room), roomBack: used(roomBack), mate: used(mate), origin: used(origin) };
  }
}

export function copyOf({ start, to, room, roomBack, mate, origin }: Derived): Derived {
  return {
    start: start.slice(),
    to: to.slice(),
    room: room.slice(),
    roomBack: roomBack.slice(),
    mate: mate.slice(),
    origin: origin.slice(),
  };
}
