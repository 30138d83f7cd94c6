import type { ModelData } from "highs";

/** A variable's index and its coefficient. A row names each variable at most once. */
export type Term = readonly [variable: number, coefficient: number];

/** A linear or mixed-integer programme to minimise, whose variables run from 0 to a finite limit. */
export class Program {
  private readonly costs: number[] = [];
  private readonly limits: number[] = [];
  private readonly whole: (0 | 1)[] = [];
  private readonly rows: { terms: readonly Term[]; lower: number; upper: number }[] = [];

  /** The number of variables. */
  get size(): number {
    return this.costs.length;
  }

  /** Adds a variable and returns its index. */
  variable(limit: number, cost = 0, whole = false): number {
    this.limits.push(limit);
    this.whole.push(whole ? 1 : 0);
    return this.costs.push(cost) - 1;
  }

  /** Keeps the sum of `terms` from `lower` to `upper`, either of which may be infinite. Returns the row. */
  constrain(terms: readonly Term[], lower: number, upper: number): number {
    return this.rows.push({ terms, lower, upper }) - 1;
  }

  /**
   * What no solution can cost less than, by weak duality. It is worked out here from any prices for the rows, so it
   * holds whatever the solver's tolerances, and wherever the solver stopped.
   */
  boundFrom(prices: ArrayLike<number>): number {
    const reduced = [...this.costs];
    let bound = 0;
    this.rows.forEach(({ terms, lower, upper }, row) => {
      const side = prices[row] > 0 ? lower : upper;
      if (!Number.isFinite(side * prices[row])) return;
      bound += side * prices[row];
      for (const [variable, coefficient] of terms) reduced[variable] -= coefficient * prices[row];
    });
    return reduced.reduce((sum, cost, variable) => sum + Math.min(0, cost) * this.limits[variable], bound);
  }

  /** The programme as HiGHS takes it. */
  toModel(): ModelData {
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    for (const { terms } of this.rows) {
      for (const [variable, coefficient] of terms) {
        if (coefficient === 0) continue;
        indices.push(variable);
        values.push(coefficient);
      }
      starts.push(indices.length);
    }
    const shape = { numCols: this.size, numRows: this.rows.length };
    return {
      ...shape,
      colCost: this.costs,
      colLower: new Float64Array(this.size),
      colUpper: this.limits,
      rowLower: this.rows.map(({ lower }) => lower),
      rowUpper: this.rows.map(({ upper }) => upper),
      matrix: { format: "csr", ...shape, starts, indices, values },
      ...(this.whole.includes(1) && { integrality: this.whole }),
    };
  }
}

/** The least whole number that a computed bound proves, with a margin far wider than floating-point error. */
export function roundUp(bound: number): number {
  return Number.isFinite(bound) ? Math.max(0, Math.ceil(bound * (1 - 1e-8) - 1e-5)) : 0;
}
