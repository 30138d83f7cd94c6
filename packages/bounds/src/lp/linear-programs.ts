import { isUpsr } from "@ring/model";
import { usefulLines } from "../counting/whole-prices.ts";
import { ascentBound } from "./ascent/ascent-bound.ts";
import { incumbentLayout, offerLayout } from "./integer/layouts.ts";
import { branchAndPrice } from "./patterns/branch-and-price.ts";
import { boundCases, splitOnFullLayer } from "./patterns/cases.ts";
import { suitsProfiles } from "./patterns/node-profiles.ts";
import { maxNodes } from "./patterns/node-sets.ts";
import { type Relaxation, relax, worthSolving } from "./relaxation.ts";
import type { Coroutine } from "./solver/budget.ts";
import { type LazySolver, loaded } from "./solver/mip.ts";
import type { BoundContext, SolverBound } from "./solver-bound.ts";

/** Column generation takes about the cube of the master's rows, over this, in steps. */
const ROWS_CUBED_PER_STEP = { upsr: 6000, other: 1500 };
const STEPS_TO_LOAD_HIGHS = 300;
/** The rounds of dual ascent where branch and price follows, and where nothing does. */
const ROUNDS_BEFORE_BRANCHING = 150;
const MAX_ROUNDS = 2000;
/** Up to this, column generation converges before a start by dual ascent would pay. */
const FEW_GROUPS = 15;

/** The pattern LP by dual ascent, and then branch and price from its duals if there is time to solve the master. */
export const linearPrograms: SolverBound = {
  supports: ["block", "starts", "lines", "hubs", "direction"],
  share: 1,
  delay: 5,
  // The ratio of a pattern's dual value to its cost needs a cost above 0.
  applies: ({ ring, inService, prices }) =>
    !inService && worthSolving(ring) && usefulLines(ring, prices)[0].adm + prices.wavelength > 0,
  *run(context, solver) {
    const relaxation = relax(context.ring, context.prices);
    const { ring, maxSize, minTotalAdms } = relaxation;
    // Below two ADMs a node, the LP gains much from a fraction of a layer that has all nodes.
    const split = ring.groups.length > FEW_GROUPS && maxSize === ring.size && minTotalAdms <= 2 * ring.size;
    if (split && suitsProfiles(relaxation)) {
      yield* boundCases(context, splitOnFullLayer(relaxation), (own, part) => boundRelaxation(own, part, solver));
    } else yield* boundRelaxation(context, relaxation, solver);
  },
};

function* boundRelaxation(context: BoundContext, relaxation: Relaxation, solver: LazySolver): Coroutine {
  const { ring, lines, maxSize } = relaxation;
  const rate = ROWS_CUBED_PER_STEP[isUpsr(ring) ? "upsr" : "other"];
  const steps = ring.groups.length ** 3 / rate + (solver.secondsLeft ? STEPS_TO_LOAD_HIGHS : 0);
  const canBranch = ring.size <= maxNodes(lines.length) && steps <= solver.steps;
  const good = incumbentLayout(context);
  const rounds = canBranch ? Math.min(ROUNDS_BEFORE_BRANCHING, 3 * ring.groups.length) : MAX_ROUNDS;
  const start =
    canBranch && ring.groups.length <= FEW_GROUPS
      ? {
          sets: good
            .filter(({ nodes }) => nodes.length <= maxSize)
            .flatMap((set) => lines.map((_, line) => ({ ...set, line }))),
        }
      : yield* ascentBound(context, relaxation, good, rounds);
  if (!canBranch) return;
  const { highs } = yield* loaded(solver);
  const layout = yield* branchAndPrice(context, highs, relaxation, start);
  if (layout) yield* offerLayout(context, solver, layout);
}
