import type { ArcRing } from "@ring/model";
import type { Circle } from "./circle.ts";

/** What a builder saves first when it cannot save both: end nodes, or circles. */
export type CircleObjective = "adms" | "wavelengths";

/** A way of packing a ring's circuits into circles. */
export interface CircleBuilder {
  name: string;
  /** Whether `build` can take this ring. */
  applies(ring: ArcRing): boolean;
  /** Circles that hold every circuit once, on one of its group's routes. Every circuit is one slot wide. */
  build(ring: ArcRing, objective: CircleObjective): Circle[];
}
