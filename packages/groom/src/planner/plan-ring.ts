import { countingBounds, findObstacle, lowerBoundsOf } from "@ring/bounds";
import {
  type ArcRing,
  gapOf,
  type Plan,
  type Problem,
  type ProblemInput,
  parsePlan,
  parseProblem,
  unsupportedFeatures,
} from "@ring/model";
import { matchingCaveat } from "@ring/model/internal";
import { improveBaseline, singleLineTasks } from "../core/baseline.ts";
import { goalOf, toSolution } from "../core/evaluator.ts";
import type { Task } from "../core/task.ts";
import { unswitch } from "../search/rebuild/unswitch.ts";
import { pickStrategies } from "../search/strategies.ts";
import { decode, encode } from "../threads/encoded-solution.ts";
import { finishingMs, toPlan } from "./checked-plan.ts";
import { chooseHubs, rethrowForChoice } from "./choose-hubs.ts";
import { Coordinator } from "./coordinator.ts";
import { firstSolutions } from "./first-solutions.ts";
import { Incumbent } from "./incumbent.ts";
import { NoPlanError, ruledOut } from "./no-plan-error.ts";
import type { PlanOptions, PlanResult } from "./options.ts";
import { type Settings, toSettings, toTask, withInService } from "./settings.ts";

/**
 * Plans a ring. The plan has passed the checker, carries true lower bounds, and is never worse than the paper's.
 * Without `options.spawn` the work runs on the calling thread, in short slices.
 * @throws NoPlanError if no plan within the limits was found; RingError if the problem or an option is wrong.
 */
export async function planRing(input: ProblemInput, options: PlanOptions = {}): Promise<PlanResult> {
  const started = Date.now();
  const given = parseProblem(input);
  const live = options.keep === undefined ? undefined : parsePlan(options.keep);
  const problem = withInService(given, live, options);
  const settings = toSettings(options, problem);
  if (settings.chooseHubs === undefined) {
    return planProblem(problem, toTask(problem, live, settings), live, settings, options, started);
  }

  const choice = await chooseHubs(problem, live, settings, started);
  const { hubs, task, lowerBound, exhaustive } = choice;
  const result = await planProblem({ ...problem, hubs }, task, live, settings, options, started).catch(
    rethrowForChoice(choice),
  );
  const used = problem.nodes.filter((name) => result.plan.circuits.some(({ via }) => via?.[0].at === name));
  const own = goalOf(settings.objective, lowerBoundsOf(result.bounds, task.inService));
  const plan = { ...result.plan, problem: parseProblem({ ...problem, hubs: used.length > 0 ? used : undefined }) };
  const coversEveryChoice = exhaustive || lowerBound >= own;
  return {
    ...result,
    plan,
    hubChoice: { hubs: used, lowerBound: exhaustive ? own : lowerBound, coversEveryChoice },
  };
}

