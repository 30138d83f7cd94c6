import { type ArcRing, isUpsr } from "@ring/model";
import { countCircuits } from "@ring/model/internal";
import { withoutIdleNodes } from "../../counting/components.ts";
import { maxAdmsOnLayer } from "../../counting/covering-constraints.ts";
import { scaledRings } from "../../counting/scaled-rings.ts";

/** A UPSR with the same load between every two nodes that have traffic. Its nodes cannot be told apart. */
export interface UniformRing {
  size: number;
  slots: number;
  /** Between each two nodes. */
  load: number;
  /** The most ADMs on a wavelength. */
  maxSize: number;
  maxLayers: number;
  /** Whether any load up to `slots` can be given slots. With mixed widths, or with `starts`, it may not. */
  alwaysPacks: boolean;
}

/** The ring as a uniform one, if it is. */
export function asUniform(ring: ArcRing): UniformRing | undefined {
  if (!isUpsr(ring) || ring.groups.length === 0) return undefined;
  const [scaled] = scaledRings(withoutIdleNodes(ring));
  const { size, slots, groups } = scaled;
  const load = groups[0].count;
  if (groups.length !== pairsOf(size) || groups.some(({ count }) => count !== load)) return undefined;
  const maxLayers = Math.min(ring.maxWavelengths, countCircuits(ring));
  const alwaysPacks = ring.groups.every(({ width, starts }) => width === ring.groups[0].width && !starts);
  return { size, slots, load, maxSize: maxAdmsOnLayer(scaled), maxLayers, alwaysPacks };
}

/** The pairs among some nodes. */
export const pairsOf = (nodes: number) => (nodes * (nodes - 1)) / 2;

/** The most load on a wavelength with this many ADMs. */
export const capacityOf = ({ slots, load }: UniformRing, adms: number) => Math.min(slots, load * pairsOf(adms));
