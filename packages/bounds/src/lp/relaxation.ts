import type { ArcRing } from "@ring/model";
import { busiestCut, busiestSpan, hasChoiceOfRoute, wavelengthsForLoad } from "../counting/bottlenecks.ts";
import { busyNodes, withoutIdleNodes } from "../counting/components.ts";
import { maxAdmsOnLayer } from "../counting/covering-constraints.ts";
import { minAdmsByNode, nodeLoads, slotsForLoad } from "../counting/node-adms.ts";
import { maxLegs, scaledRings, scalingUnits } from "../counting/scaled-rings.ts";
import { admCounting, usefulLines } from "../counting/whole-prices.ts";
import { countingBounds } from "../counting-bounds.ts";
import { bestBound } from "../merge-bounds.ts";
import { type LegRing, toLegRing } from "./leg-ring.ts";

/**
 * A ring as the linear programmes see it: loads with no slot positions, and what counting has already shown. Its `ring`
 * has all of the traffic, scaled to one group of width 1 for each pair, and no idle nodes.
 */
export interface Relaxation extends LegRing {
  /** Their positions on `ring`. */
  hubs: number[];
  /** The lines worth choosing, smallest first, with their scaled slots and the cost of an ADM. */
  lines: { slots: number; adm: number }[];
  /** A layer is one wavelength of one fibre, and bears its share of the wavelength's cost. */
  layerCost: number;
  /** For a unit of scaled load. */
  switchingCost: number;
  /** What a cost of 1 is in whole units of price. It is chosen so that the solver's costs are near 1. */
  costScale: number;
  /** By node: its fewest ADMs, and the fewest slots that their lines have between them. */
  minAdms: number[];
  minNodeSlots: number[];
  /** The most ADMs on a layer. */
  maxSize: number;
  /** Whether it covers only the plans in which some layer has an ADM at every node. */
  hasFullLayer?: boolean;
  /** At all nodes together. */
  minTotalAdms: number;
  /** On both fibres together: the fewest layers, and the fewest slots that their lines have between them. */
  minLayers: number;
  minLayerSlots: number;
  /** On each fibre. Always finite. */
  maxLayers: number;
}

/** The cost of a layer with this many ADMs. */
export function costOfLayer({ lines, layerCost }: Relaxation, line: number, adms: number): number {
  return lines[line].adm * adms + layerCost;
}

/** Whether a ring has traffic, and is small enough for the linear programmes to get anywhere in a planner's time. */
export function worthSolving(ring: ArcRing): boolean {
  return ring.groups.length > 0 && ring.groups.length <= 4096 && busyNodes(ring).length <= 64;
}

/** Relaxes a ring that has traffic, at prices at which no layer is free. By default they count ADMs. */
export function relax(ring: ArcRing, prices = admCounting(ring)): Relaxation {
  const busy = withoutIdleNodes(ring);
  const [scaled] = scaledRings(busy);
  const [unit] = scalingUnits(ring);
  // Legs get their routes while the idle nodes are still there.
  const legs = toLegRing(scaledRings(ring)[0]);
  const { hubs = [], ...legRing } = withoutIdleNodes({ ...legs.ring, hubs: ring.hubs });
  const lines = usefulLines(ring, prices);
  const costScale = lines[lines.length - 1].adm + prices.wavelength;
  const counted = countingBounds(ring);
  return {
    ...legs,
    ring: legRing,
    hubs,
    lines: lines.map(({ slots, adm }) => ({ slots: Math.floor(slots / unit), adm: adm / costScale })),
    layerCost: prices.wavelength / ring.fibres / costScale,
    switchingCost: (prices.switching * unit) / costScale,
    costScale,
    minAdms: minAdmsByNode(busy),
    minNodeSlots: nodeLoads(scaled).map((load) => slotsForLoad(scaled, load)),
    maxSize: maxAdmsOnLayer(busy),
    minTotalAdms: bestBound(counted, "adms"),
    minLayers: Math.max(bestBound(counted, "wavelengths"), layersByFibre(busy)),
    minLayerSlots: Math.max(
      busiestSpan(scaled).load,
      hasChoiceOfRoute(scaled) ? Math.ceil(busiestCut(scaled).load / 2) : 0,
    ),
    maxLayers: Math.min(ring.maxWavelengths, maxLegs(ring)),
  };
}

/** The layers that the circuits need which can take one fibre only. Through a hub, any circuit can take either. */
function layersByFibre(ring: ArcRing): number {
  let layers = 0;
  for (let fibre = 0; fibre < ring.fibres && !ring.hubs; fibre++) {
    const groups = ring.groups.filter(({ routes }) => routes.every((route) => route.fibre === fibre));
    layers += wavelengthsForLoad({ ...ring, groups });
  }
  return layers;
}
