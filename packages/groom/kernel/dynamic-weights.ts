// Constraint weighting (Morris, AAAI 1993), with smoothing: a group that stays unplaced grows heavier, until a move that
// places it pays. Paths keep the order of their first weights.
import { recountUncovered } from "./adm-matrix";
import { addWork, recountUnplaced, unplaced } from "./loading";
import { ownGroups, weight } from "./paths";

/** In one update: what an unplaced group gains, as a share of its first weight; and the share of its gains that any group loses. */
const INCREASE: f64 = 0.15;
const SMOOTHING: f64 = 0.015;

let firstWeight = new StaticArray<f64>(0);

export function resetWeights(): void {
  firstWeight = weight.slice<StaticArray<f64>>();
}

export function updateWeights(): void {
  for (let group = 0; group < ownGroups; group++) {
    const first = firstWeight[group];
    weight[group] += SMOOTHING * (first - weight[group]) + select<f64>(INCREASE * first, 0, unplaced[group] > 0);
  }
  recountUnplaced();
  recountUncovered();
  addWork(ownGroups >> 2);
}
