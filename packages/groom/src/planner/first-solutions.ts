import {
  checkPlan,
  type Placement,
  type Plan,
  type Problem,
  parsePlan,
  RingError,
  toArcRing,
  toInService,
  type Usage,
} from "@ring/model";
import { singleLineTasks } from "../core/baseline.ts";
import { beats, toSolution, withinLimits } from "../core/evaluator.ts";
import type { Solution, Task } from "../core/task.ts";
import { paperApplies, paperPlacements } from "../paper/paper-method.ts";
import { construct } from "../search/construct/construct.ts";
import { firstFit } from "../search/rebuild/first-fit.ts";
import { scaleDown } from "../search/scaling.ts";
import type { Settings } from "./settings.ts";

/** The solutions that exist before any search, as far as they keep to the limits. */
export function firstSolutions(problem: Problem, task: Task, settings: Settings): { paper?: Usage; all: Solution[] } {
  const { method, objective, circleBuilder, groomer, start } = settings;
  const asked = method === "paper" || circleBuilder !== undefined || groomer !== undefined;
  if (asked && task.inService) {
    throw new RingError("unsupported", "Circle builders and groomers plan from nothing, so they cannot use keep.");
  }
  const ifFeasible = (placements: Placement[] | undefined) => {
    const solution = placements && toSolution(task, placements);
    return solution && withinLimits(task, solution) ? solution : undefined;
  };

  const choices = { objective, circleBuilder, groomer };
  const usePaper = asked || (!task.inService && paperApplies(task.ring));
  const paper = usePaper ? ifFeasible(paperPlacements(task.ring, choices)) : undefined;
  const warm = start && ifFeasible(placementsOf(parsePlan(start), problem));
  // With several widths, the paper's plan leaves containers part empty and keeps the widths apart.
  const oneWidth = task.ring.groups.every(({ width }, _, [first]) => width === first.width);
  const greedy =
    (paper && oneWidth && !task.ring.hubs) || warm || method === "paper" ? undefined : ifFeasible(firstFit(task));
  const built = task.inService || warm || asked ? undefined : ifFeasible(constructScaled(task));
  const all = [warm, built, paper, greedy].flatMap((solution) => solution ?? []);
  // A solution other than the best matters only as a baseline.
  const keepsAll = all.length < 2 || singleLineTasks(task).length > 0;
  const better = (best: Solution, next: Solution) => (beats(task.objective, next, best) ? next : best);
  return { paper: paper && countsOf(paper), all: keepsAll ? all : [all.reduce(better)] };
}

function countsOf({ placements: _, ...usage }: Solution): Usage {
  return usage;
}

function constructScaled(task: Task): Placement[] | undefined {
  const scaling = scaleDown(task);
  const placements = construct(scaling.task.ring);
  return placements && scaling.up(placements);
}

function placementsOf(start: Plan, problem: Problem): Placement[] {
  const unlimited = { ...problem, limits: undefined };
  const placements = checkPlan(start).valid ? toInService(unlimited, start).placements : [];
  const missing = toArcRing(problem).groups.map(({ count }) => count);
  for (const { group } of placements) missing[group]--;
  if (missing.every((count) => count === 0)) return placements;
  throw new RingError(
    "invalid-option",
    "The start plan is not a valid plan of this traffic; to grow a ring, use keep.",
  );
}
