import type { Problem } from "./problem.ts";

/** The leg of a switched circuit from a hub onward. */
export interface Via extends Pick<Circuit, "wavelength" | "slots" | "direction"> {
  /** The hub. `direction` is from there to the demand's `to`. */
  at: string;
}

/** Where one circuit runs. Everything counts from 0. Its own place is that of its first leg. */
export interface Circuit {
  /** An index into `problem.demands`. */
  demand: number;
  wavelength: number;
  slots: number[];
  /** The direction from `from` to `to`, or to the hub; always `cw` on a unidirectional ring. */
  direction: "cw" | "ccw";
  /** One of the demand's `ids`. */
  id?: string;
  /** Present when a hub switches the circuit, with one leg. */
  via?: Via[];
}

/** A cost, and how far from the least it can be. */
export interface CostSummary {
  total: number;
  lowerBound: number;
  /** Whether `total` meets its bound. */
  optimal: boolean;
}

/** The figures of a plan that was made around circuits in service. */
export interface KeptSummary {
  /** Circuits in service that are still wanted, moved or not. */
  circuits: number;
  moved: number;
  maxMoves: number;
  installedAdms: number;
  /** ADMs that the plan needs where none is installed. */
  newAdms: number;
  /** Holds for every plan that moves at most `maxMoves` of the same circuits. */
  newAdmsLowerBound: number;
  /** Whether `newAdms` meets its bound. */
  optimal: boolean;
  /** With lines or prices: the cost of what is not installed. Its bound holds for the same plans as that on new ADMs. */
  cost?: CostSummary;
}

/** What a plan needs, and how far from the best it can be. */
export interface Summary {
  adms: number;
  wavelengths: number;
  /** No valid plan has fewer ADMs, even with more wavelengths or with every live circuit moved. */
  admsLowerBound: number;
  wavelengthsLowerBound: number;
  /** Whether `adms` meets its bound. */
  optimal: boolean;
  /** With lines or prices: the cost of all that the plan uses. No valid plan costs less than its bound. */
  cost?: CostSummary;
  kept?: KeptSummary;
}

/** A file that a plan was made from, and what was said in reading it. */
export interface PlanSource {
  /** What it held: the traffic, the circuits in service, or the plan itself. */
  role: "traffic" | "in-service" | "plan";
  /** Without its directory. */
  name: string;
  /** Its kind and layout, for a person. */
  format: string;
  /** Each assumption. */
  notes?: string[];
  warnings?: string[];
}

/** The equipment that was in service when a plan was made. Nodes are named, since some may have left the ring. */
export interface Installed {
  /** The nodes with an ADM, for each wavelength and fibre. */
  adms: { wavelength: number; fibre: number; line?: string; nodes: string[] }[];
  /** The slots that each hub switched. */
  switching?: { hub: string; slots: number }[];
}

/** How a plan came to be. It serves reports, and never changes whether the plan is valid. */
export interface Provenance {
  /** The day, as `2031-05-17`. */
  date?: string;
  sources?: PlanSource[];
  installed?: Installed;
}

/** A plan file: the problem, and a place for each of its circuits. */
export interface Plan {
  format: "ring-plan";
  version: 1;
  problem: Problem;
  /** Where the problem has `lines`: the name of each wavelength's, or `null` for a wavelength that is not in use. */
  lines?: (string | null)[];
  circuits: Circuit[];
  summary: Summary;
  provenance?: Provenance;
}
