import { bestBound } from "@ring/bounds";
import type { Bound } from "@ring/model";
import { compareUsage } from "../search/solution.ts";
import type { Task } from "../search/strategy.ts";
import type { PackedSolution } from "../threads/messages.ts";
import type { Progress } from "./options.ts";

/** The best solution and the best bounds of a run so far. */
export class Standing {
  best: PackedSolution | undefined;
  /** The step and the lane that found it. Of equal solutions the earliest wins, however the threads were scheduled. */
  found = { step: 0, lane: 0 };
  /** The prover's word that the first count of the objective cannot be improved. */
  proved = false;
  /** The prover's reason why no solution exists. */
  infeasible: string | undefined;
  readonly bounds: Bound[] = [];
  readonly task: Task;

  constructor(task: Task, bounds: readonly Bound[]) {
    this.task = task;
    for (const bound of bounds) this.raise(bound);
  }

  /** Returns whether the solution is strictly better than the best one. */
  offer(solution: PackedSolution, step = 0, lane = 0): boolean {
    const order = this.best ? compareUsage(this.task.objective, solution, this.best) : -1;
    const earlier = step < this.found.step || (step === this.found.step && lane < this.found.lane);
    if (order < 0 || (order === 0 && earlier)) {
      this.best = solution;
      this.found = { step, lane };
    }
    return order < 0;
  }

  raise(bound: Bound): void {
    const at = this.bounds.findIndex(({ name, counts }) => name === bound.name && counts === bound.counts);
    if (at < 0) this.bounds.push(bound);
    else if (bound.value >= this.bounds[at].value) this.bounds[at] = bound;
  }

  get lowerBounds(): Record<Bound["counts"], number> {
    const adms = bestBound(this.bounds, "adms");
    const installed = this.task.inService?.adms.length ?? 0;
    const newAdms = Math.max(bestBound(this.bounds, "newAdms"), adms - installed);
    return { adms, newAdms, wavelengths: bestBound(this.bounds, "wavelengths") };
  }

  /** Whether the best solution is optimal, so that only ties are left to break. */
  get optimal(): boolean {
    const { best, lowerBounds } = this;
    if (!best) return false;
    const fewestWavelengths = this.task.objective === "adms" || best.wavelengths <= lowerBounds.wavelengths;
    return this.proved || (fewestWavelengths && best.newAdms <= lowerBounds.newAdms);
  }

  /** Whether nothing at all can beat the best solution. */
  get unbeatable(): boolean {
    const moves = 0;
    return this.best !== undefined && compareUsage(this.task.objective, this.best, { ...this.lowerBounds, moves }) <= 0;
  }

  progress(seconds: number): Progress {
    const { best, lowerBounds } = this;
    return {
      seconds,
      ...(best && { adms: best.adms, wavelengths: best.wavelengths }),
      admsLowerBound: lowerBounds.adms,
      wavelengthsLowerBound: lowerBounds.wavelengths,
      ...(this.task.inService && { newAdms: best?.newAdms, newAdmsLowerBound: lowerBounds.newAdms }),
    };
  }
}
