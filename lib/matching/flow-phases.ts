/**
 * Hopcroft–Karp's phases on a network of any depth, which is Dinitz's algorithm.
 *
 * A phase gives each node its distance from the nearest deficit, and then walks every excess down those
 * layers. Cursors only move forwards, so no dead end is entered twice, and distances grow with each phase.
 */
import { send, type Residual } from "./residual";

const UNREACHED = -1;

export class FlowPhases {
  private readonly layer: Int32Array;
  private readonly cursor: Int32Array;
  /** The queue of the layering, then the stack of the path search. */
  private readonly work: Int32Array;
  /** The nodes with an excess that the layering reached, nearest first. */
  private readonly roots: Int32Array;

  /** `excess` has an entry a node, negative for a deficit. */
  constructor(private readonly excess: Int32Array) {
    [this.layer, this.cursor, this.work, this.roots] = [0, 1, 2, 3].map(() => new Int32Array(excess.length));
  }

  /** Moves as much excess to deficits as `network` can carry. */
  route(network: Residual): void {
    for (let count; (count = this.buildLayers(network)) > 0;) {
      for (let at = 0; at < count; at++) this.drain(network, this.roots[at]);
    }
  }

  private buildLayers({ start, to, roomBack }: Residual): number {
    const { excess, layer, cursor, roots, work: queue } = this;
    let tail = 0;
    let waiting = 0;
    for (let node = 0; node < start.length - 1; node++) {
      cursor[node] = start[node];
      layer[node] = UNREACHED;
      if (excess[node] > 0) waiting++;
      else if (excess[node] < 0) {
        layer[node] = 0;
        queue[tail++] = node;
      }
    }
    let count = 0;
    for (let head = 0; head < tail && count < waiting; head++) {
      const node = queue[head];
      const next = layer[node] + 1;
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
        if (roomBack[slot] === 0) continue;
        const from = to[slot];
        if (layer[from] !== UNREACHED) continue;
        layer[from] = next;
        queue[tail++] = from;
        if (excess[from] > 0) roots[count++] = from;
      }
    }
    return count;
  }

  private drain(network: Residual, root: number): void {
    const { start, to, room } = network;
    const { excess, layer, cursor, work: stack } = this;
    stack[0] = root;
    for (let depth = 0; depth >= 0 && excess[root] > 0;) {
      const node = stack[depth];
      if (excess[node] < 0) {
        this.flipPath(network, depth);
        depth = 0;
        continue;
      }
      const below = layer[node] - 1;
      const end = start[node + 1];
      let slot = below < 0 ? end : cursor[node];
      while (slot < end && (room[slot] === 0 || layer[to[slot]] !== below)) slot++;
      cursor[node] = slot;
      if (slot < end) stack[++depth] = to[slot];
      else {
        layer[node] = UNREACHED;
        depth--;
      }
    }
  }

  private flipPath(network: Residual, depth: number): void {
    const { excess, cursor, work: stack } = this;
    let amount = Math.min(excess[stack[0]], -excess[stack[depth]]);
    for (let at = 0; at < depth; at++) amount = Math.min(amount, network.room[cursor[stack[at]]]);
    for (let at = 0; at < depth; at++) send(network, cursor[stack[at]], amount);
    excess[stack[0]] -= amount;
    excess[stack[depth]] += amount;
  }
}
