import type { ArcRing } from "@ring/model";
import type { BoundRule } from "../bound-rule.ts";
import { sumOverComponents } from "../counting/component-bounds.ts";
import {
  type CoveringConstraint,
  layerRange,
  maxAdmsOnLayer,
  minAdms,
  pairsAmong,
  runningSums,
  shortestLength,
} from "../counting/covering-constraints.ts";
import { scaledRings } from "../counting/scaled-rings.ts";

const LOAD_WEIGHTS = [0, 0.25, 0.5, 1, 2, 4];

/**
 * Gives each pair the value 1 + weight × its load / the mean load, with loads in slots times spans. A layer collects the
 * share of each pair's value that it carries, and the layers together must collect all of it. `sums` are the running
 * sums of the loads in ascending order.
 */
function pairConstraint(scaled: ArcRing, sums: Float64Array, weight: number): CoveringConstraint {
  const pairs = sums.length - 1;
  const room = scaled.size * scaled.slots;
  const valuePerLoad = (weight * pairs) / sums[pairs];
  // The lightest pairs first: the most that fit in the slots, the last in part.
  let fitting = 0;
  while (fitting < pairs && sums[fitting + 1] <= room) fitting++;
  if (fitting < pairs) fitting += (room - sums[fitting]) / (sums[fitting + 1] - sums[fitting]);
  const supply = Array.from({ length: maxAdmsOnLayer(scaled) + 1 }, (_, p) => {
    const joined = Math.min(pairs, pairsAmong(scaled, p));
    const value = Math.min(joined, fitting) + valuePerLoad * Math.min(room, sums[pairs] - sums[pairs - joined]);
    // Rounded up, and `required` down, to thousandths, so that the sums are of whole numbers.
    return p < 2 ? 0 : Math.ceil(1000 * value);
  });
  return { required: Math.floor(1000 * pairs * (1 + weight)) - 1, supply };
}

function admsByPairs(part: ArcRing): number {
  const [scaled] = scaledRings(part);
  const loads = new Float64Array(scaled.groups.map(({ count, routes }) => count * shortestLength(routes)));
  const sums = runningSums(loads.sort());
  const range = layerRange(scaled);
  return Math.max(...LOAD_WEIGHTS.map((weight) => minAdms(pairConstraint(scaled, sums, weight), range)));
}

const REASON =
  "each pair with traffic must share a wavelength, which serves no more pairs than its ADMs join or its slots hold";

/** Elementary: Σ over layers of min(pairs among p ADMs, pairs that fit in the slots) ≥ pairs, plus a multiple of load. */
export const pairsRule: BoundRule = {
  name: "pairs",
  supports: ["block", "starts", "lines", "direction"],
  bound: (ring) => [sumOverComponents(ring, "pairs", admsByPairs, REASON)],
};
