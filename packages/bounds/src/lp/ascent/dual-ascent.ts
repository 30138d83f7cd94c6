import { Random } from "@ring/model";
import type { Layout } from "../integer/layouts.ts";
import { rootRanges } from "../patterns/branching.ts";
import { Duals } from "../patterns/duals.ts";
import { WORK_PER_STEP } from "../patterns/kernel.ts";
import type { ExpressionRange } from "../patterns/master.ts";
import { NodeProfiles, suitsProfiles } from "../patterns/node-profiles.ts";
import type { Relaxation } from "../relaxation.ts";
import { ProfilePool } from "./profile-pool.ts";
import { SetPool } from "./set-pool.ts";

const FIRST_SHARPNESS = 15;
const SHARPNESS_PER_ROUND = 2;
const MAX_SHARPNESS = 400;
/** Divided by the sharpness: the most that a dual moves in a round for its size, and the smoothing of the sets' LPs and of
 * the choice of profile. */
const RATE = 1.4;
const SMOOTHING = 7;
const PROFILE_SMOOTHING = 3;
const FIRST_MOMENTUM = 0.5;
const MOMENTUM_PER_ROUND = 0.002;
const MAX_MOMENTUM = 0.75;
/** So that a dual can leave 0, it moves as if it were larger by this share of a typical one. */
const MIN_SCALE = 0.5;
/** The typical duals of the rows that are no group's. Those that count all layers are large, yet barely violated. */
const TYPICAL = { layers: 15, range: 2, rank: 4, size: 0.5 };
/** The operations of local search in a round: a fixed number, and more for each group and node. */
const EXPLORATION = { fixed: 15_000, perGroupAndNode: 4 };
/** Divided by the sharpness: how far below the level a set may be and still join the pool. */
const ADMITTED_LAG = 0.5;

/**
 * Seeks the duals with the highest Farley bound by gradient steps with momentum. The highest ratio of any node set is
 * replaced by a soft maximum over a pool of sets, which is made sharper by degrees. Its gradient comes from a mixture of
 * those sets' patterns: a row's dual rises if the mixture falls short of the row, and falls if it has some to spare.
 */
export class DualAscent {
  readonly pool: SetPool;
  readonly profilePool: ProfilePool | undefined;
  /** The bound that `duals` would give if the pool held the best set. It is not proved. */
  estimate = 0;
  round = 0;

  private readonly relaxation: Relaxation;
  /** The ratio at which a set's weight is 1. */
  private level = 1;
  /** For a unit of load. */
  private typicalDual = 1;
  private readonly ranges: ExpressionRange[];
  private readonly current: Duals;
  /** The rows are the groups, the ranges, and from this one on the prices of the profiles. */
  private readonly firstPrice: number;
  /** By row: the size of its dual, a moving average of that, and its last change. */
  private readonly dual: Float64Array;
  private readonly average: Float64Array;
  private readonly velocity: Float64Array;
  /** By row: its typical dual, unless it is a group's. */
  private readonly typical: Float64Array;
  /** By row: its two sides, of which `supplied` should be no less. */
  private readonly needed: Float64Array;
  private readonly supplied: Float64Array;

  /** `good` node sets join the first pool. `known` is about the bound, in the relaxation's costs. */
  constructor(relaxation: Relaxation, good: Layout, known: number) {
    const { ring, demands, minLayers } = relaxation;
    this.relaxation = relaxation;
    this.pool = new SetPool(relaxation);
    this.ranges = rootRanges(relaxation).filter(({ lower, upper }) => lower > 0 || upper < 4 * minLayers);
    this.current = new Duals(relaxation);
    this.profilePool = suitsProfiles(relaxation) ? new ProfilePool(new NodeProfiles(relaxation)) : undefined;
    this.firstPrice = demands.length + this.ranges.length;
    const rows = this.firstPrice + (this.profilePool ? relaxation.maxSize + 1 : 0);
    this.typical = new Float64Array(rows).fill(TYPICAL.rank).fill(TYPICAL.size, this.firstPrice + 1);
    // With several lines, a node has a row for each, and the cheapest ADMs are the first to be overpriced.
    const share = relaxation.lines[0].adm / relaxation.lines.length ** 2;
    for (const [k, { expression }] of this.ranges.entries()) {
      this.typical[demands.length + k] = expression.kind === "layers" ? TYPICAL.layers * share : TYPICAL.range * share;
    }
    this.dual = new Float64Array(rows);
    this.average = new Float64Array(rows);
    this.velocity = new Float64Array(rows);
    this.needed = new Float64Array(rows);
    this.supplied = new Float64Array(rows);

    // The known bound is shared out: mostly by load times spans, and the rest by load and by pair.
    const spans = ring.groups.reduce((sum, { routes }, group) => sum + demands[group] * routes[0].length, 0);
    const load = demands.reduce((sum, own) => sum + own, 0);
    ring.groups.forEach(({ routes }, group) => {
      const byPair = 1 / demands.length / Math.max(1, demands[group]);
      this.dual[group] = known * ((0.6 * routes[0].length) / spans + 0.1 / load + 0.3 * byPair);
    });
    this.publish();
    this.fillPool(good);
  }

