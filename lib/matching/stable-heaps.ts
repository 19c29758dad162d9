/** Many binary heaps of edges in one array, each with its worst edge on top: the highest key, and then the highest number. */
export class EdgeHeaps {
  readonly size: Int32Array;
  private readonly edges: Int32Array;
  private readonly keys: Float64Array;

  /** Heap `h` has room for the entries from `start[h]` up to `start[h + 1]`. */
  constructor(private readonly start: Int32Array) {
    this.size = new Int32Array(start.length - 1);
    this.edges = new Int32Array(start[start.length - 1]);
    this.keys = new Float64Array(this.edges.length);
  }

  topKey(heap: number): number {
    return this.keys[this.start[heap]];
  }

  push(heap: number, edge: number, key: number): void {
    const base = this.start[heap];
    let at = this.size[heap]++;
    for (let parent = (at - 1) >> 1; at > 0 && !this.isWorse(base + parent, edge, key); parent = (at - 1) >> 1) {
      this.put(base + at, this.edges[base + parent], this.keys[base + parent]);
      at = parent;
    }
    this.put(base + at, edge, key);
  }

  pop(heap: number): number {
    const { edges, keys } = this;
    const base = this.start[heap];
    const top = edges[base];
    const size = --this.size[heap];
    const edge = edges[base + size];
    const key = keys[base + size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.isWorse(base + child + 1, edges[base + child], keys[base + child])) child++;
      if (!this.isWorse(base + child, edge, key)) break;
      this.put(base + at, edges[base + child], keys[base + child]);
      at = child;
    }
    this.put(base + at, edge, key);
    return top;
  }

  private isWorse(slot: number, edge: number, key: number): boolean {
    return this.keys[slot] > key || (this.keys[slot] === key && this.edges[slot] > edge);
  }

  private put(slot: number, edge: number, key: number): void {
    this.edges[slot] = edge;
    this.keys[slot] = key;
  }
}
