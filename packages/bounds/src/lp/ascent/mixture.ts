import type { ExpressionRange } from "../patterns/master.ts";
import { weightOf } from "../patterns/node-sets.ts";
import type { PairTable } from "../patterns/pair-table.ts";

/** A weighted sum of patterns: what they add to each row of the pattern LP. */
export class Mixture {
  private readonly size: number;
  private readonly tables: readonly PairTable[];
  /** `[table]`, laid out as that table's `groups`: the load on each arc. */
  private readonly loads: Float64Array[];
  /** `[a * size + b]`: the layers with both nodes. */
  private readonly pairs: Float64Array;
  /** `[table][node]`: the layers with a node. All of the table's layers follow, and then those of each size from 1 up. */
  private readonly counts: Float64Array[];

  /** The kernel keeps `pairs` from `address` on, and then the `loads` and the `counts` of each table. */
  constructor(size: number, tables: readonly PairTable[], memory: ArrayBuffer, address: number) {
    const length = 2 * size * size + 2 * size + 1;
    const sums = new Float64Array(memory, address, size * size + tables.length * length);
    const parts = tables.map((_, table) => sums.subarray(size * size + table * length).subarray(0, length));
    this.size = size;
    this.tables = tables;
    this.pairs = sums.subarray(0, size * size);
    this.loads = parts.map((part) => part.subarray(0, 2 * size * size));
    this.counts = parts.map((part) => part.subarray(2 * size * size));
  }

  /** Adds `times` the load of each group to `sums`. */
  addLoadsTo(sums: Float64Array, times: number): void {
    for (let table = 0; table < this.tables.length; table++) {
      const { groups } = this.tables[table];
      const loads = this.loads[table];
      for (let arc = 0; arc < groups.length; arc++) if (groups[arc] >= 0) sums[groups[arc]] += times * loads[arc];
    }
  }

  /** Adds `times` the layers to `sums[0]`, and the ADMs on layers of each size to `sums[size]`. */
  addSizesTo(sums: Float64Array, times: number): void {
    for (const counts of this.counts) {
      for (let size = 0; size < sums.length; size++) sums[size] += times * (size || 1) * counts[this.size + size];
    }
  }

  /** The value of one of the root's expressions, which count layers, large ones, a node's ADMs, or the layers with a pair. */
  count({ expression }: ExpressionRange): number {
    if (expression.kind === "pair") return this.pairs[expression.a * this.size + expression.b];
    let sum = 0;
    for (let table = 0; table < this.tables.length; table++) {
      const { fibre, line } = this.tables[table].kind;
      const weight = weightOf(expression, line);
      if (expression.kind === "node") sum += weight * this.counts[table][expression.node];
      else if (expression.kind === "larger")
        for (const layers of this.counts[table].subarray(this.size + expression.size + 1)) sum += layers;
      else if (expression.kind === "layers" && expression.fibre !== 1 - fibre)
        sum += weight * this.counts[table][this.size];
    }
    return sum;
  }
}
