/** Seeded random numbers (xorshift), so that the same plan and seed give the same rota. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1) | 1;
  }

  /** From 0 up to 1. */
  fraction(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    this.state = state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  /** The numbers below `count`, shuffled. */
  order(count: number): number[] {
    const order: number[] = [];
    for (let item = 0; item < count; item++) {
      const at = this.below(item + 1);
      order.push(order[at] ?? item);
      order[at] = item;
    }
    return order;
  }
}
