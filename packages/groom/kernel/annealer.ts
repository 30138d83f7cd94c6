// Simulated annealing over where the ADMs are, and over the line of each wavelength. Circuits that do not fit stay
// unplaced, at a penalty that adjusts itself so that the weight of the equipment stays just below a target.
import {
  admCount,
  admsOn,
  countWavelengths,
  equipmentWeight,
  hasAdm,
  layerOfAdm,
  locked,
  nodeOfAdm,
  toggle,
  uncovered,
  uncoveredWeight,
} from "./adm-matrix";
import { drawMove, move, moveSize } from "./adm-moves";
import { updateWeights } from "./dynamic-weights";
import { lineOf, lines, setLine, shrinkLines, unload } from "./line-choice";
import { addWork, commit, switchedSlots, undo, unplacedWeight, work } from "./loading";
import { estimateMove } from "./move-estimate";
import { hubs, pathWords, size, totalWeight } from "./paths";
import { below, exponential } from "./random";
import { repair } from "./repair";
import { clearQueue, ejectAt, enqueueAll, enqueueWithin } from "./repair-queue";
import { listShortfall, shortfallSize } from "./shortfall";
import { takeSnapshot } from "./snapshot";
import { reconsider, repairWithHubs } from "./switching";

/** The percentage of moves that change a wavelength's line, where there is a choice. */
const LINE_MOVES = 4;
/** What a group whose ends share no layer costs beyond its circuits, where an ADM is 1. */
const UNCOVERED_COST: f64 = 0.08;
/** A move is tried unless its estimate is this far above what would be accepted. Less would lose the rare moves that surprise. */
const ESTIMATE_MARGIN: f64 = 0.7;
/** The groups' weights are updated after this many moves for each ADM. */
const SWEEPS_PER_UPDATE = 10;
/** After an accepted move all unplaced circuits get another try: always with up to this many groups, else less often. */
const FULL_REPAIR_GROUPS = 12;
/** A large ring sets records faster than they can be saved. Beyond this credit, saving gets one part in so many of the work. */
const SNAPSHOT_CREDIT = 20_000;
const SNAPSHOT_PAUSE = 10;
const MAX_PENALTY: f64 = 3;
const ROUNDING: f64 = 1e-7;

let maxAdms: i32 = 0;
let switchingWeight: f64 = 0;
let independentFibres = false;
let penalty: f64 = 0;
let minPenalty: f64 = 0;
/** The least weight that has carried everything. */
let least: f64 = Infinity;
/** A loading that carries everything is saved if its weight, with `tieWeight` for each wavelength, is below this. */
let record: f64 = Infinity;
let tieWeight: f64 = 0;
/** The work that is to pass before the next snapshot, counted from the start of this call of `anneal`. */
let snapshotDebt: i32 = 0;
let movesSinceUpdate: i32 = 0;

/** Call this once the circuits are where they start. `admLimit` is for one layer. */
export function startAnnealing(admLimit: i32, weightOfSwitching: f64, independent: bool, weightOfTies: f64): void {
  maxAdms = admLimit;
  switchingWeight = weightOfSwitching;
  independentFibres = independent;
  tieWeight = weightOfTies;
  least = Infinity;
  snapshotDebt = 0;
  movesSinceUpdate = 0;
  record = Infinity;
  shrinkLines();
  penalty = min(MAX_PENALTY, (2 * f64(max(admCount, size))) / totalWeight);
  minPenalty = penalty / 20;
  clearQueue();
  enqueueAll();
  repairQueued(Infinity);
  accept();
}

/** The ADMs that are not fixed. */
export function countedAdms(): i32 {
  return admCount;
}

export function setRecord(weight: f64): void {
  record = weight;
}

export function lowerRecord(weight: f64): void {
  record = min(record, weight);
}

/**
 * Tries moves until `maxWork` is done or `maxMoves` are tried, and returns how many it tried. With each move the penalty
 * changes by the share `step`. It rises if the weight is below the target and at least the share `leftOut` of the traffic
 * is unplaced. The target is `margin` below the least weight that has carried everything, or below a higher `floor`.
 */
