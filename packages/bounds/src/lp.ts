export { type PatternBoundOptions, patternBound } from "./lp/pattern-bound.ts";
