import type { Placement } from "@ring/model";
import { toSolution } from "../../core/evaluator.ts";
import type { SearchContext } from "../strategy.ts";
import type { Kernel } from "./kernel.ts";
import { fitsInMemory } from "./load-round.ts";
import { partialRing } from "./partial-ring.ts";
import { coolingFor } from "./schedule.ts";
import { annealSubproblem } from "./subproblem.ts";

/** How to anneal a part. */
export interface PartRound {
  /** How many wavelengths it may use. */
  wavelengths: number;
  sweeps: number;
  /** The share of the run that it takes for a result to reach the planner, once its circuits have slots. */
  delay: number;
}

export interface PartResult {
  /** New places for the part's circuits, if they are better. */
  placements?: Placement[];
  /** The ADMs that they save. */
  gain: number;
  /** Whether the part was too large for the kernel. */
  tooLarge?: boolean;
}

/** Anneals the circuits of a few wavelengths as a ring of their own, and ends in time for the result to count. */
export class PartAnnealer {
  private readonly kernel: Kernel;
  private readonly context: SearchContext;
  /** The share of the run that the last part took to get its slots. Until that is known, it is estimated from the set-up. */
  private overhead = 0;

  constructor(kernel: Kernel, context: SearchContext) {
    this.kernel = kernel;
    this.context = context;
  }

  *anneal(placements: readonly Placement[], { wavelengths, sweeps, delay }: PartRound): Generator<void, PartResult> {
    const { kernel, context } = this;
    const begun = context.spent();
    const { ring, start, restore } = partialRing(context.ring, placements);
    if (!fitsInMemory(ring, wavelengths)) return { gain: 0, tooLarge: true };
    const task = { ring, objective: context.objective };
    const first = toSolution(task, start);
    const offerShare = delay + (this.overhead || 4 * (context.spent() - begun));
    const round = { ...coolingFor(context, sweeps), leftOut: 0, wavelengths, offerShare };
    const result = yield* annealSubproblem(kernel, context, task, first, round);
    if (result.offerShare !== offerShare) this.overhead = result.offerShare;
    return result.placements === first.placements
      ? { gain: 0 }
      : { placements: restore(result.placements), gain: result.gain };
  }
}
