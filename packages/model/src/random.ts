/** A small seeded generator (sfc32): the same seed gives the same numbers on every machine. */
export class Random {
  private readonly state = new Int32Array(4);

  /** Generators with the same `seed` and different `stream`s are independent. */
  constructor(seed: number, stream = 0) {
    this.state.set([seed, Math.floor(seed / 2 ** 32) ^ 0x9e3779b9, stream, 1]);
    for (let warmUp = 0; warmUp < 16; warmUp++) this.next();
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    const state = this.state;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    state[3]++;
    return (result >>> 0) / 4294967296;
  }

  /** A whole number from 0 up to, but not including, `end`. */
  below(end: number): number {
    return (this.next() * end) | 0;
  }

  /** Shuffles the first `length` items in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(items: List, length = items.length): List {
    for (let last = length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }
}
