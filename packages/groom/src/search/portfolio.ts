import { Random, type Usage, unsupportedFeatures } from "@ring/model";
import { KernelError, KernelScope } from "@ring/model/internal";
import { type Baseline, improveBaseline, singleLineTasks } from "../core/baseline.ts";
import { beats, toSolution } from "../core/evaluator.ts";
import type { Solution, Task } from "../core/task.ts";
import { type Scaling, scaleDown } from "./scaling.ts";
import type { Strategy, ThreadContext } from "./strategy.ts";

/** `lowerBounds` is read as the search goes, so the caller may raise it. */
interface PortfolioSettings extends Pick<ThreadContext, "lowerBounds" | "spent" | "mailbox"> {
  seed: number;
  /** The thread's number, which picks its random streams. */
  index: number;
}

interface RunningStrategy {
  share: number;
  steps: number;
  search: Iterator<void>;
}

/** One thread's search, as an algorithm portfolio: strategies take steps by their shares, and share a best solution. */
export class Portfolio {
  /** Steps taken so far. */
  steps = 0;
  /** The best of the solutions offered here that have one line and no switching, if the task has more choice than that. */
  baseline: Baseline | undefined;
  /** The step that found `best`, while `takeImprovement` has yet to hand it over. */
  private improvedAt: number | undefined;
  private best: Solution | undefined;
  private readonly scaling: Scaling;
  private readonly kernels = new KernelScope();
  private runners: RunningStrategy[];

  constructor(task: Task, strategies: readonly Strategy[], settings: PortfolioSettings) {
    const { seed, index, lowerBounds, spent, mailbox } = settings;
    this.scaling = scaleDown(task);
    const scaled = this.scaling.task;
    const restrictions = singleLineTasks(scaled);
    this.runners = strategies.flatMap((strategy, k) => {
      const share = unsupportedFeatures(strategy, task.ring).length > 0 ? 0 : strategy.share(scaled);
      if (!(share > 0)) return [];
      const context: ThreadContext = {
        ...scaled,
        random: new Random(seed, index * 1024 + k),
        lowerBounds,
        spent,
        mailbox,
        best: () => this.best,
        offer: (placements) => {
          const solution = toSolution(scaled, placements);
          this.baseline = improveBaseline(this.baseline, restrictions, solution);
          if (!beats(task.objective, solution, this.best)) return;
          this.best = solution;
          this.improvedAt = this.steps;
        },
      };
      return [{ share, steps: strategy.delay?.(scaled) ?? 0, search: strategy.search(context) }];
    });
  }

  /** Takes one step. False when no strategy has anything more to try. */
  step(): boolean {
    if (this.runners.length === 0) return false;
    const next = this.runners.reduce((x, y) => (y.steps / y.share < x.steps / x.share ? y : x));
    this.steps++;
    next.steps++;
    if (this.resume(next.search)) this.runners = this.runners.filter((runner) => runner !== next);
    return true;
  }

  /** Runs a strategy for one step, and returns whether it has ended. The others go on without one whose kernel fails. */
  private resume(search: Iterator<void>): boolean {
    try {
      return this.kernels.run(() => search.next()).done === true;
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      return true;
    }
  }

  /** Why a strategy could not run, here or in a portfolio within one, if that happened since the last call. */
  takeWarning(): string | undefined {
    const { failure } = this.kernels;
    this.kernels.failure = undefined;
    return failure && `WebAssembly could not run, so the search is weaker than it could be: ${failure.message}`;
  }

  /** Ends the search, and frees its kernels for later ones. A portfolio within a strategy need not be closed. */
  close(): void {
    this.runners = [];
    this.kernels.close();
  }

  /** Whether a solution from another thread is better than the best one here. */
  isBeatenBy(usage: Usage): boolean {
    return beats(this.scaling.task.objective, usage, this.best);
  }

  adopt(solution: Solution): void {
    const placements = this.scaling.down(solution.placements);
    if (!placements) return;
    this.best = { ...solution, placements };
    this.improvedAt = undefined;
  }

  /** The best solution, if it was found here and since the last call. */
  takeImprovement(): { solution: Solution; step: number } | undefined {
    const { best, improvedAt: step } = this;
    this.improvedAt = undefined;
    if (!best || step === undefined) return undefined;
    return { solution: { ...best, placements: this.scaling.up(best.placements) }, step };
  }
}
