import type { Model } from "highs";

/** HiGHS's model statuses. */
export const STATUS = {
  optimal: 7,
  infeasible: 8,
  unboundedOrInfeasible: 9,
  timeLimit: 13,
  iterationLimit: 14,
  solutionLimit: 16,
} as const;

const STEPS_PER_SLICE = 40;

/** Runs the simplex method for one short slice, from where it last stopped. Returns HiGHS's status and the effort. */
export function simplexSlice(model: Model): { status: number; steps: number } {
  const { numRows, numNonzeros } = model.getDimensions();
  const perIteration = 0.01 + numRows * 1e-4 + numNonzeros * 2e-6;
  model.options.set("simplex_iteration_limit", Math.max(100, Math.ceil(STEPS_PER_SLICE / perIteration)));
  const { modelStatus } = model.run();
  const steps =
    0.3 + numNonzeros * 5e-5 + Math.max(0, Number(model.info.get("simplex_iteration_count"))) * perIteration;
  return { status: modelStatus, steps };
}
