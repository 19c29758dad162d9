/** A list of integers whose memory is used again. */
export class Ints {
  items = new Int32Array(1024);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(this.length + 1);
    this.items[this.length++] = value;
  }

  /** The items, with room for at least this many. */
  reserve(count: number): Int32Array {
    if (count <= this.items.length) return this.items;
    const larger = new Int32Array(Math.max(count, 2 * this.items.length));
    larger.set(this.items);
    return (this.items = larger);
  }

  /** This many items, all equal to `value`. */
  filled(count: number, value: number): Int32Array {
    return this.reserve(count).fill(value, 0, count);
  }

  get view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
