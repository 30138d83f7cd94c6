// Draws small random changes to the ADMs, biased towards little-used ADMs and unplaced circuits.
import { admAt, admCount, admList, admsOn, hasAdm, layerOfAdm, nodeOfAdm, nodeSet, pickLayer } from "./adm-matrix";
import { bitOf, nthOfBoth } from "./bit-sets";
import { legGroup } from "./legs";
import { ends, pathsOn } from "./loading";
import {
  endA,
  endB,
  firstPath,
  groupOf,
  hubs,
  layerFilter,
  layers,
  nodeWords,
  ownGroups,
  pathsAt,
  pathWords,
  routes,
  size,
} from "./paths";
import { below } from "./random";
import { shortfall, shortfallSize } from "./shortfall";

/** The percentage of each kind of move. The rest relocate an ADM. */
const ADDITIONS = 18;
const REMOVALS = 6;
const SWAPS = 3;
const REPLACEMENTS = 18;

/** The ADMs that the last move adds or takes away: the first `moveSize`, all different. */
export let move = new StaticArray<i32>(0);
export let moveSize: i32 = 0;

export function resetMoves(): void {
  move = new StaticArray<i32>(4);
}

/** Draws a move, which may turn out empty. */
export function drawMove(): void {
  moveSize = 0;
  const percent = admCount === 0 ? 0 : below(100);
  if (percent < ADDITIONS) addLayerToGroup();
  else if (percent < ADDITIONS + REMOVALS) include(pickAdm(3));
  else if (percent < ADDITIONS + REMOVALS + SWAPS) swap();
  else if (percent < ADDITIONS + REMOVALS + SWAPS + REPLACEMENTS) replace();
  else relocate();
}

/** Gives a group, usually one with unplaced circuits, one more layer, and may take an ADM away in return. */
function addLayerToGroup(): void {
  const short = shortfallSize > 0 && below(100) < 80;
  const group = groupOrLeg(short ? shortfall[below(shortfallSize)] : below(ownGroups));
  const filter = randomFibre(group);
  const kept = below(2) ? endA[group] : endB[group];
  const added = endA[group] + endB[group] - kept;
  let layer = below(100) < 15 ? -1 : pickLayer(kept, added, filter);
  if (layer < 0) {
    layer = below(3) ? emptyLayer(filter) : below(layers);
    if (hasAdm(layer, added) || (filter & bitOf(layer)) === 0) return;
    if (!hasAdm(layer, kept)) include(admAt(layer, kept));
  }
  include(admAt(layer, added));

  const percent = below(100);
  if (percent < 30) {
    const other = pickLayer(added, kept, filter);
    if (other >= 0) include(admAt(other, added));
  } else if (percent < 55) {
    if (admsOn[layer] < 2) return;
    let node = kept;
    while (node === kept)
      node = nthOfBoth(nodeSet, layer * nodeWords, nodeSet, layer * nodeWords, below(admsOn[layer]));
    include(admAt(layer, node));
  } else if (percent < 70 && admCount > 0) {
    include(pickAdm(3));
  }
}

/** An unused layer among those that `filter` lets through; or if there is none, any layer. */
function emptyLayer(filter: u64): i32 {
  const first = below(layers);
  for (let layer = first; layer < layers; layer++) if (admsOn[layer] === 0 && filter & bitOf(layer)) return layer;
  for (let layer = first - 1; layer >= 0; layer--) if (admsOn[layer] === 0 && filter & bitOf(layer)) return layer;
  return first;
}

/** The layers on the fibre of a random route of a group. */
function randomFibre(group: i32): u64 {
  return layerFilter[firstPath[group] + below(routes[group])];
}

/** One of the ring's own groups, or on a ring with hubs as often one of its legs through a random hub. */
function groupOrLeg(group: i32): i32 {
  if (hubs === 0 || below(2)) return group;
  const legs = legGroup[2 * group * hubs + below(2 * hubs)];
  return legs < 0 ? group : legs;
}

/** Two ADMs exchange layers. */
function swap(): void {
  const first = pickAdm(2);
  const second = pickAdm(1);
  if (hasAdm(layerOfAdm(first), nodeOfAdm(second)) || hasAdm(layerOfAdm(second), nodeOfAdm(first))) return;
  include(first);
  include(second);
  include(admAt(layerOfAdm(first), nodeOfAdm(second)));
  include(admAt(layerOfAdm(second), nodeOfAdm(first)));
}

/** An ADM goes to another node of its layer. */
function replace(): void {
  const adm = pickAdm(3);
  const node = below(size);
  if (hasAdm(layerOfAdm(adm), node)) return;
  include(adm);
  include(admAt(layerOfAdm(adm), node));
}

/** Removes an ADM, and one of the groups that it served gets another layer. */
function relocate(): void {
  const adm = pickAdm(3);
  const node = nodeOfAdm(adm);
  if (ends[adm] > 0) {
    const group = groupOf[pickPath(layerOfAdm(adm), node)];
    const peer = endA[group] + endB[group] - node;
    const added = below(100) < 70 ? node : peer;
    const other = pickLayer(node + peer - added, added, randomFibre(group));
    if (other < 0) return;
    include(admAt(other, added));
  }
  include(adm);
}

/** A random path of a layer that ends at a node. There must be one. */
function pickPath(layer: i32, node: i32): i32 {
  let count = 0;
  for (let word = 0; word < pathWords; word++)
    count += i32(popcnt(pathsOn[layer * pathWords + word] & pathsAt[node * pathWords + word]));
  return nthOfBoth(pathsOn, layer * pathWords, pathsAt, node * pathWords, below(count));
}

/** Of a few random ADMs, the one where the fewest circuits end. */
function pickAdm(draws: i32): i32 {
  let best = admList[below(admCount)];
  for (let left = draws - 1; left > 0; left--) {
    const adm = admList[below(admCount)];
    best = select(adm, best, ends[adm] < ends[best]);
  }
  return best;
}

function include(adm: i32): void {
  move[moveSize++] = adm;
}
