import type { ArcRing } from "@ring/model";
import { wavelengthsForLoad } from "./bottlenecks.ts";
import { fillsCircle, totalCount } from "./unit-views.ts";

/** Something that the wavelengths must add up to, and `most[p]`, the most that one with `p` ADMs gives of it. */
export interface Quota {
  need: number;
  most: number[];
}

/** The most ADMs that a wavelength of one fibre can have. */
export function largestSize(ring: ArcRing): number {
  return Math.max(2, Math.min(ring.size, ring.maxAdms));
}

/**
 * The circuits of a unit view. `p` ADMs cut the ring into `p` segments, and only `p` pairs lie any given number of
 * segments apart, so a wavelength carries the most when the heaviest pairs are the nearest.
 */
export function circuitQuota(view: ArcRing): Quota {
  const loads = Float64Array.from(view.groups, ({ count, routes }) => Math.min(count, view.slots * routes.length));
  const heaviest = runningSums(loads.sort().reverse());
  const top = (pairs: number) => heaviest[Math.min(pairs, loads.length)];
  const most = [0, 0];
  for (let p = 2; p <= largestSize(view); p++) {
    const pairs = view.duplex ? (p * (p - 1)) / 2 : p * (p - 1);
    let carried = 0;
    for (let hops = 1, room = p * view.slots; room >= hops && carried < top(pairs); hops++) {
      const taken = Math.min(top(Math.min(pairs, hops * p)) - carried, Math.floor(room / hops));
      carried += taken;
      room -= taken * hops;
    }
    most.push(fillsCircle(view) ? Math.min(view.slots, top(pairs)) : carried);
  }
  return { need: totalCount(view), most };
}

/** The circuits of a unit view, each weighed by the spans of its shorter route. */
export function lengthQuota(view: ArcRing): Quota {
  const weights = new Float64Array(view.groups.length);
  let need = 0;
  for (const [index, { count, routes }] of view.groups.entries()) {
    const length = Math.min(...routes.map((route) => route.length));
    weights[index] = length * Math.min(count, view.slots * routes.length);
    need += length * count;
  }
  const heaviest = runningSums(weights.sort().reverse());
  const most = Array.from({ length: largestSize(view) + 1 }, (_, p) => {
    const pairs = Math.min(weights.length, (p * (p - 1)) / (view.duplex ? 2 : 1));
    return p < 2 ? 0 : Math.min(view.size * view.slots, heaviest[pairs]);
  });
  return { need, most };
}

/** The number of ADMs at which a wavelength gives the most of a quota for each. */
export function densestSize({ most }: Quota): number {
  return most.reduce((best, gives, p) => (p > 2 && gives * best > most[best] * p ? p : best), 2);
}

/** `[k]`: the sum of the first `k` values. */
export function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let index = 0; index < values.length; index++) sums[index + 1] = sums[index] + values[index];
  return sums;
}

/** The fewest and the most wavelengths that a plan can light, with each fibre's counted apart. */
export function layerRange(view: ArcRing): [fewest: number, most: number] {
  return [wavelengthsForLoad(view), Math.min(totalCount(view), view.maxWavelengths * view.fibres)];
}

const TABLE_WORK = 400_000;

/** The fewest ADMs with which a number of wavelengths in `range` meets a quota; 0 if they cannot meet it at all. */
export function fewestAdms(quota: Quota, range: readonly [number, number]): number {
  const { need, most } = quota;
  const peak = Math.max(...most);
  if (need === 0 || peak * range[1] < need || range[0] > range[1]) return 0;
  const fractional = fewestFractional(quota, range);
  const useful = most.indexOf(peak);
  // Wavelengths of the useful size alone meet the quota, so the answer is no higher than this.
  const ceiling = useful * Math.max(range[0], Math.ceil(need / peak));
  const layers = Math.min(range[1], Math.floor(ceiling / 2));
  if (layers * ceiling * useful > TABLE_WORK) return fractional;

  let best = ceiling;
  /** `[adms]`: the most that the wavelengths so far give with that many ADMs. */
  let gives = new Float64Array(ceiling).fill(-Infinity).fill(0, 0, 1);
  for (let count = 1; count <= layers; count++) {
    const next = new Float64Array(ceiling).fill(-Infinity);
    for (let adms = 2 * count; adms < best; adms++) {
      for (let p = 2; p <= Math.min(useful, adms); p++) next[adms] = Math.max(next[adms], gives[adms - p] + most[p]);
      if (count >= range[0] && next[adms] >= need) best = adms;
    }
    gives = next;
  }
  return best;
}

/** The same with fractions of wavelengths. Any price for the quota gives a true bound; this looks for the best. */
function fewestFractional({ need, most }: Quota, range: readonly [number, number]): number {
  const boundAt = (price: number) => {
    let least = Infinity;
    for (let p = 2; p < most.length; p++) least = Math.min(least, p - price * most[p]);
    return price * need + least * range[least < 0 ? 1 : 0];
  };
  let [low, high] = [0, most.length];
  for (let round = 0; round < 90; round++) {
    const third = (high - low) / 3;
    if (boundAt(low + third) < boundAt(high - third)) low += third;
    else high -= third;
  }
  return Math.max(0, Math.ceil(boundAt(low) - 1e-3));
}
