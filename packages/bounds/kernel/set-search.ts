// Local search for node sets that belong in the pool.
import {
  admit,
  admsOf,
  bestOfSize,
  bestRatioOfSize,
  capacity,
  count,
  describe,
  hashOf,
  keys,
  nodes,
  randomBelow,
  ratioOf,
  seenWithin,
  segmentDuals,
  tableOf,
} from "./set-pool";
import {
  admCost,
  FIELDS,
  layerCost,
  maxSize,
  nodeDual,
  pairGain,
  positive,
  rowOf,
  size,
  sizeDual,
  tableCount,
  upsr,
} from "./tables";
import { addWork, workDone } from "./work";

const ROUNDS_BEFORE_RETRY = 25;
const TOURNAMENT = 3;
/** The work is divided by this to give the part that goes to the best sets of each size. */
const BY_SIZE_DIVISOR = 4;
/** The neighbours tried: the best with a node dropped, the best with one added, and the best two with one swapped. */
const MOVES = 4;

/** By node, for the set in hand: whether it has the node, the sum of the span duals before it, and what it gains from it. */
let member = new StaticArray<bool>(0);
let potential = new StaticArray<f64>(0);
let marginal = new StaticArray<f64>(0);
let total: f64 = 0;
/** `[node * size + place in the set]`. */
let gains = new StaticArray<f64>(0);
/** By move: the nodes, or -1, and the Lagrangian bound on what the move gains. One more move changes only the table. */
const addedBy = new StaticArray<i32>(MOVES + 1).fill(-1);
const droppedBy = new StaticArray<i32>(MOVES + 1).fill(-1);
const scores = new StaticArray<f64>(MOVES);

export function resetSearch(): void {
  member = new StaticArray<bool>(size);
  potential = new StaticArray<f64>(size);
  marginal = new StaticArray<f64>(size);
  gains = new StaticArray<f64>(size * size);
}

/** Climbs from good sets of the pool for about this much work, and admits those whose ratio is at least `least`. */
export function explore(work: i32, least: f64): void {
  const end = workDone() + work;
  exploreBySize(work / BY_SIZE_DIVISOR, least);
  for (let from = -1; (from >= 0 || workDone() < end) && count + MOVES < capacity; ) {
    for (let left = from < 0 ? TOURNAMENT : 0; left > 0; left--) {
      const other = randomBelow(count);
      if (from < 0 || ratioOf[other] > ratioOf[from]) from = other;
    }
    rateNodes(from);
    chooseMoves(from, least, false);
    from = tryMoves(from, least, false);
  }
}

/** Tries the neighbours of the best set of some sizes, however poor, since a better set may be far in size from all good ones. */
function exploreBySize(work: i32, least: f64): void {
  for (const end = workDone() + work; workDone() < end && count + MOVES < capacity; ) {
    const first = 2 + randomBelow(maxSize - 1);
    const second = 2 + randomBelow(maxSize - 1);
    const adms = bestRatioOfSize[first] > bestRatioOfSize[second] ? first : second;
    const from = min(bestOfSize[adms], count - 1);
    rateNodes(from);
    chooseMoves(from, min(least, bestRatioOfSize[adms]), true);
    tryMoves(from, least, true);
  }
}

function rateNodes(set: i32): void {
  const table = tableOf[set];
  const at = set * size;
  const adms = admsOf[set];
  // Any other node takes its segment's dual half before it and half after.
  const wrapped: f64 = upsr ? 0 : segmentDuals[at + adms - 1] / 2;
  let inside = -wrapped;
  total = 0;
  for (let node = 0, i = 0; node < size; node++) {
    member[node] = i < adms && i32(nodes[at + i]) === node;
    potential[node] = member[node] ? total : inside;
    if (!member[node]) continue;
    inside = total + (i + 1 < adms ? segmentDuals[at + i] / 2 : wrapped);
    total += segmentDuals[at + i++];
  }
  for (let node = 0; node < size; node++) {
    const row = rowOf(table, node);
    let sum = nodeDual(table, node);
    for (let i = 0; i < adms; i++) {
      const other = i32(nodes[at + i]);
      const between = abs(potential[node] - potential[other]);
      const gain = pairGain(row + other * FIELDS, between, total - between);
      gains[node * size + i] = gain;
      sum += gain;
    }
    marginal[node] = sum;
  }
  addWork(2 * size * adms + 30);
}

/** With `bySize`, a node is dropped and one is added even at a loss. */
function chooseMoves(set: i32, least: f64, bySize: bool): void {
  const adms = admsOf[set];
  const price = least * admCost(tableOf[set]);
  for (let move = 0; move < MOVES; move++) {
    scores[move] = bySize && move < 2 ? -Infinity : (least - ratioOf[set]) * layerCost(tableOf[set], adms);
    addedBy[move] = -1;
    droppedBy[move] = -1;
  }
  const table = tableOf[set];
  const smaller = price + sizeDual(table, adms - 1) - sizeDual(table, adms);
  const larger = sizeDual(table, min(adms + 1, size)) - sizeDual(table, adms) - price;
  for (let added = adms > 2 ? -1 : 0; added < size; added++) {
    if (added >= 0 && member[added]) continue;
    const gained: f64 = added < 0 ? smaller : marginal[added];
    for (let i = added < 0 || adms >= maxSize ? 0 : -1; i < adms; i++) {
      const dropped = i < 0 ? -1 : i32(nodes[set * size + i]);
      const swap = added >= 0 && i >= 0;
      const score = gained + (i < 0 ? larger : -marginal[dropped]) - (swap ? gains[added * size + i] : 0);
      const move = swap ? (scores[2] < scores[3] ? 2 : 3) : added < 0 ? 0 : 1;
      if (score <= scores[move]) continue;
      const hash = hashOf[set] ^ (added < 0 ? 0 : keys[added]) ^ (i < 0 ? 0 : keys[dropped]);
      if (seenWithin(hash, ROUNDS_BEFORE_RETRY)) continue;
      scores[move] = score;
      addedBy[move] = added;
      droppedBy[move] = dropped;
    }
  }
}

/** Offers each neighbour to the pool, and returns the best if it beats the set, or else -1. With `bySize`, the best of a size joins even below `least`. */
function tryMoves(from: i32, least: f64, bySize: bool): i32 {
  let best = from;
  for (let move = 0; move < (tableCount > 1 ? MOVES + 1 : MOVES); move++) {
    const added = addedBy[move];
    const dropped = droppedBy[move];
    if (move < MOVES && added === dropped) continue;
    const at = count * size;
    let adms = 0;
    for (let node = 0; node < size; node++) {
      if (node === added || (member[node] && node !== dropped)) nodes[at + adms++] = u8(node);
    }
    for (let i = 0; i < adms; i++) {
      const next = i + 1 < adms ? potential[nodes[at + i + 1]] : potential[nodes[at]] + total;
      segmentDuals[at + i] = positive(next - potential[nodes[at + i]]);
    }
    const hash = describe(move < MOVES ? tableOf[from] : randomBelow(tableCount), adms);
    if (seenWithin(hash, ROUNDS_BEFORE_RETRY)) continue;
    const admitted = admit(bySize ? min(least, bestRatioOfSize[adms]) : least);
    if (admitted && ratioOf[count - 1] > ratioOf[best]) best = count - 1;
  }
  return best === from ? -1 : best;
}
