import { RingError } from "@ring/model";
import { localWorker } from "../threads/local-worker.ts";
import type { News, Order } from "../threads/messages.ts";
import type { PlannerWorker, PlanResult } from "./options.ts";
import type { Settings } from "./settings.ts";
import type { Standing } from "./standing.ts";

const TICK_MS = 100;
/** Once a plan is optimal, the search breaks ties until it has gained nothing for this long. */
const TIE_MS = 150;
/** The same where live circuits may move, since moves can still free ADMs. */
const TIE_WITH_MOVES_MS = 1000;
/** The share of a search's time that the prover may take from it. */
const PROOF_SHARE = 0.9;
const PROVER = -1;

/**
 * The searches and the prover of one run. Against the clock they run side by side and share what they find. With
 * `iterations` the searches keep to themselves and the prover follows them, so that timing cannot change the result.
 */
export class Run {
  readonly warnings: string[] = [];
  private readonly settings: Settings;
  private readonly started: number;
  private readonly repeatable: boolean;
  /** The workers that are still at work, by lane. */
  private readonly workers = new Map<number, PlannerWorker>();
  private standing!: Standing;
  private deadline = Infinity;
  private lastGain = 0;
  private proofStarted = false;
  private exhausted = true;
  private end: (stopped: PlanResult["stopped"]) => void = () => {};
  private fail: (error: unknown) => void = () => {};

  /** Starts the search threads, so that they load while the caller works out a first plan. */
  constructor(settings: Settings, started: number) {
    this.settings = settings;
    this.started = started;
    this.repeatable = settings.iterations < Infinity;
    const { method, threads, strategies = [] } = settings;
    const lanes = method === "exact" && !this.repeatable ? Math.max(1, threads - 1) : threads;
    const sendable = strategies.every((strategy) => typeof strategy === "string");
    for (let lane = 0; lane < lanes; lane++) this.hire(lane, sendable);
  }

  /** Improves `standing` until the run ends, and says why it did. */
  async improve(standing: Standing, deadline: number): Promise<PlanResult["stopped"]> {
    const { signal, seed, strategies, iterations } = this.settings;
    this.standing = standing;
    this.deadline = deadline;
    this.lastGain = Date.now();
    const abort = () => this.end("aborted");
    const tick = () => this.guarded(() => this.review(true));
    const ticker = setInterval(tick, TICK_MS);
    const alarm = setTimeout(tick, Math.min(deadline - Date.now() + 1, 2 ** 31 - 1));
    try {
      return await new Promise((resolve, reject) => {
        this.end = (stopped) => {
          this.dismiss();
          resolve(stopped);
        };
        this.fail = reject;
        signal?.addEventListener("abort", abort);
        if (signal?.aborted) abort();
        else this.review(true);
        const { task, lowerBounds } = standing;
        for (const index of this.workers.keys()) {
          this.order(index, { type: "search", task, seed, index, strategies, iterations, deadline, lowerBounds });
        }
        if (this.workers.size > 0 && !this.repeatable) this.startProof();
      });
    } finally {
      clearInterval(ticker);
      clearTimeout(alarm);
      signal?.removeEventListener("abort", abort);
    }
  }

  /** Stops every worker. */
  dismiss(): void {
    for (const worker of this.workers.values()) worker.terminate();
    this.workers.clear();
  }

  private hire(lane: number, sendable: boolean): void {
    const worker = (sendable && this.settings.spawn?.()) || localWorker();
    this.workers.set(lane, worker);
    const hear = (news: News) => this.guarded(() => this.workers.has(lane) && this.hear(lane, news));
    worker.addEventListener("message", ({ data }) => hear(data as News));
    worker.addEventListener("error", ({ message }) => hear({ type: "failed", message: message ?? "it did not start" }));
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }

  private order(lane: number, order: Order): void {
    const { best } = this.standing;
    if (best) this.workers.get(lane)?.postMessage({ type: "best", solution: best } satisfies Order);
    this.workers.get(lane)?.postMessage(order);
  }

  private tell(order: Order, except?: number): void {
    for (const [lane, worker] of this.workers) if (lane !== except) worker.postMessage(order);
  }

  private startProof(): void {
    const { standing, settings } = this;
    const exact = settings.method === "exact";
    this.proofStarted = true;
    if (standing.optimal) return;
    const seconds = ((this.deadline - Date.now()) / 1000) * (exact || this.repeatable ? 1 : PROOF_SHARE);
    const steps = exact ? Infinity : settings.iterations;
    this.hire(PROVER, true);
    this.order(PROVER, {
      type: "prove",
      task: { ...standing.task, exact, seconds, steps, highsUrl: settings.highsUrl },
    });
  }

  private hear(lane: number, news: News): void {
    const { standing } = this;
    if (news.type === "solution") {
      if (!standing.offer(news.solution, news.step, lane)) return;
      this.lastGain = Date.now();
      if (!this.repeatable) this.tell({ type: "best", solution: news.solution }, lane);
      else if (standing.unbeatable && lane !== PROVER) this.tell({ type: "stop", afterStep: news.step });
    } else if (news.type === "bound") {
      standing.raise(news.bound);
      this.tell({ type: "bounds", lowerBounds: standing.lowerBounds }, lane);
    } else {
      this.retire(lane, news);
    }
    this.review(news.type === "solution" || news.type === "bound");
  }

  private retire(lane: number, news: Extract<News, { type: "searched" | "proved" | "failed" }>): void {
    this.workers.get(lane)?.terminate();
    this.workers.delete(lane);
    if (news.type === "searched") {
      this.exhausted &&= news.exhausted;
    } else if (news.type === "proved") {
      this.standing.proved = news.outcome.status === "optimal";
      if (news.outcome.status === "infeasible") this.standing.infeasible = news.outcome.reason;
    } else if (lane === PROVER) {
      this.warnings.push(`HiGHS failed, so the lower bound may be weaker than it could be: ${news.message}`);
    } else {
      throw new RingError("internal", `A search thread failed: ${news.message}`);
    }
    if (this.workers.size === 0 && !this.proofStarted) this.startProof();
  }

  /** Reports progress, and ends the run if it is over. */
  private review(report: boolean): void {
    const { standing } = this;
    const now = Date.now();
    if (report) this.settings.onProgress?.(standing.progress((now - this.started) / 1000));
    const tieTime = standing.task.inService?.maxMoves ? TIE_WITH_MOVES_MS : TIE_MS;
    const settled = this.repeatable
      ? standing.unbeatable && standing.found.step === 0
      : standing.unbeatable || (standing.optimal && now - this.lastGain >= tieTime);
    if (standing.infeasible !== undefined) this.end("finished");
    else if (standing.optimal && (settled || this.workers.size === 0 || now >= this.deadline)) this.end("optimal");
    else if (now >= this.deadline) this.end("time");
    else if (this.workers.size === 0) this.end(this.exhausted ? "finished" : "iterations");
  }
}
