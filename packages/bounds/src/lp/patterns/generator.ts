import type { Highs } from "highs";
import type { Relaxation } from "../relaxation.ts";
import { roundUp } from "../solver/program.ts";
import type { Work } from "../solver/work.ts";
import { Appraiser, type Pattern } from "./appraiser.ts";
import { Master, type Mix, type Range } from "./master.ts";
import { type NodeSet, Prices } from "./prices.ts";
import { scan } from "./scan.ts";
import { BREAK_EVEN, type Rated, SetPool } from "./set-pool.ts";

/** The master's prices swing wildly, so patterns are sought at prices drawn this far towards the best so far. */
const ROOT_PULLS = [0.7, 0.4, 0];
/** A branch starts close to its optimum, where that only slows it down. */
const BRANCH_PULLS = [0];
const COLUMNS_PER_GROUP = 0.4;
/** Before the programme has converged, a scan is made after this many steps, in case time runs out. */
const STEPS_BETWEEN_SCANS = 400;
const FIRST_SCAN_EFFORT = 2500;
/** A bound is only sought if the programme clears the whole number below it by this much. */
const MARGIN = 0.01;

/** Prices, and the most that any node set is yet known to earn at them. Until a scan, the truth may be higher. */
interface Centre {
  prices: Prices;
  rate: number;
}

const promiseOf = ({ prices, rate }: Centre) => prices.total / rate;

/** Solves the pattern programme by column generation, under changing limits on its tallies. */
export class PatternGenerator {
  private readonly relaxation: Relaxation;
  private readonly appraiser: Appraiser;
  private readonly pool: SetPool;
  private readonly master: Master;
  private start: Prices | undefined;
  private solves = 0;
  private scanEffort = FIRST_SCAN_EFFORT;

  constructor(highs: Highs, relaxation: Relaxation, shortfallCost: number) {
    this.relaxation = relaxation;
    this.appraiser = new Appraiser(relaxation);
    this.pool = new SetPool(relaxation, this.appraiser);
    this.master = new Master(highs, relaxation, shortfallCost);
  }

  /** Starts from a wavelength for each pair, and from node sets that are likely to be good, and prices if there are any. */
  seed(good: readonly NodeSet[], start?: Prices): void {
    this.start = start;
    const { view, largest } = this.relaxation;
    const pairs = view.groups.map(({ a, b, routes }) => ({ fibre: routes[0].fibre, nodes: a < b ? [a, b] : [b, a] }));
    const sets = [...pairs, ...good.filter(({ nodes }) => nodes.length <= largest)];
    const prices = new Prices(this.relaxation);
    for (const [group, { count }] of view.groups.entries()) prices.group[group] = 1 / count;
    for (const set of sets) this.pool.add(set);
    this.master.add(sets.map((set) => this.appraiser.pattern(prices, set)));
  }

  /**
   * Raises `bound`, for the plans within `ranges`, until it reaches `goal` or the programme can give no more. Returns the
   * last mix, or nothing if HiGHS gave up.
   */
  *solve(ranges: readonly Range[], bound: number, goal: number, raise: (bound: number) => void): Work<Mix | undefined> {
    this.master.limit(ranges);
    const pulls = this.solves++ === 0 ? ROOT_PULLS : BRANCH_PULLS;
    let proved = bound;
    let centre: Centre | undefined = this.start && { prices: this.start, rate: 1 };
    this.start = undefined;
    let scanDue = STEPS_BETWEEN_SCANS;
    for (let round = 0; ; round++) {
      const mix = yield* this.master.solve();
      if (!mix) return undefined;
      const possible = Math.min(goal, roundUp(mix.cost - MARGIN));
      // One round is made even where no bound can come of it, so that branching has a fair mix to go by.
      if (possible <= proved && round > 0) return mix;
      scanDue -= mix.steps;

      for (const pull of centre ? pulls : [0]) {
        const prices = new Prices(this.relaxation).blend(mix.prices, 1).blend(centre?.prices ?? mix.prices, pull);
        const found = yield* this.pool.search(prices);
        centre = this.recentre(centre, prices, found[0]);
        const promised = Math.min(possible, roundUp(promiseOf(centre) - MARGIN));
        let surprised = false;
        if (promised > proved && (promised === possible || scanDue < 0)) {
          scanDue = STEPS_BETWEEN_SCANS;
          const scanned = yield* this.certify(centre, proved, promised);
          found.unshift(...scanned.found);
          surprised = scanned.found.length > 0;
          proved = Math.max(proved, scanned.bound);
          raise(proved);
          if (proved >= possible) return mix;
        }
        if (this.addColumns(found, prices, mix.prices)) break;
        if (pull === 0 && !surprised) return mix;
      }
    }
  }

  /** See `Master.stiffen`. */
  stiffen(): boolean {
    return this.master.stiffen();
  }

  /** Frees the solver's memory. */
  dispose(): void {
    this.master.dispose();
  }

  private recentre(centre: Centre | undefined, prices: Prices, best: Rated | undefined): Centre {
    const rival = { prices, rate: best?.rate ?? 1 };
    if (centre && best) {
      const { nodes, fibre } = best.set;
      centre.rate = Math.max(centre.rate, this.appraiser.rate(centre.prices, nodes, nodes.length, fibre, centre.rate));
    }
    return centre && promiseOf(centre) > promiseOf(rival) ? centre : rival;
  }

  /**
   * Scans all node sets at the centre's prices, which turns its promise into a bound or finds the sets that break it.
   * A lower bound is quicker to prove, so where a scan takes too long it settles for less.
   */
  private *certify(centre: Centre, proved: number, promised: number): Work<{ bound: number; found: Rated[] }> {
    const { prices } = centre;
    const found: Rated[] = [];
    for (let aim = promised; ; aim = Math.ceil((proved + aim) / 2)) {
      const enough = prices.total / (aim - 1 + MARGIN / 2);
      const scanned = yield* scan(this.relaxation, this.appraiser, prices, enough, this.scanEffort);
      for (const rated of scanned.found) {
        this.pool.add(rated.set);
        centre.rate = Math.max(centre.rate, rated.rate);
        found.unshift(rated);
      }
      if (scanned.rate < Infinity) return { bound: roundUp(prices.total / scanned.rate), found };
      this.scanEffort *= 1.5;
    }
  }

  /** Adds the best patterns at `prices` that also pay at the master's `own`. Returns whether there were any. */
  private addColumns(found: readonly Rated[], prices: Prices, own: Prices): boolean {
    const most = 10 + COLUMNS_PER_GROUP * this.relaxation.view.groups.length;
    const patterns: Pattern[] = [];
    for (const { set } of found) {
      const pattern = this.appraiser.pattern(prices, set);
      const fixed = own.forNodes(set.nodes, set.nodes.length, set.fibre);
      const earned = pattern.loads.reduce((sum, [group, load]) => sum + load * own.group[group], fixed);
      if (earned > BREAK_EVEN * set.nodes.length && patterns.push(pattern) >= most) break;
    }
    this.master.add(patterns);
    return patterns.length > 0;
  }
}
