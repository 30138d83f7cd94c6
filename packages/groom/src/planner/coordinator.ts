import { type ArcRing, RingError } from "@ring/model";
import { beats } from "../core/evaluator.ts";
import { yieldToEventLoop } from "../threads/event-loop.ts";
import { COUNTED_STEPS, hasShortSteps, type WorkerEvent, type WorkerRequest } from "../threads/messages.ts";
import { RunThreads } from "../threads/run-threads.ts";
import type { Incumbent } from "./incumbent.ts";
import type { PlanResult } from "./options.ts";
import type { Settings } from "./settings.ts";

const TICK_MS = 100;
/** Once a plan is optimal, the search breaks ties until it has gained nothing for this long. */
const TIE_MS = 150;
/** The same where live circuits may move, since moves can still free ADMs. */
const TIE_WITH_MOVES_MS = 1000;
/** The share of a search's time that the prover may take from it. */
const PROOF_SHARE = 0.9;
/** In a run of this length or more, one of several threads starts as the prover, and searches once that has ended. */
const MIN_PROOF_THREAD_MS = 300;
/** A search gains most at its start, so in a short run a prover with no thread to itself waits for a stall, or a second. */
const SHORT_RUN_MS = 3000;
const STALL_MS = 250;
const MAX_PROOF_DELAY_MS = 1000;
/** The prover's thread number. Searches count from 0. */
const PROVER = -1;
const FEW_STEPS = 5;
const ALMOST_NO_SEARCH =
  "The time ran out after almost no search, so the plan may be far from the best. Allow more time, or run less at once.";

/**
 * Runs the search threads and the prover. Against the clock they run side by side and share what they find. With
 * `iterations` the searches share nothing and the prover runs after them, so that timing cannot change the result.
 */
export class Coordinator {
  readonly warnings: string[] = [];
  private readonly settings: Settings;
  private readonly started: number;
  private readonly repeatable: boolean;
  /** Whether the strategies can be sent to another thread. */
  private readonly sendable: boolean;
  private readonly workers = new RunThreads(
    (thread, event) => this.guarded(() => this.handle(thread, event)),
    (message) => this.warn(message),
  );
  private incumbent!: Incumbent;
  private deadline = Infinity;
  private searchStarted = 0;
  private lastImprovement = 0;
  /** Or not wanted. */
  private proofStarted: boolean;
  /** The most steps that a search is known to have taken. */
  private steps = 0;
  /** The time is up, and only what the workers have sent already is awaited. */
  private closing = false;
  private exhausted = true;
  private end: (stopped: PlanResult["stopped"]) => void = () => {};
  private fail: (error: unknown) => void = () => {};

  /** Starts the threads, so that they load while the caller works out a first plan. */
  constructor(settings: Settings, ring: ArcRing, started: number) {
    this.settings = settings;
    this.started = started;
    this.repeatable = settings.iterations < Infinity;
    const { method, threads, seconds, strategies = [], useCallingThread } = settings;
    const longEnough = method === "exact" || started + seconds * 1000 - Date.now() >= MIN_PROOF_THREAD_MS;
    this.proofStarted = settings.solver === false;
    const proverHasThread = !this.proofStarted && threads > 1 && !this.repeatable && longEnough;
    this.sendable = strategies.every((strategy) => typeof strategy === "string");
    const firstIsLocal = useCallingThread && hasShortSteps(ring);
    if (proverHasThread) this.spawn(PROVER, true);
    for (let thread = 0; thread < threads - Number(proverHasThread); thread++)
      this.spawn(thread, this.sendable && !(firstIsLocal && thread === 0));
  }

  /** Improves `incumbent` until the run ends, and says why it did. */
  async improve(incumbent: Incumbent, deadline: number): Promise<PlanResult["stopped"]> {
    const { signal } = this.settings;
    this.incumbent = incumbent;
    this.deadline = deadline;
    this.searchStarted = Date.now();
    this.lastImprovement = this.searchStarted;
    const abort = () => this.end("aborted");
    const tick = () => this.guarded(() => this.checkProgress(true));
    const ticker = setInterval(tick, TICK_MS);
    const deadlineTimer = setTimeout(tick, Math.min(deadline - Date.now() + 1, 2 ** 31 - 1));
    try {
      return await new Promise((resolve, reject) => {
        this.end = (stopped) => {
          if (stopped === "time" && this.barelySearched()) this.warn(ALMOST_NO_SEARCH);
          this.terminateAll();
          resolve(stopped);
        };
        this.fail = reject;
        signal?.addEventListener("abort", abort);
        if (signal?.aborted) abort();
        else this.checkProgress(true);
        for (const thread of this.workers.numbers()) if (thread !== PROVER) this.startSearch(thread);
        const provesAtOnce =
          this.workers.has(PROVER) || this.settings.method === "exact" || deadline - this.searchStarted > SHORT_RUN_MS;
        if (this.workers.size > 0 && !this.repeatable && !this.proofStarted && provesAtOnce) this.startProof();
      });
    } finally {
      clearInterval(ticker);
      clearTimeout(deadlineTimer);
      signal?.removeEventListener("abort", abort);
    }
  }

  terminateAll(): void {
    this.workers.terminateAll();
  }

  private spawn(thread: number, sendable: boolean): void {
    this.workers.add(thread, sendable ? this.settings.spawn : undefined);
  }

