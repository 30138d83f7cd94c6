import type { NodeSet } from "./patterns/prices.ts";
import type { Work } from "./solver/work.ts";

/** Why each of the solver's bounds holds, by its name. */
export const REASONS = {
  "size-lp": "wavelengths of each size, added together, lack the slots or the node pairs to carry the traffic on fewer",
  "pattern-lp": "no mix of wavelength loadings, even a fractional one, carries the traffic on fewer",
  "branch-and-price":
    "the pattern LP rules out fewer in every case of a split on whole numbers of ADMs and wavelengths",
  "degree-program": "with fewer, each node's circuits cannot be shared among its ADMs in whole numbers",
  covering: "every layout of fewer was tried, and none gives each pair of nodes room on a common wavelength",
} as const;

/** How the bounding methods and their caller talk. */
export interface Quest {
  /** About how many steps there will be in all. Methods that need more are not started. */
  effort: number;
  /** The best bound on the ADMs so far. */
  floor(): number;
  /** There is no need to prove more than this, which is finite. It may fall. */
  goal(): number;
  /** Reports a true bound, which may be infinite or below the floor. */
  raise(adms: number, name: keyof typeof REASONS): void;
  /** The layers of a good plan, if one is known. */
  seeds(): NodeSet[];
  /** Sees ADMs on which the traffic's load fits. Slots may still clash. */
  layout(layers: NodeSet[]): Work;
}