async function planProblem(
  problem: Problem,
  task: Task,
  live: Plan | undefined,
  settings: Settings,
  options: PlanOptions,
  started: number,
): Promise<PlanResult> {
  const { ring, inService, objective } = task;
  const obstacle = findObstacle(ring, problem.nodes, inService);
  const caveat = matchingCaveat(ring, problem.nodes, inService);
  if (obstacle) throw ruledOut(obstacle, caveat);

  const coordinator = settings.method === "paper" ? undefined : new Coordinator(settings, ring, started);
  try {
    const begun = Date.now();
    const incumbent = new Incumbent(task, countingBounds(ring, inService, settings.boundRules));
    const { paper, all } = firstSolutions(problem, task, settings);
    const restrictions = singleLineTasks(task);
    for (const solution of all.splice(0)) {
      incumbent.offer(encode(solution));
      incumbent.baseline = improveBaseline(incumbent.baseline, restrictions, solution);
    }
    const paperCounts = paper && { paper: { adms: paper.adms, wavelengths: paper.wavelengths } };
    if (!coordinator) settings.onProgress?.(incumbent.progress((Date.now() - started) / 1000));
    const deadline = started + settings.seconds * 1000 - finishingMs(ring, Date.now() - begun);
    const stopped = (await coordinator?.improve(incumbent, deadline)) ?? (incumbent.optimal ? "optimal" : "finished");

    const { best, infeasible, bounds, lowerBounds } = incumbent;
    if (!best) throw infeasible ? ruledOut(infeasible, caveat) : new NoPlanError(whyNotFound(settings, stopped), false);
    const solution = best.switched ? toSolution(task, unswitch(task, decode(best).placements)) : decode(best);
    const plan = toPlan(problem, solution, incumbent, live);
    const measure = objective === "cost" ? objective : "adms";
    const gap = gapOf(goalOf(measure, solution), goalOf(measure, lowerBounds));
    const { baseline: plain } = incumbent;
    const baseline = plain && {
      baseline: { adms: plain.newAdms, wavelengths: plain.wavelengths, cost: plain.newCost, line: plain.line },
    };
    const seconds = (Date.now() - started) / 1000;
    const warnings = [
      ...(caveat ? [caveat] : []),
      ...unmatchedWarnings(plan, live),
      ...upgradeWarnings(problem, live),
      ...skippedPlugInWarnings(ring, options),
      ...(coordinator?.warnings ?? unusedOptionWarnings(options)),
    ];
    return { plan, bounds, gap, stopped, seconds, ...paperCounts, ...baseline, warnings };
  } finally {
    coordinator?.terminateAll();
  }
}

/** Traffic that drops most of the circuits in service has more often been read in another way than they were. */
function unmatchedWarnings({ summary: { kept } }: Plan, live: Plan | undefined): string[] {
  if (!kept || !live || 2 * kept.circuits >= live.circuits.length) return [];
  const found = `Only ${kept.circuits} of the ${live.circuits.length} circuits in service are in the traffic, so the plan ceases the rest`;
  return [`${found}. If that is not meant, give both the same ends, rates and ids.`];
}

/** Without prices, an installed ADM counts as one of the problem's line, however much larger that is. */
function upgradeWarnings({ slots, lines }: Problem, live: Plan | undefined): string[] {
  if (!live || lines || slots <= live.problem.slots) return [];
  const found = `The wavelengths in service have ${live.problem.slots} slots and the problem's have ${slots}`;
  return [
    `${found}, so installed ADMs are taken to be upgraded, and do not count as new. Price both lines to keep their rate.`,
  ];
}

/** Warnings about the strategies and bounds that the caller asked for, and that cannot run on this ring. */
function skippedPlugInWarnings(ring: ArcRing, { strategies = [], boundRules = [] }: PlanOptions): string[] {
  const asked = [
    ...pickStrategies(strategies).map((plugIn) => ({ kind: "search strategy", plugIn })),
    ...boundRules.map((plugIn) => ({ kind: "bound", plugIn })),
  ];
  return asked.flatMap(({ kind, plugIn }) => {
    const features = unsupportedFeatures(plugIn, ring).join(" and ");
    const why = `the problem has ${features}, which its "supports" does not list`;
    return features ? `The ${kind} ${JSON.stringify(plugIn.name)} was skipped: ${why}.` : [];
  });
}

/** The paper's method has no use for the options that steer a search. */
function unusedOptionWarnings(options: PlanOptions): string[] {
  const given = (["iterations", "seed", "threads"] as const).filter((name) => options[name] !== undefined);
  const why = "which builds one plan and does not search";
  return given.map((name) => `The ${name} option has no effect on the paper's method, ${why}.`);
}

function whyNotFound({ method }: Settings, stopped: PlanResult["stopped"]): string {
  if (method === "paper") return "the paper's method breaks the limits. The search method plans within them.";
  if (stopped === "aborted") return "the run was stopped before any plan fitted the limits.";
  const proof = method === "exact" ? "" : ", or use the exact method for a proof";
  return `nothing that was tried fits the limits. Raise a limit or allow more time${proof}.`;
}
