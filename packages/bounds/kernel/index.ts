// The inner loops of the pattern LP, in AssemblyScript. As JavaScript they took V8 longer to optimise than a short run has.
// An instance serves one ring, and allocates only in `beginRing` and in the one other `begin` that follows it.
import { admsOf, count, nodes, ratioOf, resetPool, segmentDuals, tableOf } from "./set-pool";
import { resetSearch } from "./set-search";
import { size } from "./tables";

export { beginPricing, hasNode, nextSet, openBranches, openRoot } from "./branches";
export { mixtureAddress } from "./mixture";
export { addSet, bestLag, normalise, reprice, sweep, wake } from "./set-pool";
export { explore } from "./set-search";
export { setSmoothing } from "./smoothed-loading";
export { beginRing } from "./tables";
export { takeWork, workDone } from "./work";

export function beginPool(capacity: i32): void {
  resetPool(capacity);
  resetSearch();
}

export function setCount(): i32 {
  return count;
}

export function setRatio(set: i32): f64 {
  return ratioOf[set];
}

export function setTable(set: i32): i32 {
  return tableOf[set];
}

export function setSize(set: i32): i32 {
  return admsOf[set];
}

export function setSegmentDual(set: i32, place: i32, dual: f64): void {
  segmentDuals[set * size + place] = dual;
}

export function setNode(set: i32, place: i32): i32 {
  return nodes[set * size + place];
}