  private warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  private barelySearched(): boolean {
    const searching = [...this.workers.numbers()].some((thread) => thread !== PROVER);
    return searching && this.settings.seconds > 0 && this.steps < Math.min(FEW_STEPS, this.settings.iterations);
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Sends a worker the best solution, and then its task. */
  private begin(thread: number, request: WorkerRequest): void {
    const { best } = this.incumbent;
    if (best) this.workers.send(thread, { type: "best", solution: best });
    this.workers.send(thread, request);
  }

  private startSearch(index: number): void {
    const { seed, strategies, iterations, threads: searches } = this.settings;
    const { task, lowerBounds } = this.incumbent;
    const { deadline } = this;
    this.begin(index, { type: "search", task, seed, index, searches, strategies, iterations, deadline, lowerBounds });
  }

  /** Ends the prover. If it had one of the threads to itself, that thread goes on as a search. */
  private releaseProver(): void {
    const index = this.settings.threads - 1;
    const searchGoesOn = index > 0 && this.workers.has(0) && !this.workers.has(index) && !this.repeatable;
    if (this.workers.has(PROVER) && searchGoesOn && this.sendable) {
      this.workers.renumber(PROVER, index);
      this.startSearch(index);
    } else this.workers.terminate(PROVER);
  }

  private startProof(): void {
    const { incumbent, settings } = this;
    const exact = settings.method === "exact";
    this.proofStarted = true;
    if (incumbent.optimal) {
      this.releaseProver();
      return;
    }
    const seconds = ((this.deadline - Date.now()) / 1000) * (exact || this.repeatable ? 1 : PROOF_SHARE);
    const steps = exact ? Infinity : settings.iterations;
    if (!this.workers.has(PROVER)) this.spawn(PROVER, true);
    const bounds = settings.boundRules ? undefined : incumbent.bounds;
    this.begin(PROVER, {
      type: "prove",
      task: { ...incumbent.task, exact, seconds, steps, highsUrl: settings.highsUrl, bounds },
    });
  }

  private handle(thread: number, event: WorkerEvent): void {
    const { incumbent } = this;
    if (event.type === "mail") {
      this.workers.send(event.to, { type: "mail", from: thread, message: event.message });
      return;
    }
    if (event.type === "solution") {
      const improved = incumbent.offer(event.solution, event.step, thread);
      if (!improved) return;
      this.lastImprovement = Date.now();
      if (!this.repeatable) this.workers.broadcast({ type: "best", solution: event.solution }, thread);
      else if (incumbent.fullyOptimal && thread !== PROVER)
        this.workers.broadcast({ type: "stop", afterStep: event.step });
    } else if (event.type === "baseline") {
      if (beats(incumbent.task.objective, event.baseline, incumbent.baseline)) incumbent.baseline = event.baseline;
    } else if (event.type === "bound") {
      incumbent.raise(event.bound);
      this.workers.broadcast({ type: "bounds", lowerBounds: incumbent.lowerBounds }, thread);
    } else if (event.type === "working") {
      this.steps = Math.max(this.steps, event.steps);
    } else if (event.type === "warning") {
      this.warn(event.message);
    } else if (!this.closing) {
      this.finishWorker(thread, event);
    }
    this.checkProgress(event.type === "solution" || event.type === "bound");
  }

  private finishWorker(thread: number, event: Extract<WorkerEvent, { type: "searched" | "proved" | "failed" }>): void {
    if (thread === PROVER) this.releaseProver();
    else this.workers.terminate(thread);
    if (event.type === "searched") {
      this.exhausted &&= event.exhausted;
    } else if (event.type === "proved") {
      this.incumbent.proved = event.outcome.status === "optimal";
      if (event.outcome.status === "infeasible") this.incumbent.infeasible = event.outcome.reason;
    } else if (thread === PROVER) {
      this.warn(`The solver failed, so the lower bound may be weaker than it could be: ${event.message}`);
    } else {
      throw new RingError("internal", `A search thread failed: ${event.message}`);
    }
    if (this.workers.size === 0 && !this.proofStarted) this.startProof();
  }

  /** Ends a run whose time is up. If the calling thread has been busy, better plans may be waiting as messages. */
  private close(): void {
    const end = () => this.end(this.incumbent.optimal ? "optimal" : "time");
    this.closing = true;
    if (this.settings.spawn && this.searchStarted < this.deadline) {
      this.workers.broadcast({ type: "stop", afterStep: 0 });
      void yieldToEventLoop().then(end);
    } else end();
  }

  /** Reports progress, and ends the run if it is over. */
  private checkProgress(report: boolean): void {
    const { incumbent } = this;
    const now = Date.now();
    if (report) this.settings.onProgress?.(incumbent.progress((now - this.started) / 1000));
    if (this.closing) return;
    const tieTime = incumbent.task.inService?.maxMoves ? TIE_WITH_MOVES_MS : TIE_MS;
    const tiesBroken = this.repeatable
      ? incumbent.fullyOptimal && incumbent.found.step === 0
      : incumbent.fullyOptimal || (incumbent.optimal && now - this.lastImprovement >= tieTime);
    const stalled = this.steps >= COUNTED_STEPS && now - this.lastImprovement >= STALL_MS;
    const proofIsDue = stalled || now - this.searchStarted >= MAX_PROOF_DELAY_MS;
    if (incumbent.infeasible !== undefined) this.end("finished");
    else if (incumbent.optimal && (tiesBroken || this.workers.size === 0 || now >= this.deadline)) this.end("optimal");
    else if (now >= this.deadline) this.close();
    else if (this.workers.size === 0) this.end(this.exhausted ? "finished" : "iterations");
    else if (!this.proofStarted && !this.repeatable && proofIsDue) this.startProof();
  }
}
