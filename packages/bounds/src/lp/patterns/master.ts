import type { Highs, Model } from "highs";
import { costOfLayer, type Relaxation } from "../relaxation.ts";
import type { Coroutine } from "../solver/budget.ts";
import { compress, type Term } from "../solver/program.ts";
import { STATUS, simplexSlice } from "../solver/simplex.ts";
import { Duals } from "./duals.ts";
import { type NodeProfiles, type Profile, priceOf } from "./node-profiles.ts";
import { type BranchingExpression, contribution } from "./node-sets.ts";
import type { Pattern } from "./pricing-oracle.ts";

/** The row lower ≤ expression ≤ upper. */
export interface ExpressionRange {
  expression: BranchingExpression;
  lower: number;
  upper: number;
}

interface Column {
  /** A switched route and an artificial column have neither. */
  pattern?: Pattern;
  profile?: Profile;
  /** Whether it meets one row at the cost of the penalty. */
  artificial?: boolean;
  /** For how many successive solves its reduced cost was positive. */
  idle: number;
}

/** The optimum over the patterns known so far. Its cost is no lower bound until its duals are priced exactly. */
export interface MasterSolution {
  cost: number;
  duals: Duals;
  used: { pattern: Pattern; times: number }[];
  /** Whether some row is met by an artificial column, and not by patterns. */
  usesArtificials: boolean;
  /** Whether profiles were added since, so that the next solution may cost less. */
  outdated: boolean;
  /** The effort that it took. */
  steps: number;
}

const COLUMNS_PER_ROW = 5;
const MAX_PENALTY = 1e6;
const PRIMAL = 4;
const DUAL = 1;

/**
 * The restricted master problem: use each pattern x ≥ 0 times, and switch a load y ≥ 0 on each switched route, at the
 * least cost. Each group has a row Σ x × load carried + Σ its own y − Σ y with a leg in it ≥ its own load, divided by its
 * `count`. Rows Σ its own y ≤ its own load follow. With profiles, so do a row for each of their prices, which
 * keeps what the profiles use within what the patterns have, and one for each class of nodes. Then each branching
 * expression has a row.
 */
export class Master {
  private readonly relaxation: Relaxation;
  /** The row of the first branching expression. */
  private readonly firstRange: number;
  private readonly profiles: NodeProfiles | undefined;
  /** The row of the first price of the profiles. Those of the classes of nodes follow them. */
  private readonly firstPrice: number;
  private readonly model: Model;
  private penalty: number;
  private readonly ranges: ExpressionRange[] = [];
  private readonly rowOf = new Map<string, number>();
  private columns: Column[] = [];

