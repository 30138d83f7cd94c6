import { countingBounds, findObstacle, lowerBoundsOf } from "@ring/bounds";
import { type Plan, type Problem, RingError, toArcRing } from "@ring/model";
import { matchingCaveat } from "@ring/model/internal";
import { beats, goalOf, toSolution } from "../core/evaluator.ts";
import type { Solution, Task } from "../core/task.ts";
import { admSets } from "../search/adm-sets/adm-sets.ts";
import { Portfolio } from "../search/portfolio.ts";
import { firstFit } from "../search/rebuild/first-fit.ts";
import { rebuild } from "../search/rebuild/rebuild.ts";
import { yieldToEventLoop } from "../threads/event-loop.ts";
import { NoPlanError, ruledOut } from "./no-plan-error.ts";
import { type Settings, toTask } from "./settings.ts";

/** The share of a run's time or iterations that choosing may take. */
const CHOOSING_SHARE = 0.35;
/** The sites that are tried for each hub, unless none of them gives a plan. */
const SHORTLIST = 6;

/**
 * Picks at most `settings.chooseHubs` hubs from the problem's, or from all nodes if it has none. Hubs that switch
 * circuits in service stay. The others are added greedily: of the sites with the most traffic, each time the one with
 * which a short search does best. `lowerBound` holds for the objective's first count under every choice, and
 * `exhaustive` says that every candidate is a hub.
 * @throws NoPlanError if no choice can have a plan.
 */
export async function chooseHubs(problem: Problem, live: Plan | undefined, settings: Settings, started: number) {
  const { chooseHubs: most = 0, objective, seed, signal } = settings;
  const hubs = [...new Set(live?.circuits.flatMap(({ via = [] }) => via.map(({ at }) => at)))].filter((name) =>
    problem.nodes.includes(name),
  );
  if (hubs.length > most) {
    const found = `The plan in service switches circuits at ${hubs.length} hubs, and only ${most} may be chosen`;
    throw new RingError("invalid-option", `${found}; allow ${hubs.length}, or name the hubs instead.`);
  }
  const sites = byTraffic(problem).filter(
    (name) => !hubs.includes(name) && (!problem.hubs?.length || problem.hubs.includes(name)),
  );
  const { ring, inService } = toTask({ ...problem, hubs: [...hubs, ...sites] }, live, settings);
  // Every choice has the hubs in service, so the live circuits match all of them alike.
  const taskWith = (names: string[]): Task => ({ ring: toArcRing({ ...problem, hubs: names }), objective, inService });
  const obstacle = findObstacle(ring, problem.nodes, inService);
  if (obstacle) throw ruledOut(obstacle, matchingCaveat(ring, problem.nodes, inService));
  const lowerBound = goalOf(objective, lowerBoundsOf(countingBounds(ring, inService, settings.boundRules), inService));
  const choice = (names: string[], exhaustive: boolean) => ({
    hubs: names,
    task: taskWith(names),
    lowerBound,
    exhaustive,
  });
  if (hubs.length + sites.length <= most) return choice([...hubs, ...sites], true);

  const trials = (most - hubs.length) * Math.min(SHORTLIST, sites.length);
  const deadline = started + CHOOSING_SHARE * settings.seconds * 1000;
  const trialMs = (deadline - Date.now()) / trials;
  const trialSteps = Math.ceil((CHOOSING_SHARE * settings.iterations) / trials);
  const search = async (names: string[], start: Solution | undefined) => {
    const [task, begun] = [taskWith(names), Date.now()];
    const spent = () => (trialSteps < Infinity ? portfolio.steps / trialSteps : (Date.now() - begun) / trialMs);
    const portfolio: Portfolio = new Portfolio(task, [admSets, rebuild], {
      seed,
      index: 0,
      lowerBounds: { adms: 0, wavelengths: 0 },
      spent,
    });
    const placements = start?.placements ?? firstFit(task);
    const first = placements && toSolution(task, placements);
    if (first) portfolio.adopt(first);
    while (spent() < 1 && Date.now() < deadline && !signal?.aborted && portfolio.step()) {
      if (portfolio.steps % 10 === 0) await yieldToEventLoop();
    }
    portfolio.close();
    return portfolio.takeImprovement()?.solution ?? first;
  };

  let reached: Solution | undefined;
  while (hubs.length < most) {
    let best: { site: string; solution?: Solution } = { site: sites[0] };
    for (const [rank, site] of sites.entries()) {
      if ((rank >= SHORTLIST && best.solution) || Date.now() >= deadline || signal?.aborted) break;
      const solution = await search([...hubs, site], reached);
      if (solution && beats(objective, solution, best.solution)) best = { site, solution };
    }
    hubs.push(...sites.splice(sites.indexOf(best.site), 1));
    reached = best.solution ?? reached;
  }
  return choice(hubs, false);
}

/** Gives the function that rethrows an error of planning with chosen hubs, where that proves nothing about others. */
export function rethrowForChoice(choice?: { hubs: string[]; exhaustive: boolean }) {
  return (error: unknown): never => {
    if (!(error instanceof NoPlanError && error.proved && choice) || choice.exhaustive) throw error;
    const reason = `none fits with the hubs that were chosen (${choice.hubs.join(", ")}), and not every choice was tried`;
    throw new NoPlanError(`${reason}; name the hubs, or allow more`, false);
  };
}

/** The nodes, from the one where the most slots end. Traffic that ends at a hub needs no switching. */
function byTraffic({ nodes, demands }: Problem): string[] {
  const slots = new Map(nodes.map((name) => [name, 0]));
  for (const { from, to, count, width = 1 } of demands) {
    for (const name of [from, to]) slots.set(name, (slots.get(name) ?? 0) + count * width);
  }
  return [...slots].sort(([, x], [, y]) => y - x).map(([name]) => name);
}
