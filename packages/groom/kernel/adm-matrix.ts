// Which nodes have an ADM on which layers.
import { assign, contains, flip, lowest, nth } from "./bit-sets";
import { firstUser, legGroup, users } from "./legs";
import {
  circuits,
  endA,
  endB,
  fibres,
  firstOfPair,
  firstPath,
  groups,
  hubs,
  layerFilter,
  layers,
  layerWords,
  neighbours,
  nextOfPair,
  nodeWords,
  ownGroups,
  pairIndex,
  pathWords,
  routes,
  size,
  totalWeight,
  weight,
} from "./paths";
import { below } from "./random";

/** How many ADMs there are, fixed ones aside; they are the first of `admList`. */
export let admCount: i32 = 0;
export let admList = new StaticArray<i32>(0);
/** The weight of those ADMs and of the wavelengths that they are on. */
export let equipmentWeight: f64 = 0;
/** Own groups that have no route, direct or through a hub, and the weight of their circuits. */
export let uncovered: i32 = 0;
export let uncoveredWeight: f64 = 0;
/** By group: how many layers have ADMs at both of its ends. */
export let cover = new StaticArray<i32>(0);
/** With hubs, by own group: the hubs for which both legs have a layer, and one more if the group has a layer itself. */
export let reach = new StaticArray<i32>(0);
/** The set of paths whose groups have more than one place. */
export let movable = new StaticArray<u64>(0);
/** By layer: how many ADMs it has, and the set of their nodes. */
export let admsOn = new StaticArray<i32>(0);
export let nodeSet = new StaticArray<u64>(0);
/** By layer: the set of the first paths of the groups that have both ends there. */
export let pathsWithin = new StaticArray<u64>(0);
/** By layer: the weight of one ADM. */
export let admWeight = new StaticArray<f64>(0);
/** By ADM: whether it must stay as it is, there or not. */
export let locked = new StaticArray<bool>(0);

/** By node: the set of layers on which it has an ADM. */
let layerSet = new StaticArray<u64>(0);
/** By ADM: its place in `admList`. */
let position = new StaticArray<i32>(0);
let wavelengthWeight: f64 = 0;
let nodeBits: i32 = 0;

export function resetAdms(weightOfWavelength: f64): void {
  nodeBits = 32 - clz(size - 1);
  admCount = 0;
  equipmentWeight = 0;
  uncovered = ownGroups;
  uncoveredWeight = totalWeight;
  wavelengthWeight = weightOfWavelength;
  admList = new StaticArray<i32>(layers * size);
  position = new StaticArray<i32>(layers << nodeBits);
  locked = new StaticArray<bool>(layers << nodeBits);
  cover = new StaticArray<i32>(groups);
  reach = new StaticArray<i32>(ownGroups);
  admsOn = new StaticArray<i32>(layers);
  nodeSet = new StaticArray<u64>(layers * nodeWords);
  layerSet = new StaticArray<u64>(size * layerWords);
  admWeight = new StaticArray<f64>(layers);
  pathsWithin = new StaticArray<u64>(layers * pathWords);
  movable = new StaticArray<u64>(pathWords);
  for (let group = 0; group < groups; group++) {
    for (let route = 0; routes[group] > 1 && route < routes[group]; route++) flip(movable, 0, firstPath[group] + route);
  }
}

/** The number of the ADM, there or not, that a node has on a layer. */
export function admAt(layer: i32, node: i32): i32 {
  return (layer << nodeBits) | node;
}

export function layerOfAdm(adm: i32): i32 {
  return adm >> nodeBits;
}

export function nodeOfAdm(adm: i32): i32 {
  return adm & ((1 << nodeBits) - 1);
}

export function hasAdm(layer: i32, node: i32): bool {
  return contains(nodeSet, layer * nodeWords, node);
}

export function lockAll(): void {
  locked.fill(true);
}

export function unlock(layer: i32, node: i32): void {
  locked[admAt(layer, node)] = false;
}

/** Adds a permanent ADM. It is neither listed nor counted. */
export function fixAdm(layer: i32, node: i32): void {
  toggle(layer, node);
  admCount--;
  equipmentWeight -= admWeight[layer];
  locked[admAt(layer, node)] = true;
}

/** Sets the weight of each ADM of a layer that has no fixed ones. */
export function setAdmWeight(layer: i32, each: f64): void {
  equipmentWeight += (each - admWeight[layer]) * f64(admsOn[layer]);
  admWeight[layer] = each;
}

