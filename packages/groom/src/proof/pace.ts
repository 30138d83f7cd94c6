import type { Work } from "@ring/bounds/internal";
import type { ProofContext, ProofTask } from "./proof-context.ts";

const STEPS_BETWEEN_PAUSES = 20;

/** Keeps the prover within its time and its steps, and lets other work in. */
export class Pace {
  /** Absent when effort is counted. */
  readonly secondsLeft: (() => number) | undefined;
  /** The steps taken so far. */
  spent = 0;
  private readonly steps: number;
  private readonly context: ProofContext;
  private stopped = false;

  constructor({ seconds, steps }: ProofTask, context: ProofContext) {
    this.steps = steps;
    this.context = context;
    if (steps < Infinity || seconds === Infinity) return;
    const deadline = Date.now() + seconds * 1000;
    this.secondsLeft = () => (deadline - Date.now()) / 1000;
  }

  /** About how many steps are left. */
  get left(): number {
    return Math.min(this.steps - this.spent, (this.secondsLeft?.() ?? Infinity) * 1000);
  }

  /** Whether the prover must stop. */
  get over(): boolean {
    return this.stopped || this.left <= 0;
  }

  /** Runs some work to its end, or until `enough` says so or the prover must stop. */
  async run(work: Work, enough: () => boolean): Promise<void> {
    this.stopped ||= !(await this.context.pause());
    if (this.over) return;
    let paused = this.spent;
    for (const steps of work) {
      this.spent += steps;
      if (this.spent - paused >= STEPS_BETWEEN_PAUSES) {
        paused = this.spent;
        this.stopped = !(await this.context.pause());
      }
      if (this.over || enough()) return;
    }
  }
}