export function anneal(
  temperature: f64,
  floor: f64,
  margin: f64,
  leftOut: f64,
  step: f64,
  maxWork: i32,
  maxMoves: i32,
): i32 {
  snapshotDebt = max(0, snapshotDebt - work);
  addWork(-work);
  let moves = 0;
  for (; work < maxWork && moves < maxMoves; moves++) {
    const tooStrict = weightInUse() >= max(least, floor) - margin || unplacedWeight < leftOut * totalWeight - ROUNDING;
    penalty = max(minPenalty, min(MAX_PENALTY, penalty * (tooStrict ? 1 - step : 1 + step)));
    clearQueue();
    const accepted = lines > 1 && below(100) < LINE_MOVES ? changeLine(temperature) : moveAdms(temperature);
    if (accepted) accept();
    if (++movesSinceUpdate < SWEEPS_PER_UPDATE * max(admCount, size)) continue;
    movesSinceUpdate = 0;
    updateWeights();
  }
  saveIfRecord();
  return moves;
}

/** Without prices or hubs it is the number of ADMs. */
function weightInUse(): f64 {
  return equipmentWeight + switchingCost();
}

/** Makes a move final, and saves the loading if it sets a record. */
function accept(): void {
  if (hubs === 0 && below(shortfallSize) < FULL_REPAIR_GROUPS) {
    clearQueue();
    enqueueAll();
    repairQueued(Infinity);
  }
  commit();
  listShortfall();
  if (shortfallSize > 0) return;
  least = min(least, weightInUse());
  saveIfRecord();
}

function saveIfRecord(): void {
  if (shortfallSize > 0 || weightInUse() >= record || snapshotDebt > work + SNAPSHOT_CREDIT) return;
  const score = weightInUse() + tieWeight * f64(countWavelengths(independentFibres));
  if (score >= record) return;
  record = score - ROUNDING;
  const cost = takeSnapshot();
  addWork(cost);
  snapshotDebt += SNAPSHOT_PAUSE * cost;
}

function moveAdms(temperature: f64): bool {
  drawMove();
  addWork(4 + 3 * moveSize);
  if (moveSize === 0) return false;
  for (let k = 0; k < moveSize; k++) if (locked[move[k]]) return false;

  const rise = temperature * exponential();
  if (hubs === 0 && estimateMove(penalty) - ESTIMATE_MARGIN > rise) return false;
  const limit = limitFor(rise);
  addWork(8 * moveSize);
  toggleMove();
  let accepted = penalty * uncoveredWeight <= limit - admCost();
  for (let k = 0; k < moveSize; k++) if (admsOn[layerOfAdm(move[k])] > maxAdms) accepted = false;
  if (accepted) {
    queueAffected();
    if (repairWithin(limit)) return true;
    undo(0);
  }
  toggleMove();
  return false;
}

function toggleMove(): void {
  for (let k = 0; k < moveSize; k++) toggle(layerOfAdm(move[k]), nodeOfAdm(move[k]));
}

/** Ejects the circuits that have lost an ADM, and queues the unplaced ones that have both ends on a changed layer. */
function queueAffected(): void {
  for (let k = 0; k < moveSize; k++) {
    const layer = layerOfAdm(move[k]);
    if (!hasAdm(layer, nodeOfAdm(move[k]))) ejectAt(layer, nodeOfAdm(move[k]));
    enqueueWithin(layer);
  }
  addWork((moveSize * pathWords) >> 1);
  for (let k = 0; hubs > 0 && k < moveSize; k++) {
    if (hasAdm(layerOfAdm(move[k]), nodeOfAdm(move[k]))) reconsider(nodeOfAdm(move[k]));
  }
}

/** Gives a random wavelength the next smaller or larger line. */
function changeLine(temperature: f64): bool {
  const wavelength = below(lineOf.length);
  const before = lineOf[wavelength];
  const line = before + 2 * below(2) - 1;
  addWork(20);
  if (line < 0 || line >= lines) return false;
  const limit = limitFor(temperature * exponential());
  setLine(wavelength, line);
  unload(wavelength);
  enqueueAll();
  if (admCost() <= limit && repairWithin(limit)) return true;
  undo(0);
  setLine(wavelength, before);
  return false;
}

/** The highest cost to accept for the next state. The Metropolis rule allows a `rise` that is exponential, with the temperature as its mean. */
function limitFor(rise: f64): f64 {
  return admCost() + penalty * unplacedWeight + switchingCost() + rise + ROUNDING;
}

function repairWithin(limit: f64): bool {
  const room = limit - admCost();
  return repairQueued(room / penalty) && switchingCost() + penalty * unplacedWeight <= room;
}

function repairQueued(maxUnplaced: f64): bool {
  return hubs > 0 ? repairWithHubs(maxUnplaced) : repair(maxUnplaced);
}

function admCost(): f64 {
  return equipmentWeight + UNCOVERED_COST * f64(uncovered);
}

function switchingCost(): f64 {
  return f64(switchedSlots) * switchingWeight;
}
