import type { Residual } from "./residual";

/**
 * Numbers the nodes so that two are equal exactly when each can send flow to the other.
 * Tarjan's algorithm with explicit stacks, O(V + E).
 */
export function strongParts({ start, to, room }: Residual): Float64Array {
  const nodeCount = start.length - 1;
  const part = new Float64Array(nodeCount);
  const [order, low, path, open] = [0, 1, 2, 3].map(() => new Int32Array(nodeCount));
  const cursor = start.slice();
  // A finished node takes this order, so that it lowers nobody's `low`.
  const finished = nodeCount + 1;
  let visited = 0;
  let openCount = 0;
  for (let root = 0; root < nodeCount; root++) {
    if (order[root] !== 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const node = path[depth];
      if (order[node] === 0) {
        order[node] = low[node] = ++visited;
        open[openCount++] = node;
      }
      const end = start[node + 1];
      let slot = cursor[node];
      let lowest = low[node];
      for (; slot < end; slot++) {
        if (room[slot] === 0) continue;
        const seen = order[to[slot]];
        if (seen === 0) break;
        if (seen < lowest) lowest = seen;
      }
      low[node] = lowest;
      cursor[node] = slot + 1;
      if (slot < end) {
        path[++depth] = to[slot];
        continue;
      }
      depth--;
      if (lowest < order[node]) low[path[depth]] = Math.min(low[path[depth]], lowest);
      else {
        for (let member = -1; member !== node;) {
          member = open[--openCount];
          part[member] = node;
          order[member] = finished;
        }
      }
    }
  }
  return part;
}
