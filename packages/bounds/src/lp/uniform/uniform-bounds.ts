import type { Quest } from "../quest.ts";
import { type Solver, solveMip } from "../solver/mip.ts";
import type { Work } from "../solver/work.ts";
import { CoveringSearch, MOST_LAYERS } from "./covering-search.ts";
import { degreeProgram } from "./degree-program.ts";
import { sizeLists } from "./size-lists.ts";
import type { UniformRing } from "./uniform-ring.ts";

const LARGEST_DEGREE_PROGRAM = 2500;
const LARGEST_COVERING = 32;

/** Solves the degree programme, where it is small enough. */
export function* byDegrees(solver: Solver, ring: UniformRing, quest: Quest): Work {
  const degree = ring.load * (ring.size - 1);
  if ((degree + ring.largest) * Math.min(degree, ring.slots) > LARGEST_DEGREE_PROGRAM) return;
  const program = degreeProgram(ring);
  for (let effort = 250; effort <= 4000; effort *= 4) {
    const { bound, finished, steps } = solveMip(solver, program, effort);
    quest.raise(bound, "degree-program");
    yield steps;
    if (finished) return;
  }
}

/** Rules out one ADM count after another by trying every layout, until one fits. */
export function* byCovering(ring: UniformRing, quest: Quest): Work {
  if (ring.size > LARGEST_COVERING) return;
  for (let adms = quest.floor(); adms < quest.goal(); adms = quest.floor()) {
    if (adms > MOST_LAYERS * ring.largest) return;
    for (const sizes of sizeLists(ring, adms)) {
      if (sizes.length > MOST_LAYERS) return;
      const masks = yield* new CoveringSearch(ring, sizes).run();
      if (masks) {
        const nodesOn = (bit: number) => [...masks.keys()].filter((node) => masks[node] & (1 << bit));
        return yield* quest.layout(sizes.map((_, bit) => ({ fibre: 0, nodes: nodesOn(bit) })));
      }
      if (quest.floor() > adms) break;
    }
    quest.raise(adms + 1, "covering");
  }
}
