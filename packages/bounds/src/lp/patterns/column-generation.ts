import type { Highs } from "highs";
import { SetPool } from "../ascent/set-pool.ts";
import { costOfLayer, type Relaxation } from "../relaxation.ts";
import type { Coroutine } from "../solver/budget.ts";
import { integerBound } from "../solver/program.ts";
import { Duals } from "./duals.ts";
import { ExactPricing } from "./exact-pricing.ts";
import { MIN_IMPROVING_RATIO, type PricedSet, searchPool } from "./heuristic-pricing.ts";
import { Master, type MasterSolution } from "./master.ts";
import type { NodeProfiles, Profile } from "./node-profiles.ts";
import type { NodeSet } from "./node-sets.ts";
import { type Pattern, PricingOracle } from "./pricing-oracle.ts";

/**
 * The master's duals oscillate, so sets are priced at duals moved this far towards the best so far (Wentges 1997). Each
 * factor is tried until one finds a column. Only the root is smoothed: a branch starts close to its optimum.
 */
const ROOT_SMOOTHING = [0.7, 0.4, 0];
const COLUMNS_PER_GROUP = 0.4;
/** Before the LP has converged, it is priced exactly after this many steps, so that there is a bound if time runs out. */
const STEPS_BETWEEN_EXACT_PRICINGS = 400;
const FIRST_EXACT_PRICING_STEPS = 2500;
/** A bound is only sought if the LP clears the whole number below it by this share of a stride. */
const MARGIN = 0.01;

/** The best duals so far, and the highest ratio yet seen at them. Until they are priced exactly, it may be too low. */
interface StabilityCentre {
  duals: Duals;
  ratio: number;
}

/** Node sets that are likely to be in the LP's solution, and duals near its own. */
export interface WarmStart {
  sets: NodeSet[];
  duals?: Duals;
  /** One that has these sets already. */
  pool?: SetPool;
  /** Absent if the programme is to have no profiles. */
  profiles?: { all: NodeProfiles; good: Profile[] };
}

const estimatedBound = ({ duals, ratio }: StabilityCentre) => duals.objective / ratio;

/** Solves the pattern LP, for whatever ranges its master has at the time. */
export class ColumnGeneration {
  readonly master: Master;
  private readonly relaxation: Relaxation;
  private readonly oracle: PricingOracle;
  private readonly pool: SetPool;
  /** The most columns to add in a round. */
  private readonly wanted: number;
  private readonly exact: ExactPricing;
  private readonly stride: number;
  private firstDuals: Duals | undefined;
  private atRoot = true;
  private exactPricingSteps = FIRST_EXACT_PRICING_STEPS;

  /** `penalty` is the cost of the master's artificial columns. Bounds are in whole units of price, and are sought at multiples of `stride`. */
  constructor(highs: Highs, relaxation: Relaxation, penalty: number, stride: number, start: WarmStart) {
    this.stride = stride;
    this.relaxation = relaxation;
    this.oracle = new PricingOracle(relaxation);
    this.pool = start.pool ?? new SetPool(relaxation);
    this.wanted = Math.ceil(10 + COLUMNS_PER_GROUP * relaxation.ring.groups.length);
    this.exact = new ExactPricing(relaxation, this.oracle);
    this.master = new Master(highs, relaxation, penalty, start.profiles?.all);
  }

  /** Adds a column for each pair on each line, and for each set of the start. Its duals are the first stability centre. */
  initialise(start: WarmStart): void {
    this.firstDuals = start.duals;
    const { ring, lines } = this.relaxation;
    const pairs = ring.groups.flatMap(({ a, b, routes }) =>
      lines.map((_, line) => ({ fibre: routes[0].fibre, line, nodes: a < b ? [a, b] : [b, a] })),
    );
    const even = new Duals(this.relaxation);
    even.addGroupRows(ring.groups.map(() => 1));
    if (!start.pool) for (const set of [...pairs, ...start.sets]) this.pool.add(set);
    for (const profile of start.profiles?.good ?? []) this.master.addProfile(profile);
    this.master.add(pairs.map((set) => this.oracle.pattern(even, set)));
    this.master.add(start.sets.map((set) => this.oracle.pattern(start.duals ?? even, set)));
  }

