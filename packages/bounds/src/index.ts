export type { BoundRule } from "./bound-rule.ts";
export { bestBound, countingBounds } from "./counting-bounds.ts";
export { findObstacle } from "./find-obstacle.ts";
export { BOUND_RULES } from "./rules/index.ts";
