import { listWaiting, FREE, type PartialMatching } from "./partial-matching";

/**
 * Fills an empty matching by Karp and Sipser's rule: a near vertex with one free neighbour left takes it,
 * which is never a mistake. Only when there is none does a vertex guess. On a path or a ring, at most
 * one guess is needed, and it cannot be wrong. O(V + E).
 */
export function peel(matching: PartialMatching): void {
  const { near, far, nearMate, farMate, waiting: forced } = matching;
  const { start, neighbours } = far;
  const open = openNeighbours(matching);
  let tail = 0;
  for (let u = 0; u < nearMate.length; u++) if (open[2 * u] === 1) forced[tail++] = u;

  for (let guesser = 0; tail > 0 || guesser < nearMate.length;) {
    const u = tail > 0 ? forced[--tail] : guesser++;
    if (open[2 * u] <= 0) continue;
    let v = open[2 * u + 1];
    if (open[2 * u] > 1) {
      let edge = near.start[u];
      while (farMate[(v = near.neighbours[edge])] !== FREE) edge++;
    }
    nearMate[u] = v;
    farMate[v] = u;
    open[2 * u] = 0;
    for (let back = start[v], end = start[v + 1]; back < end; back++) {
      const rival = neighbours[back];
      open[2 * rival + 1] ^= v;
      if (--open[2 * rival] === 1) forced[tail++] = rival;
    }
  }
  listWaiting(matching);
}

/** For each near vertex, side by side: how many free neighbours it has, and their XOR, which names the last one. */
function openNeighbours({ near: { start, neighbours }, nearMate }: PartialMatching): Int32Array {
  const open = new Int32Array(2 * nearMate.length);
  for (let u = 0; u < nearMate.length; u++) {
    let xor = 0;
    for (let edge = start[u], end = start[u + 1]; edge < end; edge++) xor ^= neighbours[edge];
    open[2 * u] = start[u + 1] - start[u];
    open[2 * u + 1] = xor;
  }
  return open;
}