  /** How fast a set's weight falls with its ratio. */
  get sharpness(): number {
    return Math.min(MAX_SHARPNESS, FIRST_SHARPNESS + SHARPNESS_PER_ROUND * this.round);
  }

  /** The moving average of the duals, which is steadier than the last. */
  duals(): Duals {
    return this.write(this.average, new Duals(this.relaxation));
  }

  /** Makes one round, and returns its effort in steps. */
  step(): number {
    const { current, sharpness } = this;
    const { kernel } = this.pool;
    const { ring, switchedRoutes } = this.relaxation;
    this.round++;
    const totalWeight = kernel.sweep(sharpness, this.level);
    const highest = Math.max(0.5, this.level - kernel.bestLag() / sharpness);
    if (totalWeight > 1e-9) {
      // The level is where the weights add up to the number of groups, and the duals are scaled to make it 1.
      const level = Math.max(0.5, this.level + Math.log(totalWeight / ring.groups.length) / sharpness);
      const objective = current.objective / level;
      const averaging = Math.max(1 / this.round, 0.35 / (1 + this.round / 200));
      this.estimate += averaging * (current.objective / highest - this.estimate);
      this.measure(objective / totalWeight);
      const work = EXPLORATION.fixed + EXPLORATION.perGroupAndNode * ring.groups.length * ring.size;
      kernel.explore(work, level - ADMITTED_LAG / sharpness);
      this.move(level, averaging);
      this.publish();
      this.level = objective > 0 ? Math.min(1.1, Math.max(0.9, current.objective / objective)) : 1;
    } else {
      this.level = Math.min(this.level, highest);
      kernel.wake();
    }
    const ownWork = 15 * (this.dual.length + switchedRoutes.length) + 3 * this.pool.tables.length * ring.size ** 2;
    return (kernel.takeWork() + (this.profilePool?.takeWork() ?? 0) + ownWork) / WORK_PER_STEP;
  }

  /** Adds each pair, some random sets of each size, and the `good` sets, and sets the level by the best of them. */
  private fillPool(good: Layout): void {
    const { pool } = this;
    const { ring, lines, maxSize } = this.relaxation;
    const random = new Random(1, 2);
    const all = [...Array(ring.size).keys()];
    const pairs = ring.groups.map(({ a, b, routes }) => ({ fibre: routes[0].fibre, nodes: a < b ? [a, b] : [b, a] }));
    const sampled = Array.from({ length: 3 * ring.size }, (_, k) => ({
      fibre: random.below(ring.fibres),
      nodes: Array.from(Uint8Array.from(random.shuffle(all).slice(0, 2 + (k % (maxSize - 1)))).sort()),
    }));
    const sets = new Map([...sampled, ...good, ...pairs].map((set) => [`${set.fibre} ${set.nodes}`, set]));
    for (const { fibre, nodes } of sets.values()) {
      for (let line = 0; line < lines.length && pool.kernel.setCount() < 0.8 * pool.capacity; line++) {
        if (nodes.length <= maxSize) pool.add({ fibre, line, nodes });
      }
    }
    const highest = pool.kernel.normalise();
    for (let row = 0; row < this.dual.length; row++) this.dual[row] /= highest;
    this.publish();
  }

