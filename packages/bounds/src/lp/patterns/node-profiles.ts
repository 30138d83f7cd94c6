import { neighbourCounts } from "../../counting/components.ts";
import type { Relaxation } from "../relaxation.ts";

/** The sizes of the layers on which one node has its ADMs, and a lower bound on that node's term in the rank inequality. */
export interface Profile {
  /** An index into `NodeProfiles.classes`. */
  nodeClass: number;
  sizes: number[];
  rank: number;
}

/** The inequality Σ weights[size] ≥ lower, over all layers. */
export interface SizeRow {
  weights: Float64Array;
  lower: number;
}

/** Nodes that may have the same profiles. */
interface NodeClass {
  nodes: number;
  neighbours: number;
  minAdms: number;
}

/** Profiles are followed until their sizes add up to this many times the ring's nodes. Beyond that, ADMs and rank are free. */
const MAX_TOTAL = 3;

/** The nodes must outnumber the layers by this factor, or the rank inequality is seldom violated. */
const NODES_PER_LAYER = 1.5;

/**
 * Whether profiles hold, which they do not with hubs, and are likely to raise the bound. For that, the cost must be mostly
 * that of the ADMs of one line, and the nodes many for the layers. A node counts less for each that is no neighbour.
 */
export function suitsProfiles({ ring, hubs, lines, minLayers }: Relaxation): boolean {
  if (hubs.length > 0 || lines.length > 1 || lines[0].adm < 0.5) return false;
  const nodes = Array.from(neighbourCounts(ring)).reduce((sum, neighbours) => sum + 1 / (ring.size - neighbours), 0);
  return nodes >= NODES_PER_LAYER * minLayers;
}

/** The cost of a profile, at `prices[p]` for an ADM on a layer of p ADMs, and `prices[0]` for a unit of rank. */
export function priceOf({ sizes, rank }: Profile, prices: ArrayLike<number>): number {
  let price = prices[0] * rank;
  for (let k = 0; k < sizes.length; k++) price += prices[sizes[k]];
  return price;
}

/**
 * What every node's ADMs must satisfy together, where each pair with traffic shares a layer. A node with d neighbours and
 * r ADMs, on layers whose sizes add up to t, has t − r ≥ d. On n nodes, the number of layers is at least the sum over the
 * nodes of (r − 1) / (t − n + 2 × (n − 1 − d)). docs/bounds.md has the proof. So for any prices ≥ 0,
 *
 *     Σ over layers of (prices[0] + p × prices[p]) ≥ Σ over nodes of the price of the cheapest profile.
 */
export class NodeProfiles {
  readonly classes: NodeClass[] = [];
  /** Arithmetic done so far, for counting effort. */
  operations = 0;
  private readonly size: number;
  private readonly maxSize: number;
  private readonly totals: number;
  /** `[r * totals + t]`: the least price of r sizes that add up to t, where the last t stands for all higher ones. */
  private readonly least: Float64Array;
  /** Laid out as `least`: the state without one of those sizes, and that size. */
  private readonly previous: Int32Array;
  private readonly lastSize: Uint8Array;

  constructor({ ring, minAdms, maxSize }: Relaxation) {
    this.size = ring.size;
    this.maxSize = maxSize;
    this.totals = MAX_TOTAL * ring.size + 1;
    this.least = new Float64Array(this.totals * ((this.totals >> 1) + 2));
    this.previous = new Int32Array(this.least.length);
    this.lastSize = new Uint8Array(this.least.length);
    neighbourCounts(ring).forEach((neighbours, node) => {
      const same = this.classes.find((other) => other.neighbours === neighbours && other.minAdms === minAdms[node]);
      if (same) same.nodes++;
      else this.classes.push({ nodes: 1, neighbours, minAdms: minAdms[node] });
    });
  }

  /** The cheapest profile of each class, at prices ≥ 0. */
  cheapest(prices: ArrayLike<number>): Profile[] {
    const { classes, totals, least, previous, lastSize, maxSize } = this;
    const best = classes.map(() => ({ price: Infinity, state: 0, rank: 0 }));
    least.fill(Infinity)[0] = 0;
    for (let adms = 0, dearest = Infinity, open = true; open && 2 * adms <= totals + 1; adms++) {
      open = false;
      for (let total = Math.min(2 * adms, totals - 1); total < totals; total++) {
        const state = adms * totals + total;
        const price = least[state];
        if (price >= dearest) continue;
        const capped = total === totals - 1;
        dearest = 0;
        for (let k = 0; k < classes.length; k++) {
          const { neighbours, minAdms } = classes[k];
          if (capped || (adms >= minAdms && total - adms >= neighbours)) {
            const rank = capped || adms < 2 ? 0 : (adms - 1) / (total + this.size - 2 - 2 * neighbours);
            if (price + prices[0] * rank < best[k].price) best[k] = { price: price + prices[0] * rank, state, rank };
          }
          dearest = Math.max(dearest, best[k].price);
        }
        for (let size = 2; size <= maxSize && !capped; size++) {
          const next = (adms + 1) * totals + Math.min(total + size, totals - 1);
          if (price + prices[size] >= least[next]) continue;
          least[next] = price + prices[size];
          previous[next] = state;
          lastSize[next] = size;
          open = true;
        }
        this.operations += maxSize + 3 * classes.length;
      }
    }
    return best.map(({ state, rank }, nodeClass) => {
      const sizes: number[] = [];
      for (let at = state; at > 0; at = previous[at]) sizes.push(lastSize[at]);
      return { nodeClass, sizes: sizes.sort((x, y) => x - y), rank };
    });
  }

  /** The inequality above, given the `cheapest` profiles at these prices. */
  inequality(prices: Float64Array, cheapest: readonly Profile[]): SizeRow {
    const weights = prices.map((price, size) => prices[0] + size * price);
    const lower = this.classes.reduce((sum, { nodes }, k) => sum + nodes * priceOf(cheapest[k], prices), 0);
    return { weights, lower };
  }
}
