import { bestBound, countingBounds, mergeBounds } from "@ring/bounds";
import {
  Budget,
  impliedBounds,
  limitsAssumed,
  type Measure,
  maxLegs,
  runSolverBounds,
  worthSolving,
} from "@ring/bounds/internal";
import type { Bound } from "@ring/model";
import { beats, toSolution } from "../core/evaluator.ts";
import type { Solution } from "../core/task.ts";
import type { ProofContext, ProofOutcome, ProofTask } from "./proof-context.ts";
import { Subproblem } from "./subproblem.ts";

/** Unless the task is exact, a subproblem is given up after at least this many steps in which its bound did not rise. */
const MIN_STALL_STEPS = 3000;
/** Unless the task is exact, the integer programme is for small rings, and for growth, where most circuits are pinned. */
const SMALL_MIP = { coefficients: 4000, steps: 300 };
const GROWTH_MIP = { coefficients: 100_000, steps: 2000 };
/** The most steps, and the most of the task's effort, for the bounds on all plans that the task does not minimise. */
const SECONDARY_BOUNDS = { steps: 1500, ofSteps: 1 / 3, ofSeconds: 0.1 };
/** Where cost comes first, the bound on ADMs gets only this share of that. */
const SHARE_BESIDE_COST = 0.5;

/**
 * Raises the task's bounds, and proves the best solution optimal or the task infeasible if it can. It chooses the
 * subproblems and their effort; the methods that bound them are in `@ring/bounds`.
 */
export async function prove(task: ProofTask, planner: ProofContext): Promise<ProofOutcome> {
  const { ring, inService, objective, exact } = task;
  if (!worthSolving(ring) && !exact && !inService) return { status: "open" };
  const known = [...(task.bounds ?? countingBounds(ring, inService))];
  const context = withOwnResults(task, planner, known);
  const seconds = task.steps < Infinity ? Infinity : task.seconds;
  const budget = new Budget(seconds, task.steps, () => planner.pause());
  const outcome = ({ solved }: { solved: boolean }): ProofOutcome => {
    if (!solved) return { status: "open" };
    if (context.best()) return { status: "optimal" };
    const moves = inService ? `, with at most ${inService.maxMoves} live circuits moved` : "";
    return { status: "infeasible", reason: `the traffic cannot be placed with ${limitsAssumed(ring)}${moves}` };
  };

  const measure = objective === "cost" ? "cost" : "adms";

  /** Raises the bounds that the task does not minimise. Returns an outcome only if there is no plan at all. */
  const boundAllPlans = async (): Promise<ProofOutcome | undefined> => {
    // A plan that ignores the circuits in service is an upper bound for all plans, but no solution of the task.
    const allPlansContext = inService ? { ...context, offer() {} } : context;
    const measures: Measure[] = ring.prices ? ["adms", "cost"] : ["adms"];
    const secondary = measures.filter((other) => other !== objective || inService);
    const { steps, ofSteps, ofSeconds } = SECONDARY_BOUNDS;
    const share = objective === "cost" && !inService ? SHARE_BESIDE_COST : 1 / secondary.length;
    for (const other of secondary) {
      const allPlans = new Subproblem({ ring, measure: other }, known, allPlansContext);
      await solve(allPlans, task, budget, share * Math.min(steps, task.steps * ofSteps, seconds * 1000 * ofSeconds));
      if (allPlans.lowerBound >= allPlans.impossible) return outcome(allPlans);
    }
    return undefined;
  };

  const solveWithin = async (maxLit: number) => {
    const subproblem = new Subproblem({ ring, inService, measure, maxLit }, known, context);
    await solve(subproblem, task, budget, Infinity);
    return subproblem;
  };

  const solveTask = async (): Promise<ProofOutcome> => {
    if (objective !== "wavelengths") return outcome(await solveWithin(ring.maxWavelengths));

    // The fewest wavelengths: the first number of them on which the subproblem is feasible.
    const first = bestBound(known, "wavelengths");
    for (let lit = first; lit <= Math.min(ring.maxWavelengths, maxLegs(ring)); lit++) {
      const subproblem = await solveWithin(lit);
      if (!subproblem.solved || subproblem.upperBound < subproblem.impossible) return outcome(subproblem);
      if (inService || lit === ring.maxWavelengths) continue;
      const assumes = limitsAssumed({ ...ring, maxWavelengths: Infinity });
      const reason = `every way of using only ${lit} was ruled out`;
      context.raise({ name: "exhaustion", counts: "wavelengths", value: lit + 1, assumes, reason });
    }
    return outcome({ solved: true });
  };

  if (!inService || exact || seconds === Infinity) return (await boundAllPlans()) ?? solveTask();
  // The gap of a growing ring is on what is new, so that bound must not wait when time is short.
  const own = await solveTask();
  return own.status === "open" ? ((await boundAllPlans()) ?? own) : own;
}

/**
 * The planner's context, but with a `best` that includes the prover's offers before the planner has answered them. Bounds
 * that are raised join `known`, and bring with them the bounds on cost that follow.
 */
function withOwnResults(task: ProofTask, planner: ProofContext, known: Bound[]): ProofContext {
  let own: Solution | undefined;
  const best = () => {
    const theirs = planner.best();
    return own && beats(task.objective, own, theirs) ? own : theirs;
  };
  return {
    pause: () => planner.pause(),
    raise(bound) {
      const implied = task.ring.prices ? impliedBounds(task.ring, [...known, bound], task.inService) : [];
      for (const next of [bound, ...implied]) {
        if (next !== bound && next.value <= bestBound(known, next.counts)) continue;
        known.splice(0, known.length, ...mergeBounds(known, [next]));
        planner.raise(next);
      }
    },
    best,
    offer(placements) {
      const solution = toSolution(task, placements);
      if (!beats(task.objective, solution, best())) return;
      own = solution;
      planner.offer(solution.placements);
    },
  };
}

/** Works on a subproblem for at most `steps` of the budget. */
async function solve(subproblem: Subproblem, task: ProofTask, budget: Budget, steps: number): Promise<void> {
  const { ring, inService } = subproblem;
  if (ring.groups.length === 0) subproblem.offer([]);
  if (subproblem.solved || budget.left <= 0) return;
  // A run of HiGHS cannot be cut short, so none starts that would take more steps than the task has.
  const limits = inService ? GROWTH_MIP : SMALL_MIP;
  const limited = { ...limits, steps: Math.min(limits.steps, task.steps, task.exact ? Infinity : steps) };
  const mipLimits = task.exact && steps === Infinity ? undefined : limited;

  const thirdOfBudget = budget.left < Infinity ? budget.left / 3 : 0;
  const stallSteps = Math.max(MIN_STALL_STEPS, ring.groups.length ** 2 / 8, thirdOfBudget);
  let lastRise = { to: subproblem.lowerBound, at: budget.spent };
  const stop = () => {
    if (subproblem.lowerBound > lastRise.to) lastRise = { to: subproblem.lowerBound, at: budget.spent };
    return !task.exact && budget.spent - lastRise.at >= stallSteps;
  };
  await runSolverBounds(subproblem, budget, { highsUrl: task.highsUrl, steps, mipLimits, stop });
}
