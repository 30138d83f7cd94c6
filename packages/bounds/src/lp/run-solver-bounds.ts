import { unsupportedFeatures } from "@ring/model";
import { KernelScope } from "@ring/model/internal";
import { growthBound } from "./growth/growth-bound.ts";
import { integerProgram } from "./integer/integer-program.ts";
import { linearPrograms } from "./linear-programs.ts";
import type { Budget, Coroutine } from "./solver/budget.ts";
import { loadHighs } from "./solver/load-highs.ts";
import type { LazySolver } from "./solver/mip.ts";
import type { BoundContext, SolverBound } from "./solver-bound.ts";
import { coveringBound, degreeBound } from "./uniform/uniform-bounds.ts";

/** The methods that need more than counting. docs/bounds.md explains each, and docs/references.md lists their sources. */
const SOLVER_BOUNDS: readonly SolverBound[] = [coveringBound, degreeBound, linearPrograms, growthBound, integerProgram];

interface RunOptions extends Pick<LazySolver, "mipLimits"> {
  highsUrl?: string;
  /** The most steps to take from the budget. */
  steps?: number;
  /** If HiGHS cannot load, the methods that do not need it go on, and the error is thrown after them and not at once. */
  deferLoadError?: boolean;
  /** Asked after every yield of a method; true ends the run. */
  stop(): boolean;
}

/** Runs each method that suits the problem, until the bounds meet, none can do more, or the budget ends. */
export async function runSolverBounds(context: BoundContext, budget: Budget, options: RunOptions): Promise<void> {
  const { highsUrl, steps = Infinity, mipLimits, deferLoadError, stop } = options;
  const supported = SOLVER_BOUNDS.filter((method) => unsupportedFeatures(method, context.ring).length === 0);
  const methods = supported.filter((method) => method.applies(context));
  if (methods.length === 0) return;
  const solver: LazySolver = { secondsLeft: budget.secondsLeft, steps: Math.min(steps, budget.left), mipLimits };
  const load = async () => {
    try {
      solver.highs = await loadHighs(highsUrl);
    } catch (error) {
      if (!deferLoadError) throw error;
      solver.failure = error;
    }
  };
  const end = budget.spent + steps;
  await budget.run(
    interleave(methods, context, solver),
    () => budget.spent >= end || stop(),
    () => (solver.wanted && !solver.highs && !solver.failure ? load() : undefined),
  );
  if (solver.failure) throw solver.failure;
}

/** Runs a method, which ends early if it needs HiGHS and that could not be loaded. */
function* runMethod({ run }: SolverBound, context: BoundContext, solver: LazySolver): Coroutine {
  try {
    yield* run(context, solver);
  } catch (error) {
    if (error !== solver.failure) throw error;
  }
}

/** Stride scheduling: always resumes the method that has taken the fewest steps for its share. */
function* interleave(methods: readonly SolverBound[], context: BoundContext, solver: LazySolver): Coroutine {
  const running = methods.map((method) => ({
    coroutine: runMethod(method, context, solver),
    share: method.share,
    pass: method.delay,
  }));
  const kernels = new KernelScope();
  try {
    while (running.length > 0 && context.lowerBound < context.upperBound) {
      const next = running.reduce((least, other) => (other.pass < least.pass ? other : least));
      const step = kernels.run(() => next.coroutine.next());
      if (step.done) running.splice(running.indexOf(next), 1);
      else {
        next.pass += step.value / next.share;
        yield step.value;
      }
    }
  } finally {
    for (const { coroutine } of running) coroutine.return();
    kernels.close();
  }
}
