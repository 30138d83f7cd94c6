export { type Circle, type Connection, endNodes } from "./circle.ts";
export type { CircleBuilder, CircleObjective } from "./circle-builder.ts";
export { CIRCLE_BUILDERS } from "./circle-builders.ts";
export { nonUniformCircles } from "./non-uniform/non-uniform-circles.ts";
export { evenRingCircles } from "./uniform/even-ring.ts";
export { oddRingCircles } from "./uniform/odd-ring.ts";
export { unidirectionalCircles } from "./uniform/unidirectional-ring.ts";