/** Adds an ADM, or takes it away. */
export function toggle(layer: i32, node: i32): void {
  const adm = admAt(layer, node);
  const change = hasAdm(layer, node) ? -1 : 1;
  if (change > 0) {
    position[adm] = admCount;
    admList[admCount++] = adm;
  } else {
    const last = admList[--admCount];
    admList[position[adm]] = last;
    position[last] = position[adm];
  }
  admsOn[layer] += change;
  equipmentWeight += f64(change) * admWeight[layer];
  if (wavelengthWeight > 0) weighWavelength(layer, change);
  flip(nodeSet, layer * nodeWords, node);
  flip(layerSet, node * layerWords, layer);

  const fibre = layer & (fibres - 1);
  const row = pairIndex(fibre, node, 0);
  const onChange = i32(change > 0);
  let groupsChanged = 0;
  let weightChanged: f64 = 0;
  for (let word = 0; word < nodeWords; word++) {
    let bits = nodeSet[layer * nodeWords + word] & neighbours[(fibre * size + node) * nodeWords + word];
    for (; bits; bits &= bits - 1) {
      let group = firstOfPair[row + lowest(word, bits)];
      do {
        const count = cover[group] + change;
        cover[group] = count;
        assign(movable, 0, firstPath[group], count + 2 * routes[group] > 3);
        flip(pathsWithin, layer * pathWords, firstPath[group]);
        const changed = i32(count === onChange);
        groupsChanged += changed;
        weightChanged += f64(changed * circuits[group]) * weight[group];
        if (hubs > 0 && changed) changeCover(group, change);
        group = nextOfPair[2 * group + fibre];
      } while (group >= 0);
    }
  }
  if (hubs > 0) return;
  uncovered -= change * groupsChanged;
  uncoveredWeight -= f64(change) * weightChanged;
}

/** Counts a wavelength that has gained its first ADM, or lost its last. */
function weighWavelength(layer: i32, change: i32): void {
  const onWavelength = admsOn[layer] + (fibres > 1 ? admsOn[layer ^ 1] : 0);
  if (onWavelength === i32(change > 0)) equipmentWeight += f64(change) * wavelengthWeight;
}

/** With hubs: a group has gained its first layer, or lost its last. */
function changeCover(group: i32, change: i32): void {
  if (group < ownGroups) changeReach(group, change);
  for (let k = firstUser[group]; k < firstUser[group + 1]; k++) {
    if (cover[legGroup[users[k] ^ 1]] > 0) changeReach((users[k] >> 1) / hubs, change);
  }
}

function changeReach(group: i32, change: i32): void {
  reach[group] += change;
  if (reach[group] !== i32(change > 0)) return;
  uncovered -= change;
  uncoveredWeight -= f64(change * circuits[group]) * weight[group];
}

/** Call this when the groups' weights have changed. */
export function recountUncovered(): void {
  const options = hubs > 0 ? reach : cover;
  uncoveredWeight = 0;
  for (let group = 0; group < ownGroups; group++) {
    if (options[group] === 0) uncoveredWeight += f64(circuits[group]) * weight[group];
  }
}

/** One word of the set of layers that are on the fibre of a group's path and have ADMs at both of its ends. */
export function layersFor(group: i32, path: i32, word: i32): u64 {
  return layerSet[endA[group] * layerWords + word] & layerSet[endB[group] * layerWords + word] & layerFilter[path];
}

function layersWithout(node: i32, without: i32, word: i32): u64 {
  return layerSet[node * layerWords + word] & ~layerSet[without * layerWords + word];
}

/** A random layer that has an ADM at `node` but none at `without`, among those that `filter` lets through; or -1. */
export function pickLayer(node: i32, without: i32, filter: u64): i32 {
  let count = 0;
  for (let word = 0; word < layerWords; word++) count += i32(popcnt(layersWithout(node, without, word) & filter));
  let skip = below(count);
  for (let word = 0; word < layerWords; word++) {
    const bits = layersWithout(node, without, word) & filter;
    if (skip < i32(popcnt(bits))) return nth(word, bits, skip);
    skip -= i32(popcnt(bits));
  }
  return -1;
}

/** The wavelengths in use. If the fibres are `independent`, each one's layers will be numbered without gaps. */
export function countWavelengths(independent: bool): i32 {
  let first = 0;
  let second = 0;
  let either = 0;
  for (let layer = 0; layer < layers; layer += fibres) {
    const onFirst = admsOn[layer] > 0;
    const onSecond = admsOn[layer + fibres - 1] > 0;
    first += i32(onFirst);
    second += i32(onSecond);
    either += i32(onFirst || onSecond);
  }
  return independent ? max(first, second) : either;
}
