// Estimates what a move will cost, without moving a circuit. All but a few moves are rejected, and this finds most of
// them in a fraction of the time. The shares below were fitted to the true costs of sampled moves.
import { admCount, admWeight, cover, hasAdm, layerOfAdm, nodeOfAdm, nodeSet } from "./adm-matrix";
import { move, moveSize } from "./adm-moves";
import { bitOf, flip, lowest } from "./bit-sets";
import { circuitsOn, unplaced } from "./loading";
import {
  endA,
  endB,
  fibres,
  firstOfPair,
  firstPath,
  layerFilter,
  neighbours,
  nextOfPair,
  nodeWords,
  pairIndex,
  routes,
  size,
  totalWeight,
  weight,
} from "./paths";
import { firstShortAt, nextShort } from "./shortfall";

/** The share of its penalty that an unplaced circuit saves when its group gains a layer. */
const GAINED: f64 = 0.8;
/** The share of its penalty that an ejected circuit costs if its group has no layer left. */
const LOST: f64 = 0.8;
/** The shares of its price that it costs if its group gains a layer, or only keeps another one. */
const TO_NEW_LAYER: f64 = 0.22;
const TO_OLD_LAYER: f64 = 0.47;
/** That price is its penalty, but at most this many times the mean number of ADMs for its weight. */
const MAX_PRICE: f64 = 1.2;

/** The ADMs that the move adds, and those that it takes away. */
let added = new StaticArray<i32>(0);
let removed = new StaticArray<i32>(0);
let additions: i32 = 0;

export function resetEstimate(): void {
  added = new StaticArray<i32>(move.length);
  removed = new StaticArray<i32>(move.length);
}

/** About how much the last move that was drawn would raise the annealer's cost, on a ring without hubs. */
export function estimateMove(penalty: f64): f64 {
  let cost: f64 = 0;
  let removals = 0;
  additions = 0;
  for (let k = 0; k < moveSize; k++) {
    const adm = move[k];
    const present = i32(hasAdm(layerOfAdm(adm), nodeOfAdm(adm)));
    added[additions] = adm;
    removed[removals] = adm;
    additions += 1 - present;
    removals += present;
    cost += admWeight[layerOfAdm(adm)] * f64(1 - 2 * present);
  }
  // Only the layers' sets of nodes follow the move, and are put back at the end.
  for (let k = 0; k < removals; k++) flipNode(removed[k]);
  for (let k = 0; k < additions; k++) {
    cost -= GAINED * penalty * unplacedWithin(layerOfAdm(added[k]), nodeOfAdm(added[k]));
    flipNode(added[k]);
  }
  const price = min(penalty, (MAX_PRICE * f64(admCount)) / totalWeight);
  for (let k = 0; k < removals; k++)
    cost += ejectionCost(layerOfAdm(removed[k]), nodeOfAdm(removed[k]), penalty, price);
  for (let k = 0; k < moveSize; k++) flipNode(move[k]);
  return cost;
}

function flipNode(adm: i32): void {
  flip(nodeSet, layerOfAdm(adm) * nodeWords, nodeOfAdm(adm));
}

/** The weight of the unplaced circuits between a node and the nodes of a layer. */
function unplacedWithin(layer: i32, node: i32): f64 {
  let sum: f64 = 0;
  for (let entry = firstShortAt[node]; entry >= 0; entry = nextShort[entry]) {
    const group = entry >> 1;
    if (!hasAdm(layer, endA[group] + endB[group] - node)) continue;
    const filter = layerFilter[firstPath[group]] | layerFilter[firstPath[group] + routes[group] - 1];
    if (filter & bitOf(layer)) sum += f64(unplaced[group]) * weight[group];
  }
  return sum;
}

/** The cost of the circuits that end at an ADM which is taken away. */
function ejectionCost(layer: i32, node: i32, penalty: f64, price: f64): f64 {
  const fibre = layer & (fibres - 1);
  const row = pairIndex(fibre, node, 0);
  let cost: f64 = 0;
  for (let word = 0; word < nodeWords; word++) {
    const joined = newPeers(fibre, node, word);
    let bits = nodeSet[layer * nodeWords + word] & neighbours[(fibre * size + node) * nodeWords + word];
    for (; bits; bits &= bits - 1) {
      const peer = lowest(word, bits);
      let group = firstOfPair[row + peer];
      do {
        const path = firstPath[group];
        const count = circuitsOn(layer, path) + (routes[group] - 1) * circuitsOn(layer, path + routes[group] - 1);
        const otherwise = select<f64>(TO_OLD_LAYER * price, LOST * penalty, cover[group] > 1);
        cost += f64(count) * weight[group] * select<f64>(TO_NEW_LAYER * price, otherwise, (joined & bitOf(peer)) !== 0);
        group = nextOfPair[2 * group + fibre];
      } while (group >= 0);
    }
  }
  return cost;
}

/** One word of the set of nodes with which the move gives a node one more layer of a fibre. */
function newPeers(fibre: i32, node: i32, word: i32): u64 {
  let peers: u64 = 0;
  for (let k = 0; k < additions; k++) {
    const layer = layerOfAdm(added[k]);
    const other = nodeOfAdm(added[k]);
    if ((layer & (fibres - 1)) !== fibre) continue;
    if (other === node) peers |= nodeSet[layer * nodeWords + word];
    else if (other >> 6 === word && hasAdm(layer, node)) peers |= bitOf(other);
  }
  return peers;
}
