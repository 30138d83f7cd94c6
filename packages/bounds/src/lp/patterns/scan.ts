import type { Relaxation } from "../relaxation.ts";
import type { Work } from "../solver/work.ts";
import type { Appraiser } from "./appraiser.ts";
import type { Prices } from "./prices.ts";
import { BREAK_EVEN, type Rated } from "./set-pool.ts";
import { TollLevel } from "./toll-level.ts";

/** The outcome of a scan. `rate` is infinite if the scan ran out of effort. */
export interface Scanned {
  /** No node set earns more than this for each ADM. */
  rate: number;
  /** The best sets that were met. */
  found: Rated[];
}

/** Shares of the tolls that suit a wavelength with an ADM at every node. */
const LEVELS = [0, 0.3, 0.5, 0.65, 0.8, 1];

/** Below this many nodes left to choose from, listing the sets costs less than bounding them. */
const WORTH_BOUNDING = 4;

function tollLevels(relaxation: Relaxation, appraiser: Appraiser, prices: Prices, fibre: number, order: number[]) {
  const { view } = relaxation;
  const all = [...order.keys()];
  appraiser.rate(prices, all, view.size, fibre, -Infinity);
  const full = appraiser.spanTolls(all);
  appraiser.packer.operations += LEVELS.length * view.size ** 3;
  return LEVELS.map(
    (share) =>
      new TollLevel(
        view,
        prices,
        fibre,
        full.map((toll) => toll * share),
        order,
      ),
  );
}

/** The nodes, with those whose traffic is worth the most first, so that bounds fall quickly. */
function scanOrder({ view }: Relaxation, prices: Prices): number[] {
  const worth = prices.node.slice();
  view.groups.forEach(({ a, b, count }, group) => {
    worth[a] += count * prices.group[group];
    worth[b] += count * prices.group[group];
  });
  return [...worth.keys()].sort((x, y) => worth[y] - worth[x]);
}

/**
 * Exact pricing: a branch and bound over all node sets, for the most that any earns for each ADM. It does not tell
 * apart rates up to `enough`, and the higher that is, the sooner it ends.
 */
export function* scan(
  relaxation: Relaxation,
  appraiser: Appraiser,
  prices: Prices,
  enough: number,
  effort: number,
): Work<Scanned> {
  const { view, largest } = relaxation;
  const { size } = view;
  const order = scanOrder(relaxation, prices);
  const found: Rated[] = [];
  const chosen = new Int32Array(size + 1);
  const member = new Uint8Array(size);
  const nodes = new Int32Array(size);
  /** `[depth * (size + 1) + p]`: whether a set of `p` nodes that starts with the first `depth` can still beat `rate`. */
  const open = new Uint8Array((size + 1) ** 2);
  const lastTolls = Array.from({ length: size + 1 }, () => new Float64Array(size));
  let rate = enough;
  let spent = 0;
  // The toll levels know nothing of prices on single sets.
  for (const { set } of prices.sets.values()) {
    const earns = appraiser.rate(prices, set.nodes, set.nodes.length, set.fibre, rate);
    if (earns > Math.max(rate, BREAK_EVEN)) found.push({ set, rate: earns });
    rate = Math.max(rate, earns);
  }

  for (let fibre = 0; fibre < view.fibres; fibre++) {
    const levels = tollLevels(relaxation, appraiser, prices, fibre, order);
    const needed = (p: number) => rate * p - prices.layer[fibre * (size + 1) + p];
    const staysOpen = (depth: number, first: number): boolean => {
      let any = false;
      for (let p = depth + 1; p <= largest; p++) {
        let alive = p >= 2 && p - depth <= size - first && (depth === 0 || open[(depth - 1) * (size + 1) + p] === 1);
        for (let level = 0; alive && size - first >= WORTH_BOUNDING && level < levels.length; level++) {
          appraiser.packer.operations += 3 * (size - first);
          alive = levels[level].reach(depth, first, p - depth) > needed(p);
        }
        open[depth * (size + 1) + p] = alive ? 1 : 0;
        any ||= alive;
      }
      return any;
    };
    const appraise = (p: number) => {
      for (let node = 0, count = 0; count < p; node++) if (member[node]) nodes[count++] = node;
      const earns = appraiser.rateFrom(lastTolls[p], prices, nodes, p, fibre, rate);
      if (earns <= rate) return;
      rate = earns;
      if (earns > BREAK_EVEN) found.push({ set: { fibre, nodes: Array.from(nodes.subarray(0, p)) }, rate });
    };

    let depth = 0;
    let next = staysOpen(0, 0) ? 0 : size;
    while (depth > 0 || next < size) {
      if (next === size) {
        member[order[chosen[--depth]]] = 0;
        next = chosen[depth] + 1;
        continue;
      }
      let bound = Infinity;
      for (const level of levels) bound = Math.min(bound, level.push(depth, next));
      appraiser.packer.operations += levels.length * (size - next + 4);
      chosen[depth++] = next;
      member[order[next]] = 1;
      if (open[(depth - 1) * (size + 1) + depth] && bound > needed(depth)) appraise(depth);
      next = staysOpen(depth, next + 1) ? next + 1 : size;
      if (appraiser.steps < 10) continue;
      spent += appraiser.steps;
      yield appraiser.takeSteps();
      if (spent > effort) return { rate: Infinity, found };
    }
  }
  return { rate, found };
}
