import type { Settings } from "../planner/settings.ts";
import { yieldToEventLoop } from "../threads/event-loop.ts";
import type { MovesEvent, WorkerEvent } from "../threads/messages.ts";
import { Thread } from "../threads/thread.ts";
import { FrontProver, type ModelSolver } from "./front-prover.ts";
import { type FrontContext, FrontSearch } from "./front-search.ts";
import { regroom } from "./regroom.ts";
import type { ModelOutcome } from "./solve-model.ts";

/** How long the search runs before it lets messages in. */
const SLICE_MS = 15;
/** How long the search runs between looks at a prover that has nothing to do. */
const TURN_MS = 300;
/** The share of the time left that one run of HiGHS may be given. It overruns a little. */
const PROOF_SHARE = 0.8;
const MIN_PROOF_MS = 50;
const STEPS_IN_TURN = 5;

/**
 * Improves a front until it is proved, or the effort is spent. Against the clock, the search and the prover run side by
 * side, or take equal turns if there is no worker. With `iterations` the prover follows the search, so that timing cannot
 * change the result.
 */
export class FrontRun {
  readonly warnings: string[] = [];
  private readonly context: FrontContext;
  private readonly settings: Settings;
  private readonly deadline: () => number;
  private readonly onSlice: () => void;
  private readonly search: FrontSearch;
  private readonly steps: Iterator<void>;
  private readonly prover: FrontProver;
  private thread: Thread | undefined;
  private solverFailed = false;
  private pending: { resolve(outcome: ModelOutcome): void; reject(error: Error): void } | undefined;

  constructor(context: FrontContext, settings: Settings, deadline: () => number, onSlice: () => void) {
    const { seed, method, iterations, highsUrl } = settings;
    this.context = context;
    this.settings = settings;
    this.deadline = deadline;
    this.onSlice = onSlice;
    this.search = new FrontSearch(context, seed);
    this.steps = interleave(this.search.steps(), regroom(context, this.search, seed));
    const effort = { exact: method === "exact", timed: iterations === Infinity, highsUrl };
    this.prover = new FrontProver(context, this.search, this.solve, effort);
  }

  async run(): Promise<void> {
    try {
      await (this.settings.iterations < Infinity ? this.runByCount() : this.runByClock());
    } finally {
      this.thread?.terminate();
    }
  }

  private get over(): boolean {
    const { signal } = this.settings;
    return Date.now() >= this.deadline() || signal?.aborted || this.context.front.openLevels().length === 0;
  }

  private async runByCount(): Promise<void> {
    const { iterations, method } = this.settings;
    let taken = 0;
    await this.searchWhile(() => taken++ < iterations);
    for (let left = method === "exact" ? Infinity : iterations; left > 0 && !this.over; ) {
      let done = false;
      const proof = this.proveNext(left)?.then((steps) => {
        [left, done] = [left - Math.max(1, steps), true];
      });
      if (!proof) return;
      while (!done && !this.over) await this.wait(proof);
      await this.searchWhile(() => this.search.busy);
    }
  }

  private async runByClock(): Promise<void> {
    const searchFor = (ms: number) => {
      const end = Date.now() + ms;
      return this.searchWhile(() => Date.now() < end);
    };
    // On one thread the search goes first, so that even a short run has plans.
    await searchFor(this.settings.spawn ? SLICE_MS : Math.min(TURN_MS, (this.deadline() - Date.now()) / 2));
    while (!this.over) {
      const begun = Date.now();
      const effort = PROOF_SHARE * (this.deadline() - begun);
      let done = false;
      const proof = effort < MIN_PROOF_MS ? undefined : this.proveNext(effort)?.then(() => (done = true));
      if (!proof) await searchFor(TURN_MS);
      else if (this.settings.spawn) await this.searchWhile(() => !done);
      else await proof.then(() => searchFor(Date.now() - begun));
    }
  }

  /** Takes a step for each time that `wanted` says so. */
  private async searchWhile(wanted: () => boolean): Promise<void> {
    for (let going = true; going && !this.over; ) {
      const end = Date.now() + SLICE_MS;
      do {
        going = wanted() && this.context.front.openLevels().length > 0;
        if (going) this.steps.next();
      } while (going && Date.now() < end);
      this.onSlice();
      await yieldToEventLoop();
    }
  }

  /** Waits for a proof, but no longer than a slice. */
  private async wait(proof: Promise<void>): Promise<void> {
    await Promise.race([proof, new Promise((resolve) => setTimeout(resolve, SLICE_MS))]);
    this.onSlice();
  }

  /** Starts the prover's next run, if it has one. The promise gives the steps that this took. */
  private proveNext(maxEffort: number): Promise<number> | undefined {
    if (this.solverFailed) return undefined;
    return this.prover.start(maxEffort)?.catch((error: Error) => {
      this.solverFailed = true;
      this.warnings.push(`HiGHS failed, so the bounds may be weaker than they could be: ${error.message}`);
      return 0;
    });
  }

  private readonly solve: ModelSolver = async (problem) => {
    const { spawn } = this.settings;
    if (!spawn) return (await import("./solve-model.ts")).solveModel(problem);
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
      this.thread ??= new Thread(spawn, this.hear, (warning) => this.warnings.push(warning));
      this.thread.send({ type: "moves", problem });
    });
  };

  private readonly hear = (event: MovesEvent | WorkerEvent) => {
    if (event.type === "moves") this.pending?.resolve(event.outcome);
    else if (event.type === "failed") this.pending?.reject(new Error(event.message));
  };
}

/** Gives the second search the last step of each turn, for as long as it lasts, and the first all others. */
function* interleave(first: Iterator<void>, second: Iterator<void>): Generator<void> {
  for (let step = 1; ; step++) {
    if (step % STEPS_IN_TURN > 0 || second.next().done) first.next();
    yield;
  }
}
