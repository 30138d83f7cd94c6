import { type Circle, circleThrough } from "../circle.ts";
import { checkUniform, copies } from "./copies.ts";

/** Circles of three or four connections that hold every shortest arc of an odd ring once. */
export function* trapezoidCircles(size: number, fibre: number): Generator<Circle> {
  const longest = (size - 1) / 2;
  for (let node = 0; node < longest; node++) {
    const across = node + longest + 1;
    for (let stride = node; stride >= 1; stride--)
      yield circleThrough([node, node + longest - stride, across, node - stride], size, fibre);
    yield circleThrough([node, node + longest, across], size, fibre);
  }
}

/**
 * Zhang and Qiao's Algorithm V: the fewest circles for `count` connections from every node to every other one of a
 * bidirectional ring with an odd number of nodes. Each fibre has `count`·(N²−1)/8, all full; 0 is the clockwise one.
 * @throws RingError `invalid-option` or `too-large`.
 */
export function oddRingCircles(size: number, count = 1, fibre = 0): Circle[] {
  checkUniform(size, count, fibre, "odd");
  return copies(trapezoidCircles(size, fibre), count);
}
