import { type ArcRing, isUpsr, linesOf } from "@ring/model";
import { countCircuits } from "@ring/model/internal";
import { toSolution } from "../../core/evaluator.ts";
import type { Solution, Task } from "../../core/task.ts";
import { firstFit } from "../rebuild/first-fit.ts";
import { wavelengthCap } from "../rounds.ts";
import type { SearchContext, Strategy } from "../strategy.ts";
import { annealRound } from "./anneal-round.ts";
import { createKernel, type Kernel } from "./kernel.ts";
import { fitsInMemory } from "./load-round.ts";
import { annealInParts } from "./parts.ts";
import { pinLiveCircuits } from "./pin-live-circuits.ts";
import { unrestricted } from "./restricted-problem.ts";
import { coolingFor, schedule } from "./schedule.ts";
import { annealSubproblem } from "./subproblem.ts";
import { switchRemainders } from "./switch-remainders.ts";

/** After a round, one of this share of its length tries a wavelength fewer, which breaks ties and leads to other plans. */
const ONE_FEWER_SHARE = 0.1;
const MIN_ONE_FEWER_SWEEPS = 40;
/** Larger rings are searched in parts, which pays sooner on a UPSR. */
const MAX_WHOLE_LAYERS = { upsr: 750, other: 1500 };
const LEG_SWEEPS = 160;
/** With hubs, some rounds start afresh, from each of these shares for `switchRemainders` in turn. */
const REMAINDER_SHARES = [0.25, 1, 0.1, 0.5];
const FRESH_SHARE = 0.15;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, Science 220, 1983) over which nodes have an ADM on which
 * wavelength. Circuits are assigned to wavelengths by span loads alone, and get slots only for a better plan.
 */
export const admSets: Strategy = {
  name: "adm-sets",
  supports: ["block", "starts", "lines", "hubs", "direction"],
  share({ ring, inService, objective }: Task) {
    if (ring.groups.length === 0) return 0;
    if (inService) return objective === "adms" && !ring.hubs && linesOf(ring).length === 1 ? 1 : 0;
    return 8;
  },
  *search(context: SearchContext) {
    const { ring, random, inService } = context;
    const kernel = createKernel();
    // A round with hubs is slow on a large ring, so the first one should start from a good solution.
    for (const share of ring.hubs ? REMAINDER_SHARES.slice(0, 2) : []) yield* planLegs(kernel, context, share);
    const rounds = schedule(context);
    for (let round = 0, offerShare = 0; ; round++) {
      while (inService && !context.best()) yield;
      const cooling = rounds.next().value;
      const best = context.best();
      if (best && suitsParts(context, best)) return yield* annealInParts(kernel, context, best);
      const fresh =
        ring.hubs && best && (round < 2 * REMAINDER_SHARES.length ? round % 2 === 1 : random.next() < FRESH_SHARE);
      const start = fresh
        ? ((yield* planLegs(kernel, context, REMAINDER_SHARES[(round >> 1) % REMAINDER_SHARES.length])) ?? best)
        : best;
      const wavelengths = wavelengthsFor(context, round, start);
      if (!fitsInMemory(ring, wavelengths)) return;
      const restricted =
        inService && best
          ? pinLiveCircuits(context, inService, best)
          : unrestricted(ring, start?.placements ?? [], random);
      if (restricted.ring.groups.length === 0) return;
      offerShare = yield* annealRound(kernel, context, restricted, { ...cooling, wavelengths, offerShare });
      if (!inService) yield* tryOneFewer(kernel, context, ONE_FEWER_SHARE * cooling.sweeps);
    }
  },
};

function* tryOneFewer(kernel: Kernel, context: SearchContext, sweeps: number): Generator<void> {
  const { ring, lowerBounds, random } = context;
  const best = context.best();
  if (
    !best ||
    best.wavelengths <= Math.max(1, lowerBounds.wavelengths) ||
    sweeps < MIN_ONE_FEWER_SWEEPS ||
    sweeps === Infinity
  )
    return;
  const round = { ...coolingFor(context, sweeps), wavelengths: best.wavelengths - 1 };
  yield* annealRound(kernel, context, unrestricted(ring, best.placements, random), round);
}

/** A solution in which the remainders are switched, from one short round on their legs. It is offered too. */
function* planLegs(kernel: Kernel, context: SearchContext, share: number): Generator<void, Solution | undefined> {
  const { ring, join } = switchRemainders(context.ring, share, context.random);
  const task = { ring, objective: context.objective };
  const first = firstFit(task);
  if (!first) return undefined;
  const start = toSolution(task, first);
  const wavelengths = Math.min(ring.maxWavelengths, withSpares(ring, start.wavelengths));
  if (!fitsInMemory(ring, wavelengths)) return undefined;
  const round = { ...coolingFor(context, LEG_SWEEPS), wavelengths };
  const placements = join((yield* annealSubproblem(kernel, context, task, start, round)).placements);
  context.offer(placements);
  return toSolution(context, placements);
}

/** How many wavelengths a round may use, from the first. */
function wavelengthsFor(context: SearchContext, round: number, best: Solution | undefined): number {
  const { ring, inService } = context;
  if (!best) return Math.min(ring.maxWavelengths, countCircuits(ring));
  if (inService) {
    const last = [...best.placements, ...inService.adms].reduce((max, { wavelength }) => Math.max(max, wavelength), 0);
    return Math.min(ring.maxWavelengths, last + 1 + withSpares(ring, best.wavelengths) - best.wavelengths);
  }
  return Math.min(wavelengthCap(context, round), withSpares(ring, best.wavelengths));
}

function withSpares(ring: ArcRing, wavelengths: number): number {
  return wavelengths + (Math.ceil(wavelengths * 0.15) + 2) * linesOf(ring).length;
}

/** Whether the ring has so many wavelengths that it is better searched in parts, and is of a kind that can be. */
function suitsParts({ ring, inService, objective }: SearchContext, best: Solution): boolean {
  const plain = !inService && !ring.hubs && objective === "adms" && linesOf(ring).length === 1;
  const maxLayers = MAX_WHOLE_LAYERS[isUpsr(ring) ? "upsr" : "other"];
  return (
    plain && (best.wavelengths * ring.fibres > maxLayers || !fitsInMemory(ring, withSpares(ring, best.wavelengths)))
  );
}
