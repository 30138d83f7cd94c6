import { BOUND_RULES } from "@ring/bounds";
import {
  NoPlanError,
  type PlanOptions,
  type PlanResult,
  type Progress,
  planRing,
  type TradeoffPoint,
  tradeoff,
} from "@ring/groom";
import type { Bound, Problem } from "@ring/model";
import highsUrl from "highs/runtime?url";
import { openPlan, type PlanFile, packPlan } from "./plan-file.ts";
import { type Outcome, present, type Solved } from "./present.ts";
import searchUrl from "./search.worker.ts?worker&url";
import { startWorker } from "./start-worker.ts";

/** A plan to go on from. `bounds` are those that an earlier run proved for the same problem. */
export type Start = PlanFile & { bounds?: Bound[] };

/** What to solve, and how. */
export interface Job extends Pick<PlanOptions, "objective" | "method" | "time" | "seed"> {
  problem: Problem;
  start?: Start;
}

/** A point of the trade-off curve. It has an outcome, if it has a plan, once the curve is finished. */
export type CurvePoint = Omit<TradeoffPoint, "plan"> & { outcome?: Outcome };

const MOST_THREADS = 8;
const MOST_PREVIEWED_CIRCUITS = 20_000;
const REPORT_MS = 80;

/** A worker makes one run, so one controller is enough. */
const stopper = new AbortController();

/** Ends this worker's run with the best that it has. */
export const stop = () => stopper.abort();

/** Plans, reporting progress and, on all but huge rings, a first plan to look at meanwhile. */
export async function solve(
  job: Job,
  report: (news: { progress?: Progress; first?: Solved }) => void,
): Promise<Solved> {
  const { problem, start, ...effort } = job;
  const options = { ...effort, ...keepingBounds(start) };
  const small = problem.demands.reduce((sum, { count }) => sum + count, 0) <= MOST_PREVIEWED_CIRCUITS;
  const from = start && (await openPlan(start));
  const first = small && (await planAtOnce(job, from));
  if (first) report({ first: toSolved({ ...first, stopped: "aborted" }) });
  let reported = -Infinity;
  const onProgress = (progress: Progress) => {
    if (performance.now() - reported < REPORT_MS) return;
    reported = performance.now();
    report({ progress });
  };
  return toSolved(await planRing(problem, { ...options, ...inWorkers(), start: from, onProgress }));
}

/** Traces the trade-off curve, reporting it as it grows. */
export async function trace(
  job: Job,
  report: (points: CurvePoint[]) => void,
): Promise<{ points: CurvePoint[]; warnings: string[] }> {
  const { problem, start, ...effort } = job;
  const options = { ...effort, ...keepingBounds(start) };
  const { paper, bounds = [] } = (await planAtOnce(job)) ?? {};
  const { points, warnings } = await tradeoff(problem, {
    ...options,
    ...inWorkers(),
    start: start && (await openPlan(start)),
    onPoint: (_, curve) => report(curve.map(({ plan: _plan, ...point }) => point)),
  });
  return {
    warnings,
    points: points.map(({ plan, ...point }) => ({
      ...point,
      outcome: plan && { ...packPlan(plan), bounds, paper, stopped: "finished", warnings: [] },
    })),
  };
}

const toSolved = (result: PlanResult): Solved => ({ ...packPlan(result.plan), ...present(result) });

/** The planner's answer before any search, if that keeps to the limits. */
async function planAtOnce(
  { problem, objective, start: from }: Job,
  start?: PlanOptions["start"],
): Promise<PlanResult | undefined> {
  try {
    return await planRing(problem, { objective, start, ...keepingBounds(from), signal: AbortSignal.abort() });
  } catch (error) {
    if (error instanceof NoPlanError && !error.proved) return undefined;
    throw error;
  }
}

/** So that going on from a plan never shows a weaker bound than it had. */
function keepingBounds(start?: Start): PlanOptions {
  return { boundRules: [...BOUND_RULES, { name: "earlier-run", bound: () => start?.bounds ?? [] }] };
}

function inWorkers(): PlanOptions {
  return {
    spawn: () => startWorker(searchUrl),
    // One core is left for the page and the bound.
    threads: Math.max(1, Math.min(MOST_THREADS, (navigator.hardwareConcurrency || 2) - 1)),
    highsUrl: new URL(highsUrl, import.meta.url).href,
    signal: stopper.signal,
  };
}
