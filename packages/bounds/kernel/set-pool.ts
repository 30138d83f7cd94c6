// The node sets whose ratio of dual value to cost is near the highest, each with its own segment duals.
// A set's lag is sharpness × (level − its ratio), and its weight is exp(−lag).
import { addToMixture, clearMixture, resetMixture } from "./mixture";
import { maxWidth, overload, resetLoading, setSmoothing, smoothedValue } from "./smoothed-loading";
import { layerCost, positive, size, slotsOf, tableCount } from "./tables";
import { addWork } from "./work";

/** A set that lags by more has no weight, and is left alone for some rounds. */
const IDLE_LAG: f64 = 4;
const IDLE_ROUNDS_PER_LAG: f64 = 3;
const MAX_IDLE_ROUNDS: f64 = 12;
/** A set that lags by more leaves a pool that is filling up. */
const DROP_LAG: f64 = 16;
/** Below this lag, weights grow linearly, so that one set does not drown all others. */
const LINEAR_LAG: f64 = -4;
/** A set whose segments are overloaded is overrated, and lags by this much more for each squared overload. */
const OVERLOAD_LAG: f64 = 10;
const SETTLING_STEPS = 10;
/** The duals move about as far between two calls of `reprice` as in this many sweeps. */
const ROUNDS_PER_REPRICING = 13;

/** Sets are numbered from 0 up to `count`. Number `count` itself is where a new one is tried. */
export let count: i32 = 0;
export let capacity: i32 = 0;
/** `[set * size + place]`: the nodes in ring order, and the dual of the segment after each. */
export let nodes = new StaticArray<u8>(0);
export let segmentDuals = new StaticArray<f64>(0);
/** By set. */
export let admsOf = new StaticArray<i32>(0);
export let tableOf = new StaticArray<i32>(0);
export let ratioOf = new StaticArray<f64>(0);
/** A set's hash is the exclusive or of the `keys` of its nodes, and of `keys[size + table]`. */
export let hashOf = new StaticArray<i32>(0);
export let keys = new StaticArray<i32>(0);
/** By size: the set with the highest ratio in the last sweep or since, and that ratio, which is 0 if there is no set. */
export let bestOfSize = new StaticArray<i32>(0);
export let bestRatioOfSize = new StaticArray<f64>(0);

let round: i32 = 0;
let leastLag: f64 = 0;
let seed: u32 = 1;
/** By hash: the last round in which such a set was in the pool or was tried, or 0. */
let seenAt = new StaticArray<i32>(0);
/** Laid out as `segmentDuals`: the direction of the last step. */
let direction = new StaticArray<f64>(0);
let stepSize = new StaticArray<f64>(0);
let idleUntil = new StaticArray<i32>(0);
let bestDuals = new StaticArray<f64>(0);

/** A whole number below `end`, from a linear congruential generator. */
export function randomBelow(end: i32): i32 {
  seed = seed * 1664525 + 1013904223;
  return i32((u64(seed) * u64(end)) >> 32);
}

export function resetPool(sets: i32): void {
  resetLoading();
  resetMixture();
  capacity = sets;
  round = 1;
  nodes = new StaticArray<u8>(sets * size);
  segmentDuals = new StaticArray<f64>(sets * size);
  direction = new StaticArray<f64>(sets * size);
  admsOf = new StaticArray<i32>(sets);
  tableOf = new StaticArray<i32>(sets);
  ratioOf = new StaticArray<f64>(sets);
  hashOf = new StaticArray<i32>(sets);
  stepSize = new StaticArray<f64>(sets);
  idleUntil = new StaticArray<i32>(sets);
  bestOfSize = new StaticArray<i32>(size + 2);
  bestRatioOfSize = new StaticArray<f64>(size + 2);
  bestDuals = new StaticArray<f64>(size);
  seenAt = new StaticArray<i32>(32 << (32 - clz(sets)));
  keys = new StaticArray<i32>(size + tableCount);
  for (let k = 0; k < keys.length; k++) keys[k] = randomBelow(seenAt.length);
}

