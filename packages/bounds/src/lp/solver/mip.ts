import type { Highs } from "highs";
import type { Coroutine } from "./budget.ts";
import { integerBound, type Program } from "./program.ts";
import { STATUS } from "./simplex.ts";

/** HiGHS, and the effort that it may be given. */
export interface Solver {
  highs: Highs;
  /** Absent when effort is counted, and the clock must not be consulted. */
  secondsLeft?: () => number;
  /** About how many steps there will be in all. Methods that need more are not started. */
  steps: number;
  /** For the integer programme: the most coefficients in a model, and the most steps in one run. */
  mipLimits?: { coefficients: number; steps: number };
}

/** A `Solver` whose HiGHS is loaded only once a method asks for it, since that takes longer than many bounds do. */
export interface LazySolver extends Omit<Solver, "highs"> {
  highs?: Highs;
  /** Whoever runs the coroutine loads `highs` before resuming it. */
  wanted?: boolean;
  /** Why HiGHS could not be loaded, if the run goes on without it. */
  failure?: unknown;
}

/** Waits until HiGHS is loaded, or throws the `failure`. */
export function* loaded(solver: LazySolver): Coroutine<Solver> {
  solver.wanted = true;
  while (!solver.highs) {
    if (solver.failure) throw solver.failure;
    yield 0;
  }
  return { ...solver, highs: solver.highs };
}

/** What a run on a mixed-integer programme with whole costs has shown. */
export interface MipResult {
  /** Whether the run ended by itself, so that more effort would add nothing. */
  finished: boolean;
  /** No solution costs less. Infinite if there is none. */
  bound: number;
  /** The best solution found. */
  values?: Float64Array;
  /** The effort that it took. */
  steps: number;
}

const FEASIBLE = 2;

/**
 * Runs HiGHS's branch and cut for about `effort` steps. It cannot pause, or go on later from where it stopped. Where
 * solutions may cost as much as `maxCost`, the tolerance is narrowed so that it does not hide one unit of cost.
 */
export function solveMip({ highs, secondsLeft }: Solver, program: Program, effort: number, maxCost = 1): MipResult {
  const tolerance = Number.isFinite(maxCost) && maxCost > 10_000 ? 1e-8 : 1e-6;
  const model = highs.createModel(program.toModel());
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0.99, mip_feasibility_tolerance: tolerance });
    if (secondsLeft) model.options.set("time_limit", Math.max(0.001, Math.min(effort / 1000, 0.9 * secondsLeft())));
    else model.options.set("mip_max_nodes", Math.min(2 ** 30, Math.ceil((effort * 20) / (program.size + 100))));
    const { modelStatus } = model.run();
    const solved = Number(model.info.get("primal_solution_status")) === FEASIBLE;
    const infeasible = modelStatus === STATUS.infeasible || modelStatus === STATUS.unboundedOrInfeasible;
    const stopped = modelStatus === STATUS.timeLimit || modelStatus === STATUS.solutionLimit;
    const bound =
      modelStatus === STATUS.optimal || stopped ? integerBound(Number(model.info.get("mip_dual_bound")) - 1e-3) : 0;
    const counted = 3 + Math.max(0, Number(model.info.get("simplex_iteration_count"))) * (0.1 + program.size * 1e-4);
    const steps = secondsLeft ? model.getRunTime() * 1000 : Math.max(counted, stopped ? effort : 0);
    const values = solved ? model.getSolution().colValue : undefined;
    return { finished: !stopped, bound: infeasible ? Infinity : bound, values, steps };
  } finally {
    model.dispose();
  }
}
