import { FREE, type PartialMatching } from "./partial-matching";

/**
 * Searches breadth-first from one waiting vertex at a time, until about `budget` edges are read.
 * No later augmenting path can pass through what a failed search reached, so its marks are left in place.
 */
export function searchSingly(matching: PartialMatching, budget: number): void {
  const { nearMate, farMate, waiting } = matching;
  const { start, neighbours } = matching.near;
  const isSeen = new Uint8Array(farMate.length);
  const queue = new Int32Array(nearMate.length);
  const cameFrom = new Int32Array(nearMate.length);

  searches: while (matching.waitingCount > 0 && budget > 0) {
    queue[0] = waiting[--matching.waitingCount];
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      const u = queue[head];
      const end = start[u + 1];
      budget -= end - start[u];
      for (let edge = start[u]; edge < end; edge++) {
        let v = neighbours[edge];
        if (isSeen[v]) continue;
        if (farMate[v] !== FREE) {
          isSeen[v] = 1;
          cameFrom[tail] = head;
          queue[tail++] = farMate[v];
          continue;
        }
        for (let at = 1; at < tail; at++) isSeen[nearMate[queue[at]]] = 0;
        for (let at = head; v !== FREE; at = cameFrom[at]) {
          const released = nearMate[queue[at]];
          nearMate[queue[at]] = v;
          farMate[v] = queue[at];
          v = released;
        }
        continue searches;
      }
    }
  }
}
