import { Random } from "@ring/model";
import { toSolution } from "../core/evaluator.ts";
import type { Task } from "../core/task.ts";
import { admSets } from "../search/adm-sets/adm-sets.ts";
import { Portfolio } from "../search/portfolio.ts";
import { firstFit } from "../search/rebuild/first-fit.ts";
import { rebuild } from "../search/rebuild/rebuild.ts";
import type { FrontContext, FrontSearch } from "./front-search.ts";

const FIRST_STEPS = 60;
const STEP_GROWTH = 1.1;

/**
 * Runs the planner's own search for the fewest ADMs under one limit on moves after another. It reaches the far end of a
 * front, where most circuits move, much sooner than closing units one by one. It spends moves freely, so each result also
 * goes to the `search` for the fewest.
 */
export function* regroom(
  { installed, front, retired }: FrontContext,
  search: FrontSearch,
  seed: number,
): Generator<void> {
  const random = new Random(seed, 1);
  const retiring = retired.includes(1);
  for (let round = 0, steps = FIRST_STEPS; !(retiring && front.bestAt(0)); round++, steps *= STEP_GROWTH) {
    const levels = front.openLevels();
    const level =
      round % 3 === 0 ? levels[levels.length - 1] : levels[Math.floor(Math.sqrt(random.next()) * levels.length)];
    const maxMoves = front.movesToBeat(level);
    const task: Task = { ...installed.task, inService: installed.without(retired, maxMoves) };
    const start = front.solutions.findLast(({ moves }) => moves <= maxMoves)?.placements ?? firstFit(task);
    const portfolio: Portfolio = new Portfolio(task, [start && admSets.share(task) > 0 ? admSets : rebuild], {
      seed,
      index: round,
      lowerBounds: { adms: 0, wavelengths: 0 },
      spent: () => portfolio.steps / steps,
    });
    if (start) portfolio.adopt(toSolution(task, start));
    while (portfolio.steps < steps && portfolio.step()) yield;
    portfolio.close();
    const found = portfolio.takeImprovement()?.solution;
    if (found?.newAdms === 0) {
      front.offer(found);
      search.suggest(found.placements);
    }
    yield;
  }
}
