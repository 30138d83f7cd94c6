import type { ArcRing } from "@ring/model";
import { components } from "./components.ts";
import { nodeNeeds } from "./node-needs.ts";

/** Adds up an ADM bound over the parts of the traffic that share no node. No part counts less than its nodes need. */
export function sumOverComponents(ring: ArcRing, bound: (part: ArcRing) => number): number {
  const parts = components(ring);
  const floor = (part: ArcRing) => (parts.length > 1 ? nodeNeeds(part).reduce((sum, need) => sum + need, 0) : 0);
  return parts.reduce((sum, part) => sum + Math.max(bound(part), floor(part)), 0);
}

/** What a bound that uses the ring's limits takes for granted. */
export function limitsAssumed({ maxWavelengths, maxAdms }: ArcRing): string {
  const limits = [
    ...(maxWavelengths < Infinity ? [`at most ${maxWavelengths} wavelengths`] : []),
    ...(maxAdms < Infinity ? [`at most ${maxAdms} ADMs on a wavelength`] : []),
  ];
  return limits.join(" and ") || "any number of wavelengths";
}