  constructor(highs: Highs, relaxation: Relaxation, penalty: number, profiles?: NodeProfiles) {
    const { ring, demands } = relaxation;
    this.relaxation = relaxation;
    this.penalty = penalty;
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: "off", simplex_scale_strategy: 0 });
    for (const [row, { count }] of ring.groups.entries()) {
      this.model.addRow(demands[row] / count, Infinity, { indices: [], values: [] });
      this.addArtificial(row);
    }
    this.addSwitchedRoutes();
    this.profiles = profiles;
    this.firstPrice = this.model.getDimensions().numRows;
    const sides = profiles
      ? [...Array(relaxation.maxSize + 1).fill(0), ...profiles.classes.map(({ nodes }) => nodes)]
      : [];
    for (const [k, side] of sides.entries()) {
      this.model.addRow(side, Infinity, { indices: [], values: [] });
      if (side > 0) this.addArtificial(this.firstPrice + k);
    }
    this.firstRange = this.model.getDimensions().numRows;
  }

  /** Replaces the ranges of the expressions. Those that name the same expression all hold. */
  setRanges(ranges: readonly ExpressionRange[]): void {
    for (const range of this.ranges) Object.assign(range, { lower: -Infinity, upper: Infinity });
    for (const { expression, lower, upper } of ranges) {
      const row = this.rowOf.get(JSON.stringify(expression)) ?? this.addExpression(expression);
      const range = this.ranges[row];
      Object.assign(range, { lower: Math.max(range.lower, lower), upper: Math.min(range.upper, upper) });
    }
    const from = this.firstRange;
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
    const { groups } = this.relaxation.ring;
    const columns = patterns.map((pattern) => {
      const terms = pattern.loads.map(([group, load]): Term => [group, load / groups[group].count]);
      const size = pattern.nodes.length;
      if (this.profiles) terms.push([this.firstPrice, 1], [this.firstPrice + size, size]);
      for (const [row, { expression }] of this.ranges.entries()) {
        const value = contribution(expression, pattern);
        if (value > 0) terms.push([this.firstRange + row, value]);
      }
      return terms;
    });
    for (const pattern of patterns) this.columns.push({ pattern, idle: 0 });
    const shape = { numRows: this.firstRange + this.ranges.length, numCols: patterns.length };
    this.model.addCols({
      cost: Float64Array.from(patterns, ({ line, nodes }) => costOfLayer(this.relaxation, line, nodes.length)),
      lower: new Float64Array(patterns.length),
      upper: new Float64Array(patterns.length).fill(Infinity),
      matrix: { format: "csc", ...shape, ...compress(columns) },
    });
  }

  /** Adds a column: a node of a class takes this profile, and so uses its rank and an ADM on a layer of each of its sizes. */
  addProfile(profile: Profile): void {
    const used = new Map([[0, -profile.rank]]);
    for (const size of profile.sizes) used.set(size, (used.get(size) ?? 0) - 1);
    used.set(this.relaxation.maxSize + 1 + profile.nodeClass, 1);
    const indices = [...used.keys()].map((row) => this.firstPrice + row);
    this.model.addCol(0, 0, Infinity, { indices, values: [...used.values()] });
    this.columns.push({ profile, idle: 0 });
  }

  /** Solves the programme, or returns nothing if HiGHS cannot. */
  *solve(): Coroutine<MasterSolution | undefined> {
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
    const usesArtificials = this.columns.some(({ artificial }, k) => artificial && colValue[k] > 1e-6);
    const cost = this.model.getObjectiveValue();
    this.dropIdle(colDual);
    const duals = this.toDuals(rowDual);
    return { cost, duals, used, usesArtificials, outdated: this.priceProfiles(rowDual, duals), steps };
  }

  /** Makes artificial columns dearer. Returns false if they are already as dear as the solver's precision allows. */
  raisePenalty(): boolean {
    if (this.penalty > MAX_PENALTY) return false;
    this.penalty *= 8;
    for (const [k, { artificial }] of this.columns.entries()) if (artificial) this.model.changeColCost(k, this.penalty);
    return true;
  }

  /** Frees the solver's memory. */
  dispose(): void {
    this.model.dispose();
  }

  private toDuals(rowDuals: Float64Array): Duals {
    const duals = new Duals(this.relaxation);
    duals.addGroupRows(rowDuals);
    this.ranges.forEach(({ expression, lower, upper }, row) => {
      const dual = rowDuals[this.firstRange + row];
      duals.addRow(expression, dual, dual > 0 ? lower : upper);
    });
    return duals;
  }

  /** Adds the profiles' inequality to `duals`, and a column for each class's cheapest profile if that is improving. True if any is. */
  private priceProfiles(rowDuals: Float64Array, duals: Duals): boolean {
    if (!this.profiles) return false;
    const firstClass = this.firstPrice + this.relaxation.maxSize + 1;
    const prices = rowDuals.subarray(this.firstPrice, firstClass).map((dual) => Math.max(0, dual));
    const cheapest = this.profiles.cheapest(prices);
    duals.addSizeRow(this.profiles.inequality(prices, cheapest));
    const improving = cheapest.filter((profile, k) => priceOf(profile, prices) < rowDuals[firstClass + k] - 1e-6);
    for (const profile of improving) this.addProfile(profile);
    return improving.length > 0;
  }

  /** Each column is the share of a group's own load that takes the route. */
  private addSwitchedRoutes(): void {
    const { ring, demands, switchedRoutes, switchingCost } = this.relaxation;
    const columnsOf = demands.map((): number[] => []);
    for (const { group, legs } of switchedRoutes) {
      const indices = [group, ...legs];
      const values = indices.map((row) => (row === group ? demands[group] : -demands[group]) / ring.groups[row].count);
      this.model.addCol(switchingCost * demands[group], 0, Infinity, { indices, values });
      columnsOf[group].push(this.columns.push({ idle: 0 }) - 1);
    }
    columnsOf.forEach((indices, group) => {
      // Switching more than a group's own load is of use only if the group holds legs too.
      if (indices.length === 0 || ring.groups[group].count === demands[group]) return;
      this.model.addRow(-Infinity, 1, { indices, values: indices.map(() => 1) });
    });
  }

  private addArtificial(row: number): void {
    this.model.addCol(this.penalty, 0, Infinity, { indices: [row], values: [1] });
    this.columns.push({ artificial: true, idle: 0 });
  }

  private addExpression(expression: BranchingExpression): number {
    const values = this.columns.map(({ pattern }) => (pattern ? contribution(expression, pattern) : 0));
    const indices = [...values.keys()].filter((k) => values[k] > 0);
    this.model.addRow(-Infinity, Infinity, { indices, values: indices.map((k) => values[k]) });
    this.addArtificial(this.firstRange + this.ranges.length);
    this.rowOf.set(JSON.stringify(expression), this.ranges.length);
    return this.ranges.push({ expression, lower: -Infinity, upper: Infinity }) - 1;
  }

  private dropIdle(reducedCosts: Float64Array): void {
    const rows = this.firstRange + this.ranges.length;
    for (const [k, column] of this.columns.entries()) column.idle = reducedCosts[k] > 1e-6 ? column.idle + 1 : 0;
    if (this.columns.length < COLUMNS_PER_ROW * rows + 100 + this.relaxation.switchedRoutes.length) return;
    const idle = [...this.columns.keys()].filter(
      (k) => (this.columns[k].pattern ?? this.columns[k].profile) && this.columns[k].idle > 2,
    );
    const dropped = new Set(idle.sort((x, y) => reducedCosts[y] - reducedCosts[x]).slice(0, 2 * rows));
    if (dropped.size === 0) return;
    this.model.deleteCols({ kind: "set", indices: [...dropped].sort((x, y) => x - y) });
    this.columns = this.columns.filter((_, k) => !dropped.has(k));
  }
}
