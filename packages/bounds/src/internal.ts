// What the exact method of @ring/groom builds on. It is no part of the public API, and may change in any release.
export { limitsAssumed } from "./counting/component-bounds.ts";
export { solverBound } from "./lp/pattern-bound.ts";
export type { NodeSet } from "./lp/patterns/prices.ts";
export { impossibleAdms, raiseBounds, worthSolving } from "./lp/raise-bounds.ts";
export { loadHighs } from "./lp/solver/load-highs.ts";
export { type Solver, solveMip } from "./lp/solver/mip.ts";
export { Program, type Term } from "./lp/solver/program.ts";
export { type Turn, takeTurns, type Work } from "./lp/solver/work.ts";
