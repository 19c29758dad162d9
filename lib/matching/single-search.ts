import { FREE, type PartialMatching } from "./partial-matching";

const DEAD_END = 2 ** 31 - 1;

/**
 * Searches breadth-first from one waiting vertex at a time, until about `budget` edges are read.
 * No later augmenting path can pass through what a failed search reached, so no search enters it again.
 */
export function searchSingly(matching: PartialMatching, budget: number): void {
  const { nearMate, farMate, waiting } = matching;
  const { start, neighbours } = matching.near;
  const seenBy = new Int32Array(farMate.length);
  const queue = new Int32Array(nearMate.length);
  const cameFrom = new Int32Array(nearMate.length);

  searches: for (let search = 1; matching.waitingCount > 0 && budget > 0; search++) {
    queue[0] = waiting[--matching.waitingCount];
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      const u = queue[head];
      const end = start[u + 1];
      budget -= end - start[u];
      for (let edge = start[u]; edge < end; edge++) {
        let v = neighbours[edge];
        if (seenBy[v] >= search) continue;
        seenBy[v] = search;
        if (farMate[v] !== FREE) {
          cameFrom[tail] = head;
          queue[tail++] = farMate[v];
          continue;
        }
        for (let at = head; v !== FREE; at = cameFrom[at]) {
          const released = nearMate[queue[at]];
          nearMate[queue[at]] = v;
          farMate[v] = queue[at];
          v = released;
        }
        continue searches;
      }
    }
    for (let at = 1; at < tail; at++) seenBy[nearMate[queue[at]]] = DEAD_END;
  }
}
