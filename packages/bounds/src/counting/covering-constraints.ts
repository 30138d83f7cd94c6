import { type Arc, type ArcRing, isUpsr } from "@ring/model";
import { countCircuits } from "@ring/model/internal";
import { wavelengthsForLoad } from "./bottlenecks.ts";
import { maxLegs } from "./scaled-rings.ts";

/**
 * The inequality Σ supply[p] ≥ required, summed over a plan's layers. A layer is one wavelength of one fibre, and `p`,
 * its size, is the number of its ADMs.
 */
export interface CoveringConstraint {
  required: number;
  supply: number[];
}

/** The pairs that `nodes` nodes form: ordered ones for one-way traffic. */
export const pairsAmong = ({ duplex }: ArcRing, nodes: number) => (nodes * (nodes - 1)) / (duplex ? 2 : 1);

/** The spans of a group's shorter route. Without idle nodes, that need not be its first. */
export const shortestLength = (routes: readonly Arc[]) => Math.min(routes[0].length, routes[routes.length - 1].length);

/** The most ADMs that a layer can have. */
export function maxAdmsOnLayer(ring: ArcRing): number {
  return Math.max(2, Math.min(ring.size, ring.maxAdms));
}

/**
 * The layers must carry the whole load of a scaled ring. `p` ADMs cut the ring into `p` segments, and only `p` pairs lie
 * any given number of segments apart, so a layer carries the most when the heaviest pairs are the nearest.
 */
export function loadConstraint(scaled: ArcRing): CoveringConstraint {
  const loads = new Float64Array(
    scaled.groups.map(({ count, routes }) => Math.min(count, scaled.slots * routes.length)),
  );
  const heaviest = runningSums(loads.sort().reverse());
  const top = (pairs: number) => heaviest[Math.min(pairs, loads.length)];
  const supply = [0, 0];
  for (let p = 2; p <= maxAdmsOnLayer(scaled); p++) {
    const pairs = pairsAmong(scaled, p);
    let carried = 0;
    for (let hops = 1, room = p * scaled.slots; room >= hops && carried < top(pairs); hops++) {
      const taken = Math.min(top(Math.min(pairs, hops * p)) - carried, Math.floor(room / hops));
      carried += taken;
      room -= taken * hops;
    }
    supply.push(isUpsr(scaled) ? Math.min(scaled.slots, top(pairs)) : carried);
  }
  return { required: countCircuits(scaled), supply };
}

/**
 * `loadConstraint` where hubs may switch, in halves: a direct circuit counts twice its load, and each leg of a switched
 * one counts it once. So a layer supplies its direct load plus all of its load, of which the legs end at its hubs' ADMs.
 */
export function switchedLoadConstraint(scaled: ArcRing): CoveringConstraint {
  const { slots, hubs = [] } = scaled;
  const { required, supply } = loadConstraint(scaled);
  const all = (direct: number, p: number) =>
    isUpsr(scaled) ? slots : Math.min(p * slots, direct + 2 * slots * hubs.length);
  return { required: 2 * required, supply: supply.map((direct, p) => (p < 2 ? 0 : direct + all(direct, p))) };
}

/** The layers must also carry the load times the spans of its shorter route. One holds at most spans × slots. */
export function spanLoadConstraint(scaled: ArcRing): CoveringConstraint {
  const { size, slots, groups } = scaled;
  if (scaled.hubs) {
    // Two legs may go the other way round, and may join any pairs.
    const spans = ({ length }: Arc) => (scaled.bidirectional ? Math.min(length, size - length) : length);
    const supply = Array.from({ length: maxAdmsOnLayer(scaled) + 1 }, (_, p) => (p < 2 ? 0 : size * slots));
    return { required: groups.reduce((sum, { count, routes }) => sum + spans(routes[0]) * count, 0), supply };
  }
  const weights = groups.map(({ count, routes }) => shortestLength(routes) * Math.min(count, slots * routes.length));
  const heaviest = runningSums(new Float64Array(weights).sort().reverse());
  const supply = Array.from({ length: maxAdmsOnLayer(scaled) + 1 }, (_, p) =>
    Math.min(size * slots, heaviest[Math.min(groups.length, pairsAmong(scaled, p))]),
  );
  return { required: groups.reduce((sum, { count, routes }) => sum + shortestLength(routes) * count, 0), supply };
}

/** The size `p` with the highest supply[p] / p. */
export function densestSize({ supply }: CoveringConstraint): number {
  return supply.reduce((best, supplied, p) => (p > 2 && supplied * best > supply[best] * p ? p : best), 2);
}

/** `[k]`: the sum of the first `k` values. */
export function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let index = 0; index < values.length; index++) sums[index + 1] = sums[index] + values[index];
  return sums;
}

/** The fewest and the most layers that a plan can use. */
export function layerRange(scaled: ArcRing): [fewest: number, most: number] {
  return [wavelengthsForLoad(scaled), Math.min(maxLegs(scaled), scaled.maxWavelengths * scaled.fibres)];
}

const MAX_TABLE_OPERATIONS = 400_000;

/** The least Σ p that meets a constraint with a number of layers in `range`; 0 if it cannot be met at all. */
export function minAdms(constraint: CoveringConstraint, range: readonly [number, number]): number {
  const { required, supply } = constraint;
  const peak = Math.max(...supply);
  if (required === 0 || peak * range[1] < required || range[0] > range[1]) return 0;
  const fractional = minAdmsFractional(constraint, range);
  const peakSize = supply.indexOf(peak);
  // Layers of the peak size alone meet the constraint.
  const upperBound = peakSize * Math.max(range[0], Math.ceil(required / peak));
  const layers = Math.min(range[1], Math.floor(upperBound / 2));
  if (layers * upperBound * peakSize > MAX_TABLE_OPERATIONS) return fractional;

  let best = upperBound;
  /** The dynamic programme's state. `[adms]`: the most that the layers so far supply with that many ADMs. */
  let supplied = new Float64Array(upperBound).fill(-Infinity).fill(0, 0, 1);
  const densest = densestSize(constraint);
  const density = (supply[densest] / densest) * (1 + 1e-9);
  for (let count = 1; count <= layers && best > fractional; count++) {
    const next = new Float64Array(upperBound).fill(-Infinity);
    for (let adms = 2 * (count - 1); adms + 2 < best; adms++) {
      // Most states cannot get below `best` even with the densest layers.
      if (supplied[adms] + (best - 1 - adms) * density < required) continue;
      for (let p = 2; p <= peakSize && adms + p < best; p++) {
        next[adms + p] = Math.max(next[adms + p], supplied[adms] + supply[p]);
        if (count >= range[0] && next[adms + p] >= required) best = adms + p;
      }
    }
    supplied = next;
  }
  return best;
}

/**
 * The Lagrangian relaxation of `minAdms`: for any λ ≥ 0, Σ p ≥ λ × required + layers × min(p − λ × supply[p]). That is
 * concave in λ, so a ternary search finds its maximum.
 */
function minAdmsFractional({ required, supply }: CoveringConstraint, range: readonly [number, number]): number {
  const boundAt = (multiplier: number) => {
    let least = Infinity;
    for (let p = 2; p < supply.length; p++) least = Math.min(least, p - multiplier * supply[p]);
    return multiplier * required + least * range[least < 0 ? 1 : 0];
  };
  let [low, high] = [0, supply.length];
  for (let round = 0; round < 90; round++) {
    const third = (high - low) / 3;
    if (boundAt(low + third) < boundAt(high - third)) low += third;
    else high -= third;
  }
  return Math.max(0, Math.ceil(boundAt(low) - 1e-3));
}
