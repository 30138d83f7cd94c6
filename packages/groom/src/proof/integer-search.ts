import { bestBound, countingBounds } from "@ring/bounds";
import { limitsAssumed, type Solver, solveMip, type Work } from "@ring/bounds/internal";
import { LARGEST_MODEL, type Layer, modelSize, PlacementModel } from "./placement-model.ts";
import type { Question } from "./question.ts";
import { readPlacements } from "./read-placements.ts";

/** How far the integer programme is taken. */
export interface Reach {
  /** The most coefficients in a model. */
  size: number;
  /** The most steps in one run of the solver. */
  effort: number;
}

/** As far as it can go. */
export const FULL_REACH: Reach = { size: LARGEST_MODEL, effort: Infinity };

/**
 * Settles any question, given time: it solves the placement model, first for loads alone and then, if its solutions
 * clash, slot by slot. HiGHS cannot pause, so each run starts afresh with more effort than the last.
 */
export function* integerSearch(solver: Solver, question: Question, reach: Reach): Work {
  const { ring, inService, mostLit } = question;
  const installed = new Set(inService?.adms.map(({ wavelength }) => wavelength).filter((w) => w < ring.maxWavelengths));
  const circuits = ring.groups.reduce((sum, { count }) => sum + count, 0);
  const name = "integer-program";
  const reason = "an integer programme of all the ways to place the circuits has no solution with fewer";
  const assumes = inService ? `at most ${inService.maxMoves} live circuits move` : limitsAssumed(ring);
  let guess = Math.max(0, bestBound(countingBounds(ring), "wavelengths") - installed.size) + 1;
  let withSlots = false;

  for (let effort = 100; effort <= reach.effort && !question.settled; ) {
    const { goal } = question;
    // Each wavelength that has no ADM yet costs at least two.
    const useful = Math.min(ring.maxWavelengths - installed.size, mostLit, circuits, Math.floor((goal - 1) / 2));
    const fresh = Math.min(useful, guess);
    if ((installed.size + fresh) * ring.groups.length > reach.size) return;
    const scope = {
      ring,
      inService,
      layers: listLayers(question, installed, fresh),
      mostLit,
      mostCost: goal - 1,
      withSlots,
    };
    if (modelSize(scope) > reach.size) return;
    const model = new PlacementModel(scope);
    const { bound, values, finished, steps } = solveMip(solver, model.program, effort);
    const placements = values && readPlacements(ring, model, values);
    if (placements) question.offer(placements);
    question.raise({
      name,
      assumes,
      reason,
      value: Math.min(bound, goal, fresh < useful ? 2 * (fresh + 1) : Infinity),
    });
    yield steps;

    if (!finished) effort *= 2.5;
    else if (values && !placements) withSlots = true;
    else if (fresh < useful) guess = 2 * guess + 1;
    else return;
  }
}

/** The wavelengths that have ADMs, and the `fresh` lowest that have none. */
function listLayers({ ring, inService }: Question, installed: ReadonlySet<number>, fresh: number): Layer[] {
  const wavelengths = [...installed];
  for (let next = 0; wavelengths.length < installed.size + fresh; next++)
    if (!installed.has(next)) wavelengths.push(next);
  const busy = [...new Set(ring.groups.flatMap(({ a, b }) => [a, b]))];
  const free = new Set(inService?.adms.map(({ wavelength, fibre, node }) => `${wavelength} ${fibre} ${node}`));
  return wavelengths.flatMap((wavelength) =>
    Array.from({ length: ring.fibres }, (_, fibre) => ({
      wavelength,
      fibre,
      costs: new Map(busy.map((node) => [node, free.has(`${wavelength} ${fibre} ${node}`) ? 0 : 1])),
    })),
  );
}
