import type { Circuit } from "../plan.ts";

/** Where a circuit runs. `direction` is the way from its step's `from` to its `to`. */
export type Place = Pick<Circuit, "wavelength" | "slots" | "direction">;

/** One thing to do to one circuit. Its `target` is wholly free when its turn comes. */
export interface WorkStep {
  /**
   * `move` and `park` light the target before they give up the source, so traffic goes on; `park` goes to a spare
   * place, which a later `move` leaves. `interrupt` takes a circuit out of service until its `restore`.
   */
  action: "remove" | "move" | "park" | "interrupt" | "restore" | "add";
  /** The circuit's ends, by name. */
  from: string;
  to: string;
  id?: string;
  rate?: string;
  /** Indexes into the `circuits` of the two plans. */
  oldCircuit?: number;
  newCircuit?: number;
  /** The place given up; absent for `add` and `restore`. */
  source?: Place;
  /** The place taken; absent for `remove` and `interrupt`. */
  target?: Place;
}

/** A circuit in both plans, with its place in each. */
export type Match = Omit<WorkStep, "action"> & { source: Place; target: Place };
