import type { Highs, Model } from "highs";
import type { Relaxation } from "../relaxation.ts";
import { STATUS, simplexSlice } from "../solver/simplex.ts";
import type { Work } from "../solver/work.ts";
import type { Pattern } from "./appraiser.ts";
import { counts, Prices, type Tally } from "./prices.ts";

/** Limits on a tally. */
export interface Range {
  tally: Tally;
  lower: number;
  upper: number;
}

interface Column {
  /** Absent for a column that only makes up a row's shortfall, at a high cost. */
  pattern?: Pattern;
  /** Solves since it was last worth using. */
  idle: number;
}

/** The best mix of the patterns known so far. Its cost is no bound until the prices are checked on every node set. */
export interface Mix {
  cost: number;
  prices: Prices;
  used: { pattern: Pattern; times: number }[];
  /** Whether it leaves some row short, and pays for that instead. */
  short: boolean;
  /** The effort that it took. */
  steps: number;
}

const COLUMNS_PER_ROW = 5;
const MOST_SHORTFALL_COST = 1e6;
const PRIMAL = 4;
const DUAL = 1;

/** The restricted master programme: a row for each group's share carried, then a row for each tally. */
export class Master {
  private readonly relaxation: Relaxation;
  private readonly model: Model;
  private shortfallCost: number;
  private readonly ranges: Range[] = [];
  private readonly rowOf = new Map<string, number>();
  private columns: Column[] = [];

  constructor(highs: Highs, relaxation: Relaxation, shortfallCost: number) {
    this.relaxation = relaxation;
    this.shortfallCost = shortfallCost;
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: "off", simplex_scale_strategy: 0 });
    for (const row of relaxation.view.groups.keys()) {
      this.model.addRow(1, Infinity, { indices: [], values: [] });
      this.addShortfall(row);
    }
  }

  /** Replaces the limits on the tallies. Those that name the same tally all hold. */
  limit(ranges: readonly Range[]): void {
    for (const range of this.ranges) Object.assign(range, { lower: -Infinity, upper: Infinity });
    for (const { tally, lower, upper } of ranges) {
      const range = this.ranges[this.rowOf.get(JSON.stringify(tally)) ?? this.addTally(tally)];
      Object.assign(range, { lower: Math.max(range.lower, lower), upper: Math.min(range.upper, upper) });
    }
    const from = this.relaxation.view.groups.length;
    this.model.changeRowsBounds(
      { kind: "range", from, to: from + this.ranges.length - 1 },
      this.ranges.map(({ lower }) => lower),
      this.ranges.map(({ upper }) => upper),
    );
    this.model.options.set("simplex_strategy", DUAL);
  }

  /** Adds a column for each pattern. */
  add(patterns: readonly Pattern[]): void {
    if (patterns.length === 0) return;
    const { groups } = this.relaxation.view;
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    for (const pattern of patterns) {
      for (const [group, load] of pattern.loads) {
        indices.push(group);
        values.push(load / groups[group].count);
      }
      this.ranges.forEach(({ tally }, row) => {
        if (!counts(tally, pattern)) return;
        indices.push(groups.length + row);
        values.push(1);
      });
      starts.push(indices.length);
      this.columns.push({ pattern, idle: 0 });
    }
    this.model.addCols({
      cost: Float64Array.from(patterns, ({ nodes }) => nodes.length),
      lower: new Float64Array(patterns.length),
      upper: new Float64Array(patterns.length).fill(Infinity),
      matrix: {
        format: "csc",
        numRows: groups.length + this.ranges.length,
        numCols: patterns.length,
        starts: Int32Array.from(starts),
        indices: Int32Array.from(indices),
        values: Float64Array.from(values),
      },
    });
  }

  /** Solves the programme, or returns nothing if HiGHS cannot. */
  *solve(): Work<Mix | undefined> {
    let status: number = STATUS.iterationLimit;
    let steps = 0;
    while (status === STATUS.iterationLimit) {
      const slice = simplexSlice(this.model);
      status = slice.status;
      steps += slice.steps;
      yield slice.steps;
    }
    this.model.options.set("simplex_strategy", PRIMAL);
    if (status !== STATUS.optimal) return undefined;
    const { colValue, colDual, rowDual } = this.model.getSolution();
    const used = this.columns.flatMap(({ pattern }, k) =>
      pattern && colValue[k] > 1e-7 ? [{ pattern, times: colValue[k] }] : [],
    );
    const short = this.columns.some(({ pattern }, k) => !pattern && colValue[k] > 1e-6);
    const mix = { cost: this.model.getObjectiveValue(), prices: this.toPrices(rowDual), used, short, steps };
    this.dropIdle(colDual);
    return mix;
  }

  /** Makes shortfalls dearer. Returns false if they are already as dear as the solver's precision allows. */
  stiffen(): boolean {
    if (this.shortfallCost > MOST_SHORTFALL_COST) return false;
    this.shortfallCost *= 8;
    for (const [k, { pattern }] of this.columns.entries())
      if (!pattern) this.model.changeColCost(k, this.shortfallCost);
    return true;
  }

  /** Frees the solver's memory. */
  dispose(): void {
    this.model.dispose();
  }

  private toPrices(duals: Float64Array): Prices {
    const { groups } = this.relaxation.view;
    const prices = new Prices(this.relaxation);
    groups.forEach(({ count }, group) => {
      prices.group[group] = Math.max(0, duals[group]) / count;
      prices.total += Math.max(0, duals[group]);
    });
    this.ranges.forEach(({ tally, lower, upper }, row) => {
      const price = duals[groups.length + row];
      const worth = price * (price > 0 ? lower : upper);
      if (price === 0 || !Number.isFinite(worth)) return;
      prices.pay(tally, price);
      prices.total += worth;
    });
    return prices;
  }

  private addShortfall(row: number): void {
    this.model.addCol(this.shortfallCost, 0, Infinity, { indices: [row], values: [1] });
    this.columns.push({ idle: 0 });
  }

  private addTally(tally: Tally): number {
    const indices = this.columns.flatMap(({ pattern }, k) => (pattern && counts(tally, pattern) ? [k] : []));
    this.model.addRow(-Infinity, Infinity, { indices, values: indices.map(() => 1) });
    this.addShortfall(this.relaxation.view.groups.length + this.ranges.length);
    this.rowOf.set(JSON.stringify(tally), this.ranges.length);
    return this.ranges.push({ tally, lower: -Infinity, upper: Infinity }) - 1;
  }

  private dropIdle(reducedCosts: Float64Array): void {
    const rows = this.relaxation.view.groups.length + this.ranges.length;
    for (const [k, column] of this.columns.entries()) column.idle = reducedCosts[k] > 1e-6 ? column.idle + 1 : 0;
    if (this.columns.length < COLUMNS_PER_ROW * rows + 100) return;
    const idle = [...this.columns.keys()].filter((k) => this.columns[k].pattern && this.columns[k].idle > 2);
    const dropped = new Set(idle.sort((x, y) => reducedCosts[y] - reducedCosts[x]).slice(0, 2 * rows));
    if (dropped.size === 0) return;
    this.model.deleteCols({ kind: "set", indices: [...dropped].sort((x, y) => x - y) });
    this.columns = this.columns.filter((_, k) => !dropped.has(k));
  }
}
