import type { ArcRing } from "@ring/model";
import { pairGains } from "./pair-gains.ts";
import type { Prices } from "./prices.ts";

/**
 * An upper bound on what node sets earn, from one choice of tolls on the spans: the tolls on all slots, plus what each
 * pair inside the set still gains after paying them. It is kept up as a set grows one node at a time.
 */
export class TollLevel {
  private readonly size: number;
  /** `[a * size + b]`, by positions in the scan's order. */
  private readonly gain: Float64Array;
  /** `[(first * size + node) * size + k]`: half of a node's `k` best gains with nodes from position `first` on. */
  private readonly hope: Float64Array;
  /** `[depth * size + node]`: what the node would add to the set's first `depth` nodes. */
  private readonly adds: Float64Array;
  private readonly earned: Float64Array;
  private readonly best: Float64Array;

  /** `tolls` are by span, and never negative. */
  constructor(view: ArcRing, prices: Prices, fibre: number, tolls: Float64Array, order: readonly number[]) {
    const { size } = view;
    this.size = size;
    const gain = pairGains(view, prices, fibre, tolls);
    this.gain = gain.map((_, cell) => gain[order[Math.floor(cell / size)] * size + order[cell % size]]);
    this.hope = new Float64Array(size ** 3);
    this.adds = new Float64Array((size + 1) * size);
    this.earned = new Float64Array(size + 1).fill(view.slots * tolls.reduce((sum, toll) => sum + toll, 0));
    this.best = new Float64Array(size + 1);
    for (let node = 0; node < size; node++) {
      this.adds[node] = prices.node[order[node]];
      this.fillHope(node);
    }
  }

  private fillHope(node: number): void {
    const { size, best } = this;
    for (let first = size - 1, held = 0; first >= 0; first--) {
      if (first !== node) this.insert(this.gain[node * size + first], held++);
      const at = (first * size + node) * size;
      for (let k = 0; k < held; k++) this.hope[at + k + 1] = this.hope[at + k] + best[k] / 2;
    }
  }

  /** Puts a value among the first `held` of `best`, which fall in order. */
  private insert(value: number, held: number): void {
    const { best } = this;
    let at = held;
    for (; at > 0 && best[at - 1] < value; at--) best[at] = best[at - 1];
    best[at] = value;
  }

  /** Makes `node` the next after the first `depth` nodes, and returns the bound for the set so far. */
  push(depth: number, node: number): number {
    const { size, adds, gain } = this;
    const at = depth * size;
    for (let later = node + 1; later < size; later++)
      adds[at + size + later] = adds[at + later] + gain[node * size + later];
    this.earned[depth + 1] = this.earned[depth] + adds[at + node];
    return this.earned[depth + 1];
  }

  /** The bound for the first `depth` nodes together with any `more` nodes from position `first` on. */
  reach(depth: number, first: number, more: number): number {
    const { size, adds, hope, best } = this;
    let held = 0;
    for (let node = first; node < size; node++) {
      const value = adds[depth * size + node] + hope[(first * size + node) * size + more - 1];
      if (held < more) this.insert(value, held++);
      else if (value > best[more - 1]) this.insert(value, more - 1);
    }
    let bound = this.earned[depth];
    for (let k = 0; k < more; k++) bound += best[k];
    return bound;
  }
}