  private write(values: Float64Array, duals: Duals): Duals {
    const first = this.relaxation.demands.length;
    duals.clear();
    duals.setGroups(values);
    for (let k = 0; k < this.ranges.length; k++) {
      const { expression, lower, upper } = this.ranges[k];
      if (upper < Infinity) duals.addRow(expression, -values[first + k], upper);
      else duals.addRow(expression, values[first + k], lower);
    }
    if (this.profilePool) duals.addSizeRow(this.profilePool.inequality(values.subarray(this.firstPrice)));
    return duals;
  }

  /** Hands the duals to the pool. */
  private publish(): void {
    const { pool, dual, current } = this;
    const { demands } = this.relaxation;
    this.write(dual, current);
    for (const table of pool.tables) table.update(current);
    let load = 0;
    let value = 1e-9 + 0.1 * Math.abs(current.objective);
    for (let group = 0; group < demands.length; group++) {
      load += demands[group];
      value += demands[group] * dual[group];
    }
    this.typicalDual = value / load;
    pool.kernel.setSmoothing(SMOOTHING / this.sharpness, (SMOOTHING / this.sharpness) * this.typicalDual);
  }

  /** Fills in both sides of each row, for `times` the pool's mixture. */
  private measure(times: number): void {
    const { needed, supplied, ranges } = this;
    const { mixture } = this.pool;
    const { demands } = this.relaxation;
    needed.set(demands);
    mixture.addLoadsTo(supplied.fill(0), times);
    this.switchLoads();
    if (this.profilePool) {
      const [prices, used, available] = [this.dual, needed, supplied].map((rows) => rows.subarray(this.firstPrice));
      this.profilePool.addMixtureTo(used.fill(0), prices, PROFILE_SMOOTHING / this.sharpness);
      mixture.addSizesTo(available, times);
    }
    for (let k = 0; k < ranges.length; k++) {
      const { lower, upper } = ranges[k];
      const count = times * mixture.count(ranges[k]);
      needed[demands.length + k] = upper < Infinity ? count : lower;
      supplied[demands.length + k] = upper < Infinity ? upper : count;
    }
  }

  /** Shares each group's own load between its direct route and those through hubs, by a soft minimum of their duals. */
  private switchLoads(): void {
    const { dual, needed, supplied } = this;
    const { demands, switchedRoutes: routes, switchingCost } = this.relaxation;
    const width = (SMOOTHING / this.sharpness) * this.typicalDual;
    const price = (route: number) => dual[routes[route].legs[0]] + dual[routes[route].legs[1]] + switchingCost;
    for (let from = 0, to = 0; from < routes.length; from = to) {
      const { group } = routes[from];
      let least = dual[group];
      for (; to < routes.length && routes[to].group === group; to++) least = Math.min(least, price(to));
      let total = Math.exp((least - dual[group]) / width);
      for (let route = from; route < to; route++) total += Math.exp((least - price(route)) / width);
      for (let route = from; route < to; route++) {
        const load = (demands[group] * Math.exp((least - price(route)) / width)) / total;
        supplied[group] += load;
        for (const leg of routes[route].legs) needed[leg] += load;
      }
    }
  }

  private move(level: number, averaging: number): void {
    const { dual, average, velocity, needed, supplied } = this;
    const groups = this.relaxation.demands.length;
    const rate = RATE / this.sharpness;
    const momentum = Math.min(MAX_MOMENTUM, FIRST_MOMENTUM + MOMENTUM_PER_ROUND * this.round);
    for (let row = 0; row < dual.length; row++) {
      // The price of a size that is hardly used moves slowly, since a high one makes exact pricing slow.
      const least = row < this.firstPrice ? 1e-9 : 1;
      const shortfall = (needed[row] - supplied[row]) / Math.max(needed[row], supplied[row], least);
      const scale = dual[row] + MIN_SCALE * (row < groups ? this.typicalDual : this.typical[row]);
      average[row] += averaging * (dual[row] / level - average[row]);
      velocity[row] = Math.max(-dual[row], momentum * velocity[row] + rate * scale * shortfall);
      dual[row] = (dual[row] + velocity[row]) / level;
    }
  }
}
