import { beats } from "../solution.ts";
import type { SearchContext, Strategy } from "../strategy.ts";
import { wavelengthCap } from "../wavelength-cap.ts";
import { Rebuilder } from "./rebuilder.ts";

const WORK_PER_STEP = 60_000;
const FIRST_ROUND_STEPS = 8;

/**
 * Ruin and recreate under simulated annealing, on real slots. It is the strategy for every task: mixed widths, circuits
 * in service, tight limits and the largest rings.
 */
export const rebuild: Strategy = {
  name: "rebuild",
  share: ({ ring }) => (ring.groups.length > 0 ? 1 : 0),
  *search(context: SearchContext) {
    const { random, objective } = context;
    const rebuilder = new Rebuilder(context, random);
    const { draft } = rebuilder;
    // Handing in a solution costs time in proportion to its size, so large ones are handed in less often.
    const offerGap = Math.floor(draft.circuits.length / 1000) * WORK_PER_STEP * 2;
    let nextOffer = 0;
    for (let round = 0, steps = FIRST_ROUND_STEPS + draft.circuits.length / 200; ; round++, steps *= 1.4) {
      rebuilder.restart(context.best()?.placements ?? draft.live.places, wavelengthCap(context, round));
      rebuilder.spreadCost = 0.3;
      const heat = 0.3;
      for (let step = 0; step < steps; step++) {
        const temperature = heat * (1 - (0.85 * step) / steps);
        for (const end = rebuilder.work + WORK_PER_STEP; rebuilder.work < end; ) {
          rebuilder.attempt(temperature);
          if (rebuilder.work < nextOffer || !rebuilder.complete || !beats(objective, draft, context.best())) continue;
          context.offer(draft.placements());
          nextOffer = rebuilder.work + offerGap;
        }
        yield;
      }
      if (rebuilder.complete && beats(objective, draft, context.best())) context.offer(draft.placements());
    }
  },
};
