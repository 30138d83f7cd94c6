import { countCircuits } from "@ring/model/internal";
import { beats, hasIndependentFibres } from "../../core/evaluator.ts";
import { LegGroups } from "../leg-groups.ts";
import { firstFit } from "../rebuild/first-fit.ts";
import { roundProgress } from "../rounds.ts";
import { searchPrices } from "../search-prices.ts";
import type { SearchContext } from "../strategy.ts";
import { assignSlots } from "./assign-slots.ts";
import type { Kernel } from "./kernel.ts";
import { loadRound, type RoundProblem } from "./load-round.ts";
import type { RestrictedProblem } from "./restricted-problem.ts";
import { readSnapshot, usageOfSnapshot } from "./snapshot.ts";

const WORK_PER_STEP = 50_000;
/** In the units of the choice of slots: the work of one step, and the least that a circuit needs, or with a greedy pass. */
const SLOT_WORK_PER_STEP = 30_000;
const SLOT_WORK = 100;
const FIRST_FIT_WORK = 300;
/** Between two offers the annealer runs for this many times as long as one takes, or that many after slots were lacking. */
const OFFER_PAUSE = 20;
const RETRY_PAUSE = 3;
/** A round leaves the run this many times as long as an offer takes, for its last one; but at most this share. */
const OFFER_RESERVE = 1.5;
const MAX_RESERVE = 0.2;

/** How far below the best plan the annealer aims, as a share of the cheapest ADM. */
const MARGIN = 0.25;
/** What a wavelength weighs when two loadings are compared, where it only breaks ties. */
const TIE_WEIGHT = 1e-4;
/** The share of the traffic that a round keeps unplaced falls to 0 at this share of its course. */
const ALL_PLACED_AT = 0.75;
/** The penalty's logarithm can change by this much in a sweep, or in a round if that is faster; but no more in a move. */
const PENALTY_RATE = { sweep: 0.08, round: 20, move: 0.01 };

/** One cooling run. */
export interface Round {
  /** How many it may use. */
  wavelengths: number;
  /** Moves for each ADM. With `Infinity`, the round lasts for the rest of the run. */
  sweeps: number;
  startTemperature: number;
  endTemperature: number;
  /** The share of the traffic to keep unplaced at first, so that the least efficient ADMs go. */
  leftOut: number;
  /** The share of the run that an offer takes, if an earlier round has shown that. With `iterations` it is 0. */
  offerShare?: number;
}

/** Anneals, and offers each solution that beats the best one. It yields after each step, and returns the latest `offerShare`. */
export function* annealRound(
  kernel: Kernel,
  context: SearchContext,
  restricted: RestrictedProblem,
  { wavelengths, sweeps, startTemperature, endTemperature, leftOut, offerShare = 0 }: Round,
): Generator<void, number> {
  const { random, objective, lowerBounds } = context;
  const { ring } = restricted;
  const prices = searchPrices(context);
  const circuits = countCircuits(ring);
  const problem = { ...restricted, legGroups: new LegGroups(ring), wavelengths, prices, circuits };
  loadRound(kernel, problem, random);
  kernel.startAnnealing(Math.min(ring.maxAdms, ring.size), prices.switching, hasIndependentFibres(ring), TIE_WEIGHT);

  // Where weights are not whole numbers, the search would otherwise settle for the smallest of gains.
  const margin = MARGIN * prices.lines[0].weight;
  const weightOfBest = () => {
    const best = context.best();
    if (!best || (objective === "wavelengths" && best.wavelengths > wavelengths)) return Infinity;
    return objective === "cost" ? (best.newCost ?? 0) / prices.unit : restricted.countedOf(best);
  };
  const recordOfBest = () => weightOfBest() + margin + TIE_WEIGHT * wavelengths;
  const onlyTiesLeft = () => (context.best()?.adms ?? Infinity) <= lowerBounds.adms;
  // Once the ADMs meet their bound, the next round is needed to break ties.
  const endsAtBound = objective === "adms" && !onlyTiesLeft();
  const adms = Math.max(kernel.countedAdms(), ring.size);
  const planned = sweeps * adms;
  const reserve = Math.min(MAX_RESERVE, OFFER_RESERVE * offerShare);
  const progress = roundProgress({ ...context, spent: () => context.spent() + reserve });
  let lastOfferShare = offerShare;
  /** Whether the last loading that was offered found all its slots. If not, the target is no lower than the best plan. */
  let slotsFound = true;
  let stepsToOffer = (OFFER_PAUSE * SLOT_WORK * circuits) / SLOT_WORK_PER_STEP;

  for (let moves = 0, done = 0; done < 1; ) {
    const temperature = startTemperature * (endTemperature / startTemperature) ** done;
    const floor = slotsFound && weightOfBest() < Infinity ? 0 : weightOfBest();
    const unplaced = leftOut * Math.max(0, 1 - done / ALL_PLACED_AT);
    const pace = moves > 0 ? done / moves : 1 / planned;
    const step = Math.min(PENALTY_RATE.move, Math.max(PENALTY_RATE.sweep / adms, PENALTY_RATE.round * pace));
    const maxMoves = Math.min(WORK_PER_STEP, Math.ceil(planned - moves));
    kernel.lowerRecord(recordOfBest());
    moves += kernel.anneal(temperature, floor, margin, unplaced, step, WORK_PER_STEP, maxMoves);
    done = endsAtBound && onlyTiesLeft() ? 1 : progress(moves / planned);
    const beforeOffer = context.spent();
    const outcome = --stepsToOffer <= 0 || done >= 1 ? offerSnapshot(kernel, context, problem) : undefined;
    if (outcome) {
      lastOfferShare = context.spent() - beforeOffer;
      slotsFound = outcome.complete;
      stepsToOffer = ((slotsFound ? OFFER_PAUSE : RETRY_PAUSE) * outcome.work) / SLOT_WORK_PER_STEP;
      if (!slotsFound) kernel.setRecord(recordOfBest());
    }
    yield;
  }
  return lastOfferShare;
}

/** Offers the kernel's snapshot as a solution, if it has one that would beat the best. */
function offerSnapshot(kernel: Kernel, context: SearchContext, problem: RoundProblem) {
  const snapshot = readSnapshot(kernel, problem);
  if (!snapshot || !beats(context.objective, usageOfSnapshot(snapshot, problem), context.best())) return undefined;
  const { placements: free, work } = assignSlots(snapshot, problem, context.random);
  const complete = free.length === problem.circuits;
  const slotted = problem.complete(free);
  const placements = complete ? slotted : firstFit(context, slotted);
  if (placements) context.offer(placements);
  return { complete, work: work + SLOT_WORK * slotted.length + (complete ? 0 : FIRST_FIT_WORK * slotted.length) };
}
