import type { Layout } from "../integer/layouts.ts";
import { PATTERN_LP } from "../patterns/branch-and-price.ts";
import type { WarmStart } from "../patterns/column-generation.ts";
import { ExactPricing } from "../patterns/exact-pricing.ts";
import { PricingOracle } from "../patterns/pricing-oracle.ts";
import type { Relaxation } from "../relaxation.ts";
import type { Coroutine } from "../solver/budget.ts";
import { integerBound } from "../solver/program.ts";
import type { BoundContext } from "../solver-bound.ts";
import { DualAscent } from "./dual-ascent.ts";
import { extraLayerDual } from "./layer-dual.ts";

const FIRST_ROUNDS = 20;
/** Each turn of the ascent ends after this many times the rounds of the last. */
const ROUNDS_GROWTH = 1.5;
/** Exact pricing gets as many steps as the ascent at first, and that many more after each of so many rounds. */
const ROUNDS_PER_SHARE = 60;
/** In multiples of its credit: when pricing starts to aim lower, how often it does, and when it gives up. */
const LATE = 2;
const LATER = 0.4;
const TOO_LATE = 6;
/** A bound's slack is the share by which it is below the estimate. Each 1% of it makes pricing about 25% quicker. */
const EFFORT_PER_SLACK = 25;
/** That is too hopeful for large rings. So with a large credit, slack falls to no less than this share of the last. */
const MIN_SLACK_KEPT = 0.7;
const LARGE_CREDIT = 200;
/** Divided by the sharpness: about the share by which the estimate is below the LP's optimum. */
const SMOOTHING_LOSS = 3;
/** Duals this much larger than the first bound arise only where there is no plan, and rounding errors would grow with them. */
const MAX_DUAL = 1e4;

/** Proves Farley bounds, each as close to its estimate as the effort allows. */
class Certifier {
  /** The steps that pricing may still take. */
  credit = 0;
  private readonly context: BoundContext;
  private readonly relaxation: Relaxation;
  private readonly oracle: PricingOracle;
  private readonly pricing: ExactPricing;
  /** The logarithm of the steps that pricing is expected to take without slack. */
  private difficulty: number;
  private lastSlack = 0;

  constructor(context: BoundContext, relaxation: Relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    this.oracle = new PricingOracle(relaxation);
    this.pricing = new ExactPricing(relaxation, this.oracle);
    this.difficulty = relaxation.ring.size / 4;
  }

  /** Prices the ascent's duals, unless the credit is too low for a better bound. Better sets join its pool. */
  *certify(ascent: DualAscent): Coroutine {
    const { context, relaxation } = this;
    const { costScale, ring, minLayers } = relaxation;
    const duals = ascent.duals();
    const estimate = ascent.estimate * costScale;
    const allowed = Math.max(1, this.credit);
    const leastSlack = allowed > LARGE_CREDIT ? MIN_SLACK_KEPT * this.lastSlack : 0;
    const slack = Math.max(leastSlack, (this.difficulty - Math.log(allowed)) / EFFORT_PER_SLACK);
    const target = Math.min(context.upperBound, integerBound(estimate / (1 + slack)));
    this.lastSlack *= MIN_SLACK_KEPT;
    if (target <= context.lowerBound || !(duals.objective > 0)) return;
    const aim = { target: target / costScale, estimate: ascent.estimate, best: ascent.pool.best(ring.groups.length) };
    duals.addRow({ kind: "layers", fibre: -1 }, extraLayerDual(relaxation, this.oracle, duals, aim), minLayers);
    const objective = duals.objective * costScale;
    /** The highest ratio that proves a bound. */
    const ratioFor = (bound: number) =>
      bound > context.lowerBound ? objective / (bound - 0.999 + bound * 1e-7) : Infinity;
    let limit = LATE * allowed;
    let spent = 0;
    let last = Math.max(1, ratioFor(target));
    const { ratio, found } = yield* this.pricing.run(duals, last, (seen, steps) => {
      // What is ruled out stays so at a higher ratio, so pricing that takes too long goes on for a lower bound.
      let bound = integerBound(objective / seen);
      if (steps > limit) {
        limit += LATER * allowed;
        if (bound > context.lowerBound + 1) bound = Math.max(context.lowerBound + 1, Math.floor(0.99 * bound));
        else if (steps > TOO_LATE * allowed) bound = 0;
      }
      spent = steps;
      const next = Math.max(seen, ratioFor(bound));
      if (next < Infinity) last = next;
      return next;
    });
    context.raise({ ...PATTERN_LP, value: integerBound(objective / ratio) });
    for (const { set } of found) ascent.pool.add(set);
    this.credit -= spent;
    this.credit = Math.max(0, this.credit);
    // A run that better sets cut short says little about the effort of a whole one.
    if (ratio === Infinity && spent < allowed) return;
    this.lastSlack = Math.max(0, (estimate * last) / objective - 1);
    this.difficulty = Math.log(Math.max(1, spent)) + EFFORT_PER_SLACK * this.lastSlack;
  }
}

/**
 * Bounds by the pattern LP without solving it: dual ascent and exact pricing take ever longer turns. It ends after
 * `rounds` of the ascent, or more while pricing lags behind, or when no higher bound is in sight. It returns a start for
 * column generation, unless the duals diverge.
 */
export function* ascentBound(
  context: BoundContext,
  relaxation: Relaxation,
  good: Layout,
  rounds: number,
): Coroutine<WarmStart | undefined> {
  const { costScale, ring } = relaxation;
  const known = Math.max(1, context.lowerBound / costScale);
  const ascent = new DualAscent(relaxation, good, known);
  const certifier = new Certifier(context, relaxation);
  for (let end = FIRST_ROUNDS; ; end *= ROUNDS_GROWTH) {
    while (ascent.round < end) {
      const steps = ascent.step();
      certifier.credit += (1 + ascent.round / ROUNDS_PER_SHARE) * steps;
      yield steps;
    }
    const duals = ascent.duals();
    const parts = [duals.group, duals.pair, ...duals.node, ...duals.layer];
    if (!parts.every((part) => part.every((dual) => Math.abs(dual) < MAX_DUAL * known))) return undefined;
    // A proof shows how hard pricing is, and often that the credit will do for a higher bound.
    for (let before = -1; context.lowerBound > before; ) {
      before = context.lowerBound;
      yield* certifier.certify(ascent);
    }
    const inSight = integerBound(ascent.estimate * costScale * (1 + SMOOTHING_LOSS / ascent.sharpness));
    const caughtUp = context.lowerBound >= 0.995 * ascent.estimate * costScale;
    if (end >= (caughtUp ? rounds : 3 * rounds) || (end > 2 * FIRST_ROUNDS && inSight <= context.lowerBound)) {
      const { pool, profilePool } = ascent;
      const profiles = profilePool && { all: profilePool.profiles, good: profilePool.list() };
      return { duals, pool, profiles, sets: pool.best(2 * ring.groups.length) };
    }
  }
}
