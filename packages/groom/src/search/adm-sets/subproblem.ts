import type { Placement } from "@ring/model";
import { beats, toSolution } from "../../core/evaluator.ts";
import type { Solution, Task } from "../../core/task.ts";
import type { SearchContext } from "../strategy.ts";
import { annealRound, type Round } from "./anneal-round.ts";
import type { Kernel } from "./kernel.ts";
import { unrestricted } from "./restricted-problem.ts";

/**
 * One round on a task that stands for a part of the search's own. Returns its best placements, the ADMs that they save,
 * and the round's latest `offerShare`.
 */
export function* annealSubproblem(
  kernel: Kernel,
  { random, spent }: SearchContext,
  task: Task,
  first: Solution,
  round: Round,
): Generator<void, { placements: Placement[]; gain: number; offerShare: number }> {
  let best = first;
  const context: SearchContext = {
    ...task,
    ring: { ...task.ring, maxWavelengths: round.wavelengths },
    random,
    spent,
    lowerBounds: { adms: 0, wavelengths: 0 },
    best: () => best,
    offer(placements) {
      const solution = toSolution(task, placements);
      if (beats(task.objective, solution, best)) best = solution;
    },
  };
  const offerShare = yield* annealRound(kernel, context, unrestricted(task.ring, first.placements, random), round);
  return { placements: best.placements, gain: first.adms - best.adms, offerShare };
}
