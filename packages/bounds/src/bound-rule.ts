import type { ArcRing, Bound, InService } from "@ring/model";

/** A quick way of bounding a ring from below. */
export interface BoundRule {
  name: string;
  /**
   * The rule's bounds, or none where it does not apply. Each must hold for every plan within the ring's limits; only
   * `newAdms` bounds may rely on `inService`.
   */
  bound(ring: ArcRing, inService?: InService): Bound[];
}
