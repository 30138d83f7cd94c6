import type { Highs } from "highs";
import type { Layout } from "../integer/layouts.ts";
import type { Relaxation } from "../relaxation.ts";
import type { Coroutine } from "../solver/budget.ts";
import type { BoundContext } from "../solver-bound.ts";
import { chooseBranch, rootRanges, timesBySet } from "./branching.ts";
import { ColumnGeneration, type WarmStart } from "./column-generation.ts";

/** The name and the reason of a bound from the pattern LP itself. */
export const PATTERN_LP = {
  name: "pattern-lp",
  reason: "even fractions of wavelengths need this much to carry the traffic under the rules that every plan obeys",
};
/** The same for the least bound of several cases. */
export const IN_TREE = {
  name: "branch-and-price",
  reason:
    "plans were split into cases by whole numbers of ADMs and wavelengths, and each case needs at least this much",
};

/** A unit of price may be tiny beside the cost, so a bound rises by this share at a time, or by an ADM if that is less. */
const COST_STRIDE = 0.003;

/**
 * Best-first branch and price (Barnhart et al. 1998) on the pattern LP. Cost ≥ the lowest bound of any open branch.
 * If a branch with that bound has a whole solution, it ends and returns that solution's layers.
 */
export function* branchAndPrice(
  context: BoundContext,
  highs: Highs,
  relaxation: Relaxation,
  start: WarmStart = { sets: [] },
): Coroutine<Layout | undefined> {
  const stride = Math.max(1, Math.floor(Math.min(context.lowerBound * COST_STRIDE, relaxation.costScale)));
  const penalty = (2 * context.upperBound) / relaxation.costScale;
  const generation = new ColumnGeneration(highs, relaxation, penalty, stride, start);
  const { master } = generation;
  /** A branch is the plans within some ranges, and a lower bound on their cost. */
  const root = { ranges: rootRanges(relaxation), bound: 0 };
  const open = [root];
  const lowest = () => open.reduce((least, { bound }) => Math.min(least, bound), Infinity);
  try {
    generation.initialise(start);
    while (context.lowerBound < context.upperBound) {
      const { lowerBound } = context;
      const at = open.findLastIndex(({ bound }) => bound <= lowerBound);
      const branch = open[at];
      const target =
        branch === root && branch.bound === 0 ? context.upperBound : Math.min(context.upperBound, lowerBound + stride);
      master.setRanges(branch.ranges);
      const solution = yield* generation.solve(lowerBound, target, (bound) => {
        branch.bound = Math.max(branch.bound, bound);
        context.raise({ ...(branch === root ? PATTERN_LP : IN_TREE), value: lowest() });
      });
      if (!solution) return;
      if (branch.bound >= target) continue;
      // A solution with artificial columns may lie outside its own branch, and branching on it would cut nothing off.
      if (solution.usesArtificials) {
        const raised = master.raisePenalty();
        if (raised) continue;
        return;
      }
      const halves = chooseBranch(relaxation, solution);
      if (halves.length === 0)
        return timesBySet(solution).flatMap(({ set, times }) => Array(Math.round(times)).fill(set));
      open.splice(at, 1);
      for (const half of halves.reverse()) open.push({ ranges: [...branch.ranges, half], bound: branch.bound });
    }
  } finally {
    master.dispose();
  }
}
