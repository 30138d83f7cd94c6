import { AsyncResource } from "node:async_hooks";
import { availableParallelism } from "node:os";
import type { Plan, ProblemInput } from "@ring/model";
import type { ConsolidateOptions, Consolidation, Retiree, Retirement, RetireOptions } from "./consolidation/options.ts";
import { startThread } from "./node-thread.ts";
import type { PlannerWorker, PlanOptions, PlanResult } from "./planner/options.ts";
import { planRing as planAnywhere } from "./planner/plan-ring.ts";
import { WorkerPool } from "./threads/worker-pool.ts";
import type { Tradeoff, TradeoffOptions } from "./tradeoff/options.ts";

export { NoPlanError } from "./planner/no-plan-error.ts";
export * from "./planning-types.ts";

/** More searches than this gain little, and each holds its own copy of the problem. */
const MAX_DEFAULT_THREADS = 16;

/** In a run no longer than this, a search on the calling thread gets further than one in a worker that must load first. */
const SHORT_RUN_SECONDS = 2;

/** With this many calls for each core, their searches come before their bounds. */
const OVERLOAD = 3;

let pool: WorkerPool | undefined;
/** The calls of `planRing` and `tradeoff` that are under way. */
let calls = 0;

/** Starts a worker thread for `PlanOptions.spawn`. It serves one run, outside the pool that calls otherwise share. */
export function spawnWorker(): PlannerWorker {
  return startThread(true);
}

function usableCores(): number {
  return Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
}

function sharedPool(): WorkerPool {
  pool ??= new WorkerPool(
    () => startThread(false),
    usableCores(),
    () => calls >= OVERLOAD * usableCores(),
  );
  return pool;
}

/** A worker's events carry the asynchronous context of the call that started it, so each call binds its own. */
function leaseWorker(): PlannerWorker {
  const lease = sharedPool().lease();
  return { ...lease, addEventListener: (type, listener) => lease.addEventListener(type, AsyncResource.bind(listener)) };
}

/** Calls against the clock divide the cores. With `iterations` the threads decide the plan, so load must not change them. */
async function inThreads<Options extends PlanOptions, Result>(
  options: Options,
  run: (options: Options) => Promise<Result>,
): Promise<Result> {
  if (options.method === "paper") return run(options);
  calls++;
  try {
    const timed = options.iterations === undefined;
    const threads = options.threads ?? Math.ceil(usableCores() / (timed ? calls : 1));
    const short = timed && (options.time ?? Infinity) <= SHORT_RUN_SECONDS;
    const useCallingThread = options.useCallingThread ?? (short && !options.spawn && !sharedPool().warmUp());
    return await run({ ...options, threads, useCallingThread, spawn: options.spawn ?? leaseWorker });
  } finally {
    calls--;
  }
}

/** `planRing` in worker threads, by default one for each core. */
export function planRing(problem: ProblemInput, options: PlanOptions = {}): Promise<PlanResult> {
  return inThreads(options, (given) => planAnywhere(problem, given));
}

// The calls below load their code when they are first made, so that a plan does not wait for it.

/** `tradeoff` in worker threads, by default one for each core. */
export async function tradeoff(problem: ProblemInput, options: TradeoffOptions = {}): Promise<Tradeoff> {
  const anywhere = await import("./tradeoff/tradeoff.ts");
  return inThreads(options, (given) => anywhere.tradeoff(problem, given));
}

/** `consolidate` with its proofs in a worker thread. */
export async function consolidate(live: Plan, options: ConsolidateOptions = {}): Promise<Consolidation> {
  const anywhere = await import("./consolidation/consolidate.ts");
  return anywhere.consolidate(live, { ...options, spawn: options.spawn ?? leaseWorker });
}

/** `retire` with its proofs in a worker thread. */
export async function retire(
  live: Plan,
  equipment: readonly Retiree[],
  options: RetireOptions = {},
): Promise<Retirement> {
  const anywhere = await import("./consolidation/retire.ts");
  return anywhere.retire(live, equipment, { ...options, spawn: options.spawn ?? leaseWorker });
}
