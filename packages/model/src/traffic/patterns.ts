import type { Random } from "../random.ts";

/** A way of spreading circuits over the pairs of a ring. */
export interface Pattern {
  defaultCount: number;
  /** Returns the circuits between two positions on the ring. It is asked once for each pair, in a fixed order. */
  spread(size: number, count: number, random: Random): (from: number, to: number) => number;
}

/** The largest node of the gravity model is at most this many times the smallest. */
const WEIGHT_RANGE = 8;

function gravity(size: number, count: number, random: Random): (from: number, to: number) => number {
  // Whole weights and exact arithmetic keep the result the same on every JavaScript engine.
  const weights = Array.from({ length: size }, () =>
    Math.floor((100 * WEIGHT_RANGE) / (1 + random.next() * (WEIGHT_RANGE - 1))),
  );
  const sum = weights.reduce((total, weight) => total + weight, 0);
  const squares = weights.reduce((total, weight) => total + weight * weight, 0);
  const meanProduct = (sum * sum - squares) / (size * (size - 1));
  // Carrying each pair's rounding error to the next makes the mean exactly `count`.
  let owed = 0;
  let given = 0;
  return (from, to) => {
    owed += (count * weights[from] * weights[to]) / meanProduct;
    const circuits = Math.round(owed) - given;
    given += circuits;
    return circuits;
  };
}

/** The patterns by name. */
export const PATTERNS = {
  uniform: { defaultCount: 1, spread: (_size, count) => () => count },
  random: { defaultCount: 5, spread: (_size, count, random) => () => random.below(count + 1) },
  hub: { defaultCount: 4, spread: (_size, count) => (from, to) => (from === 0 || to === 0 ? count : 0) },
  gravity: { defaultCount: 3, spread: gravity },
} satisfies Record<string, Pattern>;
