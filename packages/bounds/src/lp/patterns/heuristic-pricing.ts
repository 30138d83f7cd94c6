import type { SetPool } from "../ascent/set-pool.ts";
import type { Duals } from "./duals.ts";
import { WORK_PER_STEP } from "./kernel.ts";
import type { NodeSet } from "./node-sets.ts";
import type { Pattern, PricingOracle } from "./pricing-oracle.ts";

/** A node set, and its ratio of dual value to cost. */
export interface PricedSet {
  set: NodeSet | Pattern;
  ratio: number;
}

/** A set's pattern has a negative reduced cost, and so improves the master, just when its ratio is above 1. */
export const MIN_IMPROVING_RATIO = 1 + 1e-6;

/** Local search gets this much work, and this much more for each group. */
const EXPLORATION = { fixed: 20_000, perGroup: 1000 };
/** At most this many sets get their own LP for each one that is wanted. */
const TRIES_PER_SET = 3;

/**
 * At most `wanted` improving patterns, best first, on the pool's sets and on some near its best. That proves no bound.
 * The pool overrates its sets, so the best of them get their own LP, and keep its segment duals for the next search.
 */
export function searchPool(pool: SetPool, oracle: PricingOracle, duals: Duals, wanted: number) {
  const { kernel, tables } = pool;
  for (const table of tables) table.update(duals);
  kernel.reprice(1);
  kernel.explore(EXPLORATION.fixed + EXPLORATION.perGroup * duals.group.length, 1);
  const found: PricedSet[] = [];
  const price = (set: NodeSet) => {
    const ratio = oracle.ratio(duals, set, -Infinity);
    if (ratio > MIN_IMPROVING_RATIO) found.push({ set: oracle.lastPattern(set), ratio });
  };
  // The pool leaves out the duals of single sets.
  for (const { set } of duals.sets.values()) price(set);
  for (const index of pool.ranked(MIN_IMPROVING_RATIO).slice(0, TRIES_PER_SET * wanted)) {
    if (found.length >= wanted) break;
    price(pool.set(index));
    pool.setSegmentDuals(index, oracle.lp.segmentDuals.subarray(0, oracle.lp.options.rows));
  }
  return {
    found: found.sort((x, y) => y.ratio - x.ratio),
    steps: oracle.takeSteps() + kernel.takeWork() / WORK_PER_STEP,
  };
}
