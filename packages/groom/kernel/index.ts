// The kernel of the `adm-sets` strategy. src/search/adm-sets/kernel.ts lists these exports, in the order of their use.
import { hasAdm, resetAdms, toggle } from "./adm-matrix";
import { resetMoves } from "./adm-moves";
import { resetWeights } from "./dynamic-weights";
import { resetChains } from "./ejection-chains";
import { indexLegs, resetLegs } from "./legs";
import { resetLines } from "./line-choice";
import { commit, put, resetLoading } from "./loading";
import { resetEstimate } from "./move-estimate";
import { endA, endB, firstPath, indexPaths, setGroupCounts, setRing } from "./paths";
import { seedRandom } from "./random";
import { resetQueue } from "./repair-queue";
import { resetShortfall } from "./shortfall";
import { resetSnapshot } from "./snapshot";
import { resetSpanLoads } from "./span-loads";
import { resetSwitching } from "./switching";

export { fixAdm, lockAll, unlock } from "./adm-matrix";
export { anneal, countedAdms, lowerRecord, setRecord, startAnnealing } from "./annealer";
export { setDetour } from "./legs";
export { defineLine } from "./line-choice";
export { switchAt } from "./loading";
export { addRoute, setGroup } from "./paths";
export { dropSnapshot, snapshotAddress, snapshotLength } from "./snapshot";
export { loadArc } from "./span-loads";

/** Frees all memory of the last round. */
export function beginRing(
  seed: i32,
  size: i32,
  slots: i32,
  spans: i32,
  cliques: i32,
  fibres: i32,
  wavelengths: i32,
): void {
  heap.reset();
  seedRandom(seed);
  setRing(size, slots, spans, cliques, fibres, wavelengths);
}

export function beginGroups(groups: i32, ownGroups: i32, hubs: i32): void {
  setGroupCounts(groups, ownGroups, hubs);
  resetLegs();
}

/** Makes an empty loading, with no ADMs. */
export function beginLoading(circuits: i32, lines: i32, wavelengthWeight: f64): void {
  indexPaths();
  indexLegs();
  resetSpanLoads();
  resetAdms(wavelengthWeight);
  resetLoading();
  resetLines(lines);
  resetQueue();
  resetChains();
  resetSwitching();
  resetShortfall();
  resetMoves();
  resetEstimate();
  resetWeights();
  resetSnapshot(circuits);
}

/** Puts one leg on a layer that has room for it, with the ADMs that it needs. */
export function loadLeg(layer: i32, group: i32, route: i32): void {
  if (!hasAdm(layer, endA[group])) toggle(layer, endA[group]);
  if (!hasAdm(layer, endB[group])) toggle(layer, endB[group]);
  put(layer, firstPath[group] + route, 1);
  commit();
}
