// A ring loading: the circuits on each path of each layer. No span is overloaded, and no slots are chosen.
import { admAt } from "./adm-matrix";
import { assign, flip } from "./bit-sets";
import { legGroup } from "./legs";
import {
  circuits,
  endA,
  endB,
  firstPath,
  groupOf,
  groups,
  hubs,
  layers,
  ownGroups,
  paths,
  pathWords,
  spanWords,
  totalWeight,
  weight,
  width,
} from "./paths";
import { loadPath } from "./span-loads";

/** A count of basic operations, which stands in for time. */
export let work: i32 = 0;
/** By `layer * paths + path`: circuits. */
export let carried = new StaticArray<u16>(0);
/** By layer: the set of paths that carry any. */
export let pathsOn = new StaticArray<u64>(0);
/** By ADM: the circuits that end there. */
export let ends = new StaticArray<i32>(0);
/** By group: circuits that have no layer. */
export let unplaced = new StaticArray<i32>(0);
export let unplacedWeight: f64 = 0;
/** The set of the first paths of the groups that have any. */
export let incomplete = new StaticArray<u64>(0);
/** By detour: the circuits that take it. Each counts as two legs, placed or not. */
export let switched = new StaticArray<i32>(0);
export let switchedSlots: i32 = 0;
/** How much of the log is in use: a point that `undo` can return to. */
export let undoEnd: i32 = 0;

/** Layer, path and change for each `put` since `commit`; -1, detour and change for each `switchAt`. */
let undoLog = new StaticArray<i32>(0);

export function resetLoading(): void {
  carried = new StaticArray<u16>(layers * paths);
  pathsOn = new StaticArray<u64>(layers * pathWords);
  ends = new StaticArray<i32>(admAt(layers, 0));
  unplaced = circuits.slice<StaticArray<i32>>();
  unplacedWeight = totalWeight;
  incomplete = new StaticArray<u64>(pathWords);
  for (let group = 0; group < ownGroups; group++) flip(incomplete, 0, firstPath[group]);
  switched = new StaticArray<i32>(ownGroups * hubs);
  switchedSlots = 0;
  undoLog = new StaticArray<i32>(3 * 1024);
  undoEnd = 0;
}

export function addWork(operations: i32): void {
  work += operations;
}

export function circuitsOn(layer: i32, path: i32): i32 {
  return i32(carried[layer * paths + path]);
}

/** Puts unplaced circuits on a layer, or with a negative `change` takes them off. */
export function put(layer: i32, path: i32, change: i32): void {
  if (undoEnd === undoLog.length) undoLog = undoLog.concat<StaticArray<i32>>(undoLog);
  undoLog[undoEnd] = layer;
  undoLog[undoEnd + 1] = path;
  undoLog[undoEnd + 2] = change;
  undoEnd += 3;
  apply(layer, path, change);
}

/** Turns unplaced circuits into pairs of unplaced legs, or with a negative `change` turns them back. */
export function switchAt(detour: i32, change: i32): void {
  put(-1, detour, change);
}

/** Call this when the groups' weights have changed. */
export function recountUnplaced(): void {
  unplacedWeight = 0;
  for (let group = 0; group < groups; group++) unplacedWeight += f64(unplaced[group]) * weight[group];
}

/** Makes the changes so far final. */
export function commit(): void {
  undoEnd = 0;
}

export function undo(mark: i32): void {
  for (let at = undoEnd - 3; at >= mark; at -= 3) apply(undoLog[at], undoLog[at + 1], -undoLog[at + 2]);
  undoEnd = mark;
}

function apply(layer: i32, path: i32, change: i32): void {
  work += 3 + spanWords;
  if (layer < 0) {
    applySwitching(path, change);
    return;
  }
  const group = groupOf[path];
  const count = circuitsOn(layer, path) + change;
  carried[layer * paths + path] = u16(count);
  assign(pathsOn, layer * pathWords, path, count > 0);
  loadPath(layer, path, change * width[group]);
  ends[admAt(layer, endA[group])] += change;
  ends[admAt(layer, endB[group])] += change;
  takeUnplaced(group, change);
}

function applySwitching(detour: i32, change: i32): void {
  const group = detour / hubs;
  switched[detour] += change;
  switchedSlots += change * width[group];
  takeUnplaced(group, change);
  takeUnplaced(legGroup[2 * detour], -change);
  takeUnplaced(legGroup[2 * detour + 1], -change);
}

function takeUnplaced(group: i32, change: i32): void {
  const left = unplaced[group] - change;
  unplaced[group] = left;
  unplacedWeight -= f64(change) * weight[group];
  assign(incomplete, 0, firstPath[group], left > 0);
}
