import type { Circle } from "@ring/circles";
import type { ArcRing } from "@ring/model";

/** What a groomer knows of the ring. `slots` is the most circles that a wavelength takes. */
export type GroomedRing = Pick<ArcRing, "size" | "slots" | "bidirectional">;

/** A way of putting circles on wavelengths. */
export interface Groomer {
  name: string;
  /** For each wavelength, the indexes of its circles. All circles are of one fibre, and each must appear once. */
  groom(circles: readonly Circle[], ring: GroomedRing): number[][];
}
