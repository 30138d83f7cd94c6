import type { Problem } from "./problem.ts";

/** Where one circuit runs. Everything counts from 0. */
export interface Circuit {
  /** An index into `problem.demands`. */
  demand: number;
  wavelength: number;
  slots: number[];
  /** The way from `from` to `to`; always `cw` on a unidirectional ring. */
  direction: "cw" | "ccw";
  /** One of the demand's `ids`. */
  id?: string;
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
}

/** What a plan needs, and how far from the best it can be. */
export interface Summary {
  adms: number;
  wavelengths: number;
  /** Holds for every valid plan of the problem, on however many wavelengths, whatever is in service. */
  admsLowerBound: number;
  wavelengthsLowerBound: number;
  /** Whether `adms` meets its bound. */
  optimal: boolean;
  kept?: KeptSummary;
}

/** A plan file: the problem, and a place for each of its circuits. */
export interface Plan {
  format: "ring-plan";
  version: 1;
  problem: Problem;
  circuits: Circuit[];
  summary: Summary;
}