/** Whether a set with this hash was in the pool or was tried in the last `rounds`. */
export function seenWithin(hash: i32, rounds: i32): bool {
  return seenAt[hash] > max(0, round - rounds);
}

/** Gives the new set, whose nodes are written, its table and its size. Returns its hash. */
export function describe(table: i32, adms: i32): i32 {
  let hash = keys[size + table];
  for (let i = 0; i < adms; i++) hash ^= keys[nodes[count * size + i]];
  tableOf[count] = table;
  admsOf[count] = adms;
  hashOf[count] = hash;
  return hash;
}

function smoothedRatio(set: i32): f64 {
  const adms = admsOf[set];
  addWork(adms * (adms + 3) + 10);
  return smoothedValue(tableOf[set], nodes, segmentDuals, set * size, adms) / layerCost(tableOf[set], adms);
}

/** The cost of a set for each slot, which is the scale of its segment duals. */
function slotCost(set: i32): f64 {
  return layerCost(tableOf[set], admsOf[set]) / slotsOf(tableOf[set]);
}

/** Notes a set if it is the best of its size so far, and says whether it is. */
function rankInSize(set: i32): bool {
  const adms = admsOf[set];
  if (ratioOf[set] <= bestRatioOfSize[adms]) return false;
  bestRatioOfSize[adms] = ratioOf[set];
  bestOfSize[adms] = set;
  return true;
}

/** Lowers a set's ratio by subgradient steps on its segment duals. False as soon as it is below `least`. */
function settle(set: i32, least: f64): bool {
  const at = set * size;
  const adms = admsOf[set];
  let best: f64 = Infinity;
  let scale = slotCost(set);
  seenAt[hashOf[set]] = round;
  for (let step = 0; step < SETTLING_STEPS; step++) {
    const ratio = smoothedRatio(set);
    ratioOf[set] = ratio;
    if (ratio < least) return false;
    const better = ratio < best;
    if (better) best = ratio;
    else scale *= 0.7;
    let norm: f64 = 1e-9;
    for (let i = 0; i < adms; i++) {
      if (better) bestDuals[i] = segmentDuals[at + i];
      direction[at + i] = overload[i] + (step > 0 ? 0.5 * direction[at + i] : 0);
      norm += direction[at + i] * direction[at + i];
    }
    if (norm < 1e-3) break;
    const length = scale * min((least > 0 ? ratio - least + 0.01 : 0.2 * ratio) / norm, 0.3);
    for (let i = at; i < at + adms; i++) segmentDuals[i] = positive(segmentDuals[i] + length * direction[i]);
  }
  for (let i = 0; i < adms; i++) {
    segmentDuals[at + i] = bestDuals[i];
    direction[at + i] = 0;
  }
  ratioOf[set] = best;
  return true;
}

/** Keeps the new set unless its ratio is below `least`. */
export function admit(least: f64): bool {
  if (!settle(count, least)) return false;
  stepSize[count] = 0.3 * maxWidth;
  rankInSize(count);
  idleUntil[count++] = 0;
  return true;
}

/** Rates every set at duals that may be far from the last, without smoothing. A pool that is filling up loses its worst. */
export function reprice(least: f64): void {
  setSmoothing(0, 0);
  round += ROUNDS_PER_REPRICING;
  bestRatioOfSize.fill(0);
  let sum: f64 = 0;
  for (let set = 0; set < count; set++) sum += ratioOf[set];
  const dropped = 10 * count > 8 * capacity ? sum / f64(count) : -Infinity;
  for (let set = 0; set < count; set++) {
    const before = ratioOf[set];
    settle(set, least);
    const leading = rankInSize(set);
    if (max(before, ratioOf[set]) < dropped && admsOf[set] > 2 && !leading) remove(set--);
  }
}

/** Adds the set whose nodes are the bits of two words, whatever its ratio. In a full pool it takes the place of the worst. */
export function addSet(table: i32, low: u32, high: u32): void {
  if (count === capacity) {
    let worst = 0;
    for (let set = 1; set < count; set++) if (ratioOf[set] < ratioOf[worst]) worst = set;
    remove(worst);
  }
  let adms = 0;
  for (let bits = (u64(high) << 32) | u64(low); bits !== 0; bits &= bits - 1) {
    nodes[count * size + adms] = u8(ctz(bits));
    segmentDuals[count * size + adms++] = 0;
  }
  describe(table, adms);
  admit(0);
}

