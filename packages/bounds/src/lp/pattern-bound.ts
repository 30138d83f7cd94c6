import { type ArcRing, type Bound, RingError } from "@ring/model";
import { limitsAssumed } from "../counting/component-bounds.ts";
import { pricesFor, toMoney, toUnits } from "../counting/whole-prices.ts";
import { countingBounds } from "../counting-bounds.ts";
import { bestBound } from "../merge-bounds.ts";
import { runSolverBounds } from "./run-solver-bounds.ts";
import { Budget } from "./solver/budget.ts";
import { type BoundContext, impossibleCost } from "./solver-bound.ts";

/** How long `patternBound` works, and how it reports. */
export interface PatternBoundOptions {
  /** What to bound: `adms` by default, or `cost` on a ring with lines or prices. */
  counts?: "adms" | "cost";
  /** By default 5, or no limit when `steps` is given. */
  seconds?: number;
  /** Effort by count, about a millisecond a step. Without `seconds`, the same steps give the same bound. */
  steps?: number;
  /** The ADMs or the cost of a known plan. The work ends if the bound gets there. */
  goal?: number;
  /** Ends the work with the best bound so far. */
  signal?: AbortSignal;
  /** Where HiGHS's WebAssembly file is, for bundlers that move it. */
  highsUrl?: string;
  /** Called each time that the bound rises. */
  onBound?: (bound: Bound) => void;
}

/**
 * The best bound on a ring's ADMs or cost that the solver's methods prove in the time allowed. It is named for the method
 * that proved it, which is a counting rule if nothing beats that. If HiGHS cannot load, `onBound` first gets what can be
 * proved without it.
 * @throws RingError `unsupported` if WebAssembly or HiGHS cannot start, `invalid-option` for a negative limit, or for cost without prices.
 */
export async function patternBound(ring: ArcRing, options: PatternBoundOptions = {}): Promise<Bound> {
  const { counts = "adms", steps = Infinity, seconds = options.steps === undefined ? 5 : Infinity, signal } = options;
  for (const [name, value] of Object.entries({ steps, seconds, goal: options.goal ?? 0 })) {
    if (!(value >= 0)) throw new RingError("invalid-option", `${name} is ${value}; give a number, 0 or more.`);
  }
  if (counts !== "adms" && (counts !== "cost" || !ring.prices)) {
    throw new RingError("invalid-option", `counts is ${counts}; give adms, or cost for a ring with lines or prices.`);
  }
  const budget = new Budget(seconds, steps, () => new Promise((resolve) => setTimeout(resolve, 0, true)));
  const counted = countingBounds(ring).filter((bound) => bound.counts === counts);
  let best = counted.find(({ value }) => value === bestBound(counted, counts)) ?? counted[0];
  if (signal?.aborted) return best;

  const prices = pricesFor(ring, counts);
  const upperBound = Math.min(toUnits(prices, options.goal ?? Infinity), impossibleCost(ring, prices));
  const context: BoundContext = {
    ring,
    prices,
    maxLit: ring.maxWavelengths,
    upperBound,
    get lowerBound() {
      return toUnits(prices, best.value);
    },
    raise({ name, value, reason }) {
      const capped = Math.min(value, upperBound);
      if (capped <= context.lowerBound) return;
      best = { name, counts, value: toMoney(prices, capped), assumes: limitsAssumed(ring), reason };
      options.onBound?.(best);
    },
  };
  const stop = () => signal?.aborted === true;
  await runSolverBounds(context, budget, { highsUrl: options.highsUrl, deferLoadError: true, stop });
  return best;
}
