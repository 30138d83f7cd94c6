import type { ArcRing } from "@ring/model";
import type { Prices } from "./prices.ts";

/**
 * `[a * size + b]`: what a layer gains from having both nodes, after paying `tolls` for each slot on each span. A node
 * set earns no more for its load and its pairs than these gains and the tolls on all of its slots.
 */
export function pairGains(view: ArcRing, prices: Prices, fibre: number, tolls: Float64Array): Float64Array {
  const { size, groups } = view;
  const sums = new Float64Array(2 * size + 1);
  for (let span = 0; span < 2 * size; span++) sums[span + 1] = sums[span] + tolls[span % size];
  const gains = prices.pair.slice();
  for (let group = 0; group < groups.length; group++) {
    const { a, b, count, routes } = groups[group];
    let best = 0;
    for (const route of routes) {
      const toll = sums[route.start + route.length] - sums[route.start];
      if (route.fibre === fibre) best = Math.max(best, prices.group[group] - toll);
    }
    gains[a * size + b] += best * count;
    gains[b * size + a] += best * count;
  }
  return gains;
}
