/** Numbers triples of integers in the order of meeting, from 0. Open addressing, with clearing in constant time. */
export class Interner {
  count = 0;
  /** Entry `i` is at `3 * i`. */
  keys = new Int32Array(3 * 256);
  private slots = new Int32Array(2 * 1024);
  private stamp = 1;

  clear(): void {
    this.count = 0;
    this.stamp++;
  }

  /** -1 for a new triple where `mayAdd` is false. */
  of(a: number, b: number, c: number, mayAdd: boolean = true): number {
    const { slots, keys, stamp } = this;
    const mask = slots.length - 2;
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    let slot = (mixed ^ (mixed >>> 15)) & mask;
    for (; slots[slot] === stamp; slot = (slot + 2) & mask) {
      const id = slots[slot + 1];
      if (keys[3 * id] === a && keys[3 * id + 1] === b && keys[3 * id + 2] === c) return id;
    }
    if (!mayAdd) return -1;
    const id = this.count++;
    slots[slot] = stamp;
    slots[slot + 1] = id;
    keys[3 * id] = a;
    keys[3 * id + 1] = b;
    keys[3 * id + 2] = c;
    if (3 * this.count === keys.length) this.grow();
    return id;
  }

  private grow(): void {
    const { keys, count } = this;
    this.keys = new Int32Array(2 * keys.length);
    this.slots = new Int32Array(2 * this.slots.length);
    this.count = 0;
    for (let at = 0; at < 3 * count; at += 3) this.of(keys[at], keys[at + 1], keys[at + 2]);
  }
}
