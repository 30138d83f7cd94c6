import { fillsCircle } from "../../counting/unit-views.ts";
import type { Relaxation } from "../relaxation.ts";

/** A unidirectional duplex ring with the same load between every two nodes. Its nodes cannot be told apart. */
export interface UniformRing {
  size: number;
  slots: number;
  /** Between each two nodes. */
  load: number;
  largest: number;
  mostLayers: number;
  /** Whether any load that fits the slots can be placed. Mixed widths may not pack. */
  oneWidth: boolean;
}

/** The ring as a uniform one, if it is. */
export function asUniform({ view, largest, mostLayers, oneWidth }: Relaxation): UniformRing | undefined {
  const { size, slots, groups } = view;
  const load = groups[0].count;
  const uniform = groups.length === pairsOf(size) && groups.every(({ count }) => count === load);
  return uniform && fillsCircle(view) ? { size, slots, load, largest, mostLayers, oneWidth } : undefined;
}

/** The pairs among some nodes. */
export const pairsOf = (nodes: number) => (nodes * (nodes - 1)) / 2;

/** The most load on a wavelength with this many ADMs. */
export const capacityOf = ({ slots, load }: UniformRing, adms: number) => Math.min(slots, load * pairsOf(adms));
