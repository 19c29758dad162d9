/**
 * A minimum-cost flow for a cost that only a few arcs have, at a price that depends on their surroundings and not on
 * the network. Hopcroft–Karp's phases fill the tight arcs, and where those lead nowhere, the prices of the nodes that
 * were reached move together, as in the Hungarian method.
 *
 * Most paths pass through one hub, such as the sink, from which a search would fan out to everything. So each excess
 * is taken only as far as a deficit or the hub, and then each deficit that is left is filled from the hub.
 */
import { send, type Residual } from "./residual";

const UNREACHED = -1;

/** 1 follows an excess forwards, and -1 follows a deficit backwards. */
type Way = 1 | -1;

export class LocalPhases {
  /** An entry a slot. All 0 between calls, as the prices are. */
  private readonly cost: Int32Array;
  private readonly price: Float64Array;
  private readonly layer: Int32Array;
  private readonly cursor: Int32Array;
  /** The root from which the layering reached each node. */
  private readonly rootOf: Int32Array;
  /** The nodes that the layering reached, and the path that is being followed. */
  private readonly queue: Int32Array;
  private readonly stack: Int32Array;
  private readonly isServed: Uint8Array;
  private readonly priced: number[] = [];
  private reached = 0;

  /** `excess` has an entry a node, and is all 0. */
  constructor(
    private readonly excess: Int32Array,
    mostSlots: number,
  ) {
    const column = (): Int32Array => new Int32Array(excess.length);
    this.cost = new Int32Array(mostSlots);
    this.price = new Float64Array(excess.length);
    this.layer = column().fill(UNREACHED);
    this.cursor = column();
    this.rootOf = column();
    this.queue = column();
    this.stack = column();
    this.isServed = new Uint8Array(excess.length);
  }

  /** Makes the circulation cheapest, and calls `fix` for each slot whose flow is the same in every optimum, perhaps twice. */
  minimise(
    network: Residual,
    slots: readonly number[],
    costOf: (slot: number) => number,
    hub: number,
    fix: (slot: number) => void,
  ): void {
    const { start, to, room, mate } = network;
    const { cost, price, excess, priced } = this;
    const ends = new Set<number>();
    for (const slot of slots) {
      cost[slot] = costOf(slot);
      cost[mate[slot]] = -cost[slot];
      const cheap = cost[slot] < 0 ? slot : mate[slot];
      const amount = room[cheap];
      if (cost[slot] === 0 || amount === 0) continue;
      send(network, cheap, amount);
      excess[to[mate[cheap]]] -= amount;
      excess[to[cheap]] += amount;
      ends.add(to[slot]).add(to[mate[slot]]);
    }
    ends.delete(hub);
    this.route(network, [...ends], hub, 1);
    this.route(network, [...ends], hub, -1);

    for (const node of priced)
      for (let slot = start[node]; slot < start[node + 1]; slot++)
        if (price[node] + cost[slot] !== price[to[slot]]) fix(slot);
    for (const slot of slots) {
      if (price[to[mate[slot]]] + cost[slot] !== price[to[slot]]) fix(slot);
      cost[slot] = cost[mate[slot]] = 0;
    }
    for (const node of priced.splice(0)) price[node] = 0;
  }

  private route(network: Residual, nodes: number[], hub: number, way: Way): void {
    const { excess, layer, queue } = this;
    for (let roots = nodes; (roots = roots.filter((node) => way * excess[node] > 0)).length > 0;) {
      if (this.buildLayers(network, roots, hub, way)) for (const root of roots) this.drain(network, root, hub, way);
      else this.movePrices(network, way);
      for (let at = 0; at < this.reached; at++) layer[queue[at]] = UNREACHED;
    }
  }

  /** Whether any root has a tight path. The search from a root stops as soon as it has one. */
  private buildLayers(network: Residual, roots: number[], hub: number, way: Way): boolean {
    const { start, to } = network;
    const room = way === 1 ? network.room : network.roomBack;
    const { excess, cost, price, layer, cursor, rootOf, queue, isServed } = this;
    let tail = 0;
    let hasPath = false;
    for (const root of roots) {
      layer[root] = isServed[root] = 0;
      rootOf[root] = queue[tail++] = root;
    }
    for (let head = 0; head < tail; head++) {
      const node = queue[head];
      const root = rootOf[node];
      cursor[node] = start[node];
      if (isServed[root]) continue;
      const own = price[node];
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
        if (room[slot] === 0) continue;
        const next = to[slot];
        if (layer[next] !== UNREACHED || own + cost[slot] !== price[next]) continue;
        if (next === hub || way * excess[next] < 0) {
          isServed[root] = 1;
          hasPath = true;
          continue;
        }
        layer[next] = layer[node] + 1;
        rootOf[next] = root;
        queue[tail++] = next;
      }
    }
    this.reached = tail;
    return hasPath;
  }

  private drain(network: Residual, root: number, hub: number, way: Way): void {
    const { start, to, mate } = network;
    const room = way === 1 ? network.room : network.roomBack;
    const { excess, cost, price, layer, cursor, stack } = this;
    stack[0] = root;
    for (let depth = 0; depth >= 0 && way * excess[root] > 0;) {
      const node = stack[depth];
      const end = start[node + 1];
      const above = layer[node] + 1;
      let slot = cursor[node];
      for (; slot < end; slot++) {
        if (room[slot] === 0) continue;
        const next = to[slot];
        const leadsOn = layer[next] === above || next === hub || way * excess[next] < 0;
        if (leadsOn && price[node] + cost[slot] === price[next]) break;
      }
      cursor[node] = slot;
      if (slot === end) {
        layer[node] = UNREACHED;
        depth--;
      } else if (layer[to[slot]] === above) stack[++depth] = to[slot];
      else {
        const last = to[slot];
        let amount = Math.min(way * excess[root], last === hub ? Infinity : -way * excess[last]);
        for (let at = 0; at <= depth; at++) amount = Math.min(amount, room[cursor[stack[at]]]);
        for (let at = 0; at <= depth; at++)
          send(network, way === 1 ? cursor[stack[at]] : mate[cursor[stack[at]]], amount);
        excess[root] -= way * amount;
        excess[last] += way * amount;
        depth = 0;
      }
    }
  }

  /** By just enough to make one more arc tight. The circulation that it began with shows that there is one. */
  private movePrices(network: Residual, way: Way): void {
    const { start, to } = network;
    const room = way === 1 ? network.room : network.roomBack;
    const { cost, price, layer, queue, priced, reached } = this;
    let step = Infinity;
    for (let at = 0; at < reached; at++) {
      const node = queue[at];
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++)
        if (room[slot] > 0 && layer[to[slot]] === UNREACHED)
          step = Math.min(step, way * (price[node] + cost[slot] - price[to[slot]]));
    }
    for (let at = 0; at < reached; at++) {
      if (price[queue[at]] === 0) priced.push(queue[at]);
      price[queue[at]] -= way * step;
    }
  }
}
