import { type Circle, circleThrough } from "../circle.ts";
import { checkUniform, copies } from "./copies.ts";

/** One circle for each pair of nodes: there and back. */
export function* pairCircles(size: number): Generator<Circle> {
  for (let a = 0; a < size; a++) for (let b = a + 1; b < size; b++) yield circleThrough([a, b], size, 0);
}

/**
 * Zhang and Qiao's Algorithm I: the fewest circles for `count` connections from every node to every other one of a
 * unidirectional ring. There are `count`·N(N−1)/2, all full.
 * @throws RingError `invalid-option` or `too-large`.
 */
export function unidirectionalCircles(size: number, count = 1): Circle[] {
  checkUniform(size, count);
  return copies(pairCircles(size), count);
}
