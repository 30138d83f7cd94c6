import { countCircuits } from "@ring/model/internal";
import { beats } from "../../core/evaluator.ts";
import { roundProgress, wavelengthCap } from "../rounds.ts";
import type { SearchContext, Strategy } from "../strategy.ts";
import { RuinAndRecreate } from "./ruin-and-recreate.ts";

const WORK_PER_STEP = 50_000;
/** On a simple task `adm-sets` gains far more at first, so this search waits a step for so many circuits. */
const CIRCUITS_PER_DELAY = 20;
const FIRST_STEPS = 6;
const STEP_GROWTH = 1.25;
/** A round starts at a temperature from this range, in ADMs, and ends at `COOLING_RATIO` times that. */
const MIN_START_TEMPERATURE = 0.1;
const MAX_START_TEMPERATURE = 0.4;
const COOLING_RATIO = 0.28;

/**
 * Ruin and recreate (Schrimpf et al., J. Comput. Phys. 159, 2000) under simulated annealing. Every circuit has its
 * slots at all times, so it suits every task: mixed widths, circuits in service, tight limits and the largest rings.
 */
export const rebuild: Strategy = {
  name: "rebuild",
  supports: ["block", "starts", "lines", "hubs", "direction"],
  share: ({ ring }) => (ring.groups.length > 0 ? 1 : 0),
  delay({ ring, inService, objective }) {
    const simple = !inService && !ring.hubs && objective === "adms" && ring.maxWavelengths === Infinity;
    if (!simple || ring.groups.some(({ width }) => width > 1)) return 0;
    return countCircuits(ring) / CIRCUITS_PER_DELAY;
  },
  *search(context: SearchContext) {
    const { random, objective } = context;
    const search = new RuinAndRecreate(context, random);
    const { solution } = search;
    const circuits = solution.circuits.length;
    // An offer takes time in proportion to the number of circuits, so large rings make fewer.
    const workBetweenOffers = Math.floor(circuits / 1000) * WORK_PER_STEP * 2;
    let nextOffer = 0;
    const offerIfBetter = () => {
      if (!search.complete || !beats(objective, solution, context.best())) return;
      context.offer(solution.placements());
      nextOffer = search.work + workBetweenOffers;
    };

    for (let round = 0, steps = FIRST_STEPS + circuits / 200; ; round++, steps *= STEP_GROWTH) {
      search.restart(context.best()?.placements ?? solution.live.places, wavelengthCap(context, round));
      offerIfBetter();
      // A round that is short for the size of the ring starts cooler, or it would not get back to a good plan.
      const startTemperature =
        MIN_START_TEMPERATURE +
        (MAX_START_TEMPERATURE - MIN_START_TEMPERATURE) *
          Math.sqrt(random.next()) *
          Math.min(1, (20 * steps) / circuits);
      const progress = roundProgress(context);
      for (let step = 0, done = 0; done < 1; done = progress(++step / steps)) {
        const temperature = startTemperature * COOLING_RATIO ** done;
        for (const end = search.work + WORK_PER_STEP; search.work < end; ) {
          search.attempt(temperature);
          if (search.work >= nextOffer) offerIfBetter();
        }
        yield;
      }
      offerIfBetter();
    }
  },
};
