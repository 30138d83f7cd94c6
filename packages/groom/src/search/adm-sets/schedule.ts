import type { SearchContext } from "../strategy.ts";
import type { Round } from "./anneal-round.ts";

/** The first round only descends from the first plan, so that a good one comes early. */
export const DESCENT = { sweeps: 10, startTemperature: 0.06, endTemperature: 0.03, leftOut: 0 };
/** Temperatures, in ADMs. A round from `HOT` loses much of the plan that it starts from; one from `WARM` keeps more. */
const HOT = 0.21;
const WARM = 0.13;
const COLD = 0.06;
/** Every later round ends here. The groups' weights keep the search moving at so low a temperature. */
const END = 0.05;
/** A round of this many sweeps starts at `COLD`. Longer ones start hotter, since they can get back to a good plan. */
const SHORT_SWEEPS = 50;
const HEAT_PER_DOUBLING = 0.03;
const LEFT_OUT = 0.01;
/** Long rounds do best, up to this length. Where rounds differ in what they attempt, many short ones do. */
const MAX_SWEEPS = 20_000;
const FAST_GROWTH = 6;
const SLOW_GROWTH = 1.25;
/** A round that starts after this share of the run is never stretched to its end. */
const LAST_STRETCH = 0.9;

export type Cooling = Omit<Round, "wavelengths">;

/** The cooling of a round of some length. */
export function coolingFor({ random }: SearchContext, sweeps: number): Cooling {
  const reachable = COLD + HEAT_PER_DOUBLING * Math.max(0, Math.log2(sweeps / SHORT_SWEEPS));
  const startTemperature = Math.min(reachable, random.next() < 0.5 ? HOT : WARM);
  return { sweeps, startTemperature, endTemperature: END, leftOut: LEFT_OUT };
}

/** The rounds of a search, which grow longer. Ask for each when the one before has ended. */
export function* schedule(context: SearchContext): Generator<Cooling, never> {
  const { ring, inService, objective, lowerBounds } = context;
  yield DESCENT;
  /** The share of the run that a sweep took in the last round. */
  let pace = 0;
  for (let sweeps = SHORT_SWEEPS; ; ) {
    const best = context.best();
    const alike = best && !inService && !ring.hubs && objective !== "wavelengths" && best.adms > lowerBounds.adms;
    const next = Math.min(MAX_SWEEPS, sweeps * (alike ? FAST_GROWTH : SLOW_GROWTH));
    const begun = context.spent();
    // One long round gains more than a round and a part of the next.
    const last = alike && begun < LAST_STRETCH && pace * (sweeps + next) > 1 - begun;
    const cooling = coolingFor(context, last ? (1 - begun) / pace : sweeps);
    yield last ? { ...cooling, sweeps: Infinity } : cooling;
    pace = (context.spent() - begun) / sweeps;
    const justTies = alike && (context.best()?.adms ?? Infinity) <= lowerBounds.adms;
    sweeps = justTies ? SHORT_SWEEPS : next;
  }
}
