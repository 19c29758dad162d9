import type { Residual } from "./residual";

const END = -1;
/** Keeps a tiny network from taking many rounds to cross one costly arc. */
const SPARE_BUCKETS = 256;

/**
 * A price for each node, such that no slot with room costs less than the rise in price along it.
 * A flow with such prices and no excess is the cheapest there is.
 */
export class Prices {
  readonly price: Float64Array;
  private readonly distance: Int32Array;
  private readonly bucket: Int32Array;
  private readonly entryNode: Int32Array;
  private readonly entryNext: Int32Array;

  constructor(nodeCount: number, mostSlots: number) {
    this.price = new Float64Array(nodeCount);
    this.distance = new Int32Array(nodeCount);
    this.bucket = new Int32Array(nodeCount + SPARE_BUCKETS);
    this.entryNode = new Int32Array(nodeCount + mostSlots);
    this.entryNext = new Int32Array(nodeCount + mostSlots);
  }

  /**
   * Raises each price by the node's distance from the nearest excess, which makes the cheapest paths to the
   * deficits tight. Dijkstra's search with Dial's buckets, which stops at the last bucket: O(V + E).
   */
  raise({ start, to, room }: Residual, cost: Int32Array, excess: Int32Array): void {
    const { price, distance, bucket, entryNode, entryNext } = this;
    const nodeCount = start.length - 1;
    const horizon = nodeCount + SPARE_BUCKETS;
    distance.fill(horizon, 0, nodeCount);
    bucket.fill(END, 0, horizon);
    let entries = 0;
    let deficits = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (excess[node] < 0) deficits++;
      if (excess[node] <= 0) continue;
      distance[node] = 0;
      entryNode[entries] = node;
      entryNext[entries] = bucket[0];
      bucket[0] = entries++;
    }

    let reach = 0;
    while (reach < horizon) {
      const entry = bucket[reach];
      if (entry === END) {
        reach++;
        continue;
      }
      bucket[reach] = entryNext[entry];
      const node = entryNode[entry];
      if (distance[node] !== reach) continue;
      if (excess[node] < 0 && --deficits === 0) break;
      const base = reach + price[node];
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
        if (room[slot] === 0) continue;
        const next = to[slot];
        const length = base + cost[slot] - price[next];
        if (length >= distance[next]) continue;
        const whole = length | 0;
        distance[next] = whole;
        entryNode[entries] = next;
        entryNext[entries] = bucket[whole];
        bucket[whole] = entries++;
      }
    }
    for (let node = 0; node < nodeCount; node++) price[node] += Math.min(distance[node], reach);
  }
}