  /**
   * Raises a lower bound from `known` until it reaches `target` or the LP can give no more. Returns the master's last
   * solution, or nothing if HiGHS gave up.
   */
  *solve(known: number, target: number, raise: (bound: number) => void): Coroutine<MasterSolution | undefined> {
    const factors = this.atRoot ? ROOT_SMOOTHING : [0];
    let centre = this.atRoot && this.firstDuals ? { duals: this.firstDuals, ratio: 1 } : undefined;
    this.atRoot = false;
    let proved = known;
    let stepsToExactPricing = STEPS_BETWEEN_EXACT_PRICINGS;
    for (let round = 0; ; round++) {
      const solution = yield* this.master.solve();
      if (!solution) return undefined;
      // More columns only lower the master's cost, so no bound can be above it.
      const attainable = this.worthSeeking(solution.cost, target);
      // One round is made even where no bound can come of it, so that branching has a fair solution to go by.
      if (attainable <= proved && round > 0) return solution;
      stepsToExactPricing -= solution.steps;

      for (const factor of centre ? factors : [0]) {
        const duals = new Duals(this.relaxation).blend(solution.duals, 1);
        duals.blend(centre?.duals ?? solution.duals, factor);
        const { found, steps } = searchPool(this.pool, this.oracle, duals, this.wanted);
        yield steps;
        centre = this.updateCentre(centre, duals, found[0]);
        const estimate = this.worthSeeking(estimatedBound(centre), attainable);
        const foundByHeuristic = found.length;
        if (estimate > proved && (estimate === attainable || stepsToExactPricing < 0)) {
          stepsToExactPricing = STEPS_BETWEEN_EXACT_PRICINGS;
          proved = Math.max(proved, yield* this.certify(centre, proved, estimate, found));
          raise(proved);
          if (proved >= attainable) return solution;
        }
        const columns = this.improvingColumns(found, duals, solution.duals);
        this.master.add(columns);
        if (columns.length > 0) break;
        if (factor === 0 && found.length === foundByHeuristic && !solution.outdated) return solution;
      }
    }
  }

  /** The bound to seek, at most `target`, where the LP's value is `cost`. */
  private worthSeeking(cost: number, target: number): number {
    const bound = integerBound(cost * this.relaxation.costScale - MARGIN * this.stride);
    return bound >= target ? target : bound - (bound % this.stride);
  }

  /** The old centre or the new duals, whichever has the higher estimated bound. `best` is the best set at the new ones. */
  private updateCentre(centre: StabilityCentre | undefined, duals: Duals, best?: PricedSet): StabilityCentre {
    const candidate = { duals, ratio: best?.ratio ?? 1 };
    if (centre && best) centre.ratio = Math.max(centre.ratio, this.oracle.ratio(centre.duals, best.set, centre.ratio));
    return centre && estimatedBound(centre) > estimatedBound(candidate) ? centre : candidate;
  }

  /**
   * Prices the centre exactly, and returns its Farley bound, at most `estimate`. Better sets go to the front of `found`.
   * A weaker bound is quicker to prove, so each time that pricing runs out of steps, it aims halfway down to `proved`.
   */
  private *certify(centre: StabilityCentre, proved: number, estimate: number, found: PricedSet[]): Coroutine<number> {
    const { duals } = centre;
    const objective = duals.objective * this.relaxation.costScale;
    for (let target = estimate; ; target = Math.ceil((proved + target) / 2)) {
      const cutoff = Math.max(1, objective / (target - 1 + (MARGIN * this.stride) / 2));
      const result = yield* this.exact.run(duals, cutoff, (ratio, steps) =>
        steps > this.exactPricingSteps ? Infinity : ratio,
      );
      for (const priced of result.found.filter(({ ratio }) => ratio > MIN_IMPROVING_RATIO)) {
        this.pool.add(priced.set);
        centre.ratio = Math.max(centre.ratio, priced.ratio);
        found.unshift(priced);
      }
      if (result.ratio < Infinity) return integerBound(objective / result.ratio);
      this.exactPricingSteps *= 1.5;
    }
  }

  /** The best patterns at the `smoothed` duals that also have a negative reduced cost at the master's `own`. */
  private improvingColumns(found: readonly PricedSet[], smoothed: Duals, own: Duals): Pattern[] {
    const patterns: Pattern[] = [];
    for (const { set } of found) {
      const pattern = "loads" in set ? set : this.oracle.pattern(smoothed, set);
      const fixed = own.nodeSetValue(set.nodes, set.nodes.length, set);
      const value = pattern.loads.reduce((sum, [group, load]) => sum + load * own.group[group], fixed);
      if (value > MIN_IMPROVING_RATIO * costOfLayer(this.relaxation, set.line, set.nodes.length))
        patterns.push(pattern);
      if (patterns.length >= this.wanted) break;
    }
    return patterns;
  }
}