/** Divides the segment duals by the highest ratio, and returns that. */
export function normalise(): f64 {
  let highest: f64 = 1e-9;
  for (let set = 0; set < count; set++) highest = max(highest, ratioOf[set]);
  for (let at = 0; at < count * size; at++) segmentDuals[at] /= highest;
  return highest;
}

/** Updates a set's ratio, takes a gradient step that grows while the direction holds, and returns Σ overload². */
function descend(set: i32): f64 {
  const at = set * size;
  const adms = admsOf[set];
  ratioOf[set] = smoothedRatio(set);
  let agreement: f64 = 0;
  let norm: f64 = 1e-9;
  for (let i = 0; i < adms; i++) {
    agreement += overload[i] * direction[at + i];
    norm += overload[i] * overload[i];
    direction[at + i] = overload[i];
  }
  const step = min(stepSize[set] * (agreement < 0 ? 0.5 : 1.2), min(0.3 * slotCost(set), maxWidth / sqrt(norm)));
  stepSize[set] = step;
  for (let i = 0; i < adms; i++) segmentDuals[at + i] = positive(segmentDuals[at + i] + step * overload[i]);
  return norm;
}

/**
 * Weighs the sets at the tables' duals, and moves the segment duals of each one step towards their optimum. The mixture
 * becomes the sum of their patterns, each times its weight over its cost. Returns Σ weights.
 */
export function sweep(sharpness: f64, level: f64): f64 {
  const dropLag = 10 * count > 9 * capacity ? DROP_LAG / 3 : 10 * count > 3 * capacity ? DROP_LAG : Infinity;
  let totalWeight: f64 = 0;
  leastLag = Infinity;
  round++;
  clearMixture();
  bestRatioOfSize.fill(0);
  for (let set = 0; set < count; set++) {
    seenAt[hashOf[set]] = round;
    if (idleUntil[set] > round) {
      rankInSize(set);
      continue;
    }
    const adms = admsOf[set];
    const squaredOverload = descend(set);
    const ownLag = sharpness * (level - ratioOf[set]);
    const lag = ownLag + OVERLOAD_LAG * squaredOverload;
    ratioOf[set] = level - lag / sharpness;
    leastLag = min(leastLag, lag);
    const leading = rankInSize(set);
    if (ownLag < IDLE_LAG) {
      const weight = Math.exp(-max(lag, LINEAR_LAG)) * (1 + positive(LINEAR_LAG - lag));
      totalWeight += weight;
      addToMixture(tableOf[set], nodes, set * size, adms, weight / layerCost(tableOf[set], adms));
      addWork((adms * adms) >> 2);
    } else if (ownLag > dropLag && adms > 2 && !leading) remove(set--);
    else idleUntil[set] = round + i32(min(MAX_IDLE_ROUNDS, 1 + (ownLag - IDLE_LAG) * IDLE_ROUNDS_PER_LAG));
  }
  addWork(count);
  return totalWeight;
}

/** The least lag in the last `sweep`. */
export function bestLag(): f64 {
  return leastLag;
}

/** Has the next `sweep` weigh every set. */
export function wake(): void {
  for (let set = 0; set < count; set++) idleUntil[set] = 0;
}

function remove(set: i32): void {
  count--;
  for (let i = 0; i < admsOf[count]; i++) {
    nodes[set * size + i] = nodes[count * size + i];
    segmentDuals[set * size + i] = segmentDuals[count * size + i];
    direction[set * size + i] = direction[count * size + i];
  }
  admsOf[set] = admsOf[count];
  tableOf[set] = tableOf[count];
  ratioOf[set] = ratioOf[count];
  hashOf[set] = hashOf[count];
  stepSize[set] = stepSize[count];
  idleUntil[set] = idleUntil[count];
}
