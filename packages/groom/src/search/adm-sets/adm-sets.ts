import type { ArcRing } from "@ring/model";
import type { SearchContext, Strategy, Task } from "../strategy.ts";
import { wavelengthCap } from "../wavelength-cap.ts";
import { annealRound } from "./anneal-round.ts";

/** A sweep is one move for each ADM. Rounds start short, so that a good plan comes early, and grow. */
const FIRST_SWEEPS = 80;
const SWEEP_GROWTH = 1.25;
/** Temperatures, in ADMs. A hot round forgets the plan that it starts from, and a warm one reworks it. */
const HOT = 0.4;
const WARM = 0.22;
const COLD = 0.1;
/** The share of rounds that try one wavelength fewer, which breaks ties and leads to plans of another shape. */
const SQUEEZED = 0.2;
/** The annealer's tables hold an entry for each layer and group, and for each layer and node. */
const MOST_LAYER_GROUPS = 16_000_000;
const MOST_LAYER_NODES = 1_000_000;
const MOST_WAYS_PER_LAYER = 65_535;

/**
 * Anneals over which nodes have an ADM on which wavelength. Circuits follow by ejection chains under span loads, and get
 * their slots only when the result would be a better plan.
 */
export const admSets: Strategy = {
  name: "adm-sets",
  share({ ring, inService }: Task) {
    if (inService || ring.groups.length === 0) return 0;
    // Long one-way arcs often need more slots than their load, which the search on real slots handles better.
    return ring.duplex || ring.bidirectional ? 8 : 1;
  },
  *search(context: SearchContext) {
    const { ring, random, lowerBounds } = context;
    for (let round = 0, sweeps = FIRST_SWEEPS; ; round++, sweeps *= SWEEP_GROWTH) {
      const used = context.best()?.wavelengths;
      const roomy = used === undefined ? ring.maxWavelengths : Math.ceil(used * 1.15) + 2;
      const squeezed = round > 3 && used !== undefined && used > lowerBounds.wavelengths && random.next() < SQUEEZED;
      const wavelengths = Math.min(wavelengthCap(context, round), squeezed ? used - 1 : roomy);
      if (!fitsInMemory(ring, wavelengths)) return;
      // A short round has no time to recover from much heat.
      const hot = Math.min(COLD + 0.05 * Math.log2((1.5 * sweeps) / FIRST_SWEEPS), random.next() < 0.5 ? HOT : WARM);
      yield* annealRound(context, { wavelengths, sweeps, hot, cold: Math.min(hot / 2, COLD) });
    }
  },
};

function fitsInMemory({ groups, fibres, size, slots }: ArcRing, wavelengths: number): boolean {
  const layers = wavelengths * fibres;
  return (
    layers * groups.length <= MOST_LAYER_GROUPS &&
    layers * size <= MOST_LAYER_NODES &&
    Math.min(2 * groups.length, slots * size) <= MOST_WAYS_PER_LAYER
  );
}
