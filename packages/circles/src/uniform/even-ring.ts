import { type Circle, circleThrough } from "../circle.ts";
import { checkUniform, copies } from "./copies.ts";

/** Circles of strides s and N/2 − s in turn. They hold every arc that is shorter than half the ring once. */
export function* rectangleCircles(size: number, fibre: number): Generator<Circle> {
  const half = size / 2;
  for (let stride = 1; 2 * stride <= half; stride++) {
    // A square comes back to itself after a quarter turn.
    const turns = 2 * stride === half ? stride : half;
    for (let node = 0; node < turns; node++)
      yield circleThrough([node, node + stride, node + half, node + half + stride], size, fibre);
  }
}

/** One circle for each pair of opposite nodes. */
export function* diameterCircles(size: number, fibre: number): Generator<Circle> {
  for (let node = 0; node < size / 2; node++) yield circleThrough([node, node + size / 2], size, fibre);
}

/**
 * Zhang and Qiao's Algorithm IV: the fewest circles for `count` one-way connections from every node to every other one
 * of a bidirectional ring with an even number of nodes. The clockwise fibre, 0, has ⌈`count`·N²/8⌉, all full. Fibre 1
 * has the rest of the traffic between opposite nodes, and so may have one circle fewer.
 * @throws RingError `invalid-option` or `too-large`.
 */
export function evenRingCircles(size: number, count = 1, fibre = 0): Circle[] {
  checkUniform(size, count, fibre, "even");
  const diameters = copies(diameterCircles(size, fibre), count);
  const clockwise = Math.ceil(diameters.length / 2);
  const share = fibre === 0 ? diameters.slice(0, clockwise) : diameters.slice(clockwise);
  return copies(rectangleCircles(size, fibre), count).concat(share);
}

/**
 * Algorithm IV for duplex circuits. Both directions of a circuit take the same arc, so it takes two circuits between
 * opposite nodes to fill a circle, and an odd one has a circle to itself.
 */
export function duplexEvenRingCircles(size: number, count: number): Circle[] {
  const diameters = [...diameterCircles(size, 0)];
  const halves = diameters.map(({ connections }, node) => ({ fibre: 0, connections: [connections[node % 2]] }));
  return copies(rectangleCircles(size, 0), count).concat(copies(diameters, count >> 1), copies(halves, count % 2));
}
