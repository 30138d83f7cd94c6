import type { Bound, Placement } from "@ring/model";
import type { Solution, Task } from "../core/task.ts";

/** What the prover, which runs beside the search, is asked to do. */
export interface ProofTask extends Task {
  /** Go on until the best solution is proved optimal or the task infeasible, rather than only raise the bound. */
  exact: boolean;
  /** The time allowed, or `Infinity`. */
  seconds: number;
  /** Effort by count, about a millisecond a step, or `Infinity`. With a finite count the outcome must be repeatable. */
  steps: number;
  highsUrl?: string;
  /** The counting bounds, if the caller has them. A new thread would take tens of milliseconds to work them out again. */
  bounds?: readonly Bound[];
}

/** How the prover and the planner talk. */
export interface ProofContext {
  /** Yields to the event loop, so that messages arrive. Resolves to false when the prover must stop. */
  pause(): Promise<boolean>;
  /** The best solution so far. It can change during `pause`. */
  best(): Solution | undefined;
  /** Reports a true bound. A later one of the same name and kind replaces it if it is higher. */
  raise(bound: Bound): void;
  /** Reports a plan: a placement for every circuit, within the limits. */
  offer(placements: Placement[]): void;
}

/**
 * How a proof ended. `optimal`: no solution beats the best one known, offered ones included, on the task's objective.
 * `open`: nothing is proved beyond the bounds that were raised.
 */
export type ProofOutcome = { status: "optimal" | "open" } | { status: "infeasible"; reason: string };
