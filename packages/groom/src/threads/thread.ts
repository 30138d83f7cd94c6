import type { PlannerWorker } from "../planner/options.ts";
import { yieldToEventLoop } from "./event-loop.ts";
import { localWorker } from "./local-worker.ts";
import {
  endsTask,
  hasShortSteps,
  isTask,
  type MovesEvent,
  messageOf,
  type READY,
  type SearchRequest,
  type TaskRequest,
  type WorkerEvent,
  type WorkerRequest,
} from "./messages.ts";

/** A search loses its round when it moves, so after this share of its time it stays on the calling thread. */
const LATEST_MOVE_SHARE = 0.25;

/**
 * One thread of a run, which carries out one task at a time whatever becomes of its worker. A task whose worker is lost
 * starts again: once in another worker, and then on the calling thread. A run's first search also runs on the calling
 * thread for as long as its worker is loading.
 */
export class Thread {
  private spawn: (() => PlannerWorker) | undefined;
  private readonly onEvent: (event: WorkerEvent | MovesEvent) => void;
  private readonly warn: (message: string) => void;
  private remote: PlannerWorker | undefined;
  private local: PlannerWorker | undefined;
  private task: TaskRequest | undefined;
  /** The latest update of each type, which another worker needs to take the task over. */
  private readonly updates = new Map<WorkerRequest["type"], WorkerRequest>();
  /** Whether `remote` has been heard from. */
  private loaded = false;
  private retried = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Starts the worker. Without `spawn`, tasks run on the calling thread. */
  constructor(spawn: Thread["spawn"], onEvent: Thread["onEvent"], warn: Thread["warn"]) {
    this.spawn = spawn;
    this.onEvent = onEvent;
    this.warn = warn;
    this.startRemote();
  }

  send(request: WorkerRequest): void {
    if (isTask(request)) {
      this.task = request;
      this.begin();
      return;
    }
    if (request.type !== "mail") this.updates.set(request.type, request);
    if (this.task) for (const worker of [this.remote, this.local]) worker?.postMessage(request);
  }

  terminate(): void {
    this.task = undefined;
    this.dropRemote();
    this.dropLocal();
  }

  private begin(): void {
    const { task, remote } = this;
    if (!task) return;
    if (!remote) {
      // Against the clock, further searches on the calling thread would only take time from the first.
      const needless = this.retried && isTimedSearch(task) && task.index > 0;
      if (needless) this.endTask({ type: "searched", exhausted: true });
      else if (!this.local) this.startLocal(task);
      return;
    }
    try {
      this.post(remote, task);
    } catch (error) {
      this.lose(messageOf(error));
      return;
    }
    if (!this.loaded && !this.local && isTimedSearch(task) && task.index === 0 && hasShortSteps(task.task.ring))
      this.coverStart(task);
  }

  private post(worker: PlannerWorker, task: TaskRequest): void {
    for (const update of this.updates.values()) worker.postMessage(update);
    worker.postMessage(task);
  }

  /** Searches on the calling thread until the worker is heard from, or to the end if that takes too long. */
  private coverStart(task: SearchRequest): void {
    const latestMove = LATEST_MOVE_SHARE * (task.deadline - Date.now());
    // Timers run before messages, among which the worker's may be waiting.
    const stay = () => yieldToEventLoop().then(() => this.loaded || this.dropRemote());
    this.timer = setTimeout(stay, Math.min(Math.max(0, latestMove), 2 ** 31 - 1));
    this.startLocal(task);
  }

  private startRemote(): void {
    if (!this.spawn) return;
    this.loaded = false;
    try {
      const worker = this.spawn();
      this.remote = worker;
      worker.addEventListener("message", ({ data }) => {
        if (worker === this.remote) this.hearRemote(data as WorkerEvent | MovesEvent | typeof READY);
      });
      worker.addEventListener("error", ({ message }) => {
        if (worker === this.remote) this.lose(message ?? "it did not start");
      });
    } catch (error) {
      this.lose(messageOf(error));
    }
  }

  private startLocal(task: TaskRequest): void {
    this.local = localWorker();
    this.local.addEventListener("message", ({ data }) => {
      const event = data as WorkerEvent | MovesEvent;
      if (event.type === "solution" && this.remote) {
        const best = { type: "best", solution: event.solution } as const;
        this.updates.set("best", best);
        this.remote.postMessage(best);
      }
      if (event.type === "failed" && event.outOfMemory) this.giveUp(event.message);
      else this.hear(event);
    });
    this.post(this.local, task);
  }

  private hearRemote(event: WorkerEvent | MovesEvent | typeof READY): void {
    this.loaded = true;
    clearTimeout(this.timer);
    if (event.type === "failed" && event.outOfMemory) {
      this.lose(event.message);
      return;
    }
    this.dropLocal();
    if (event.type !== "ready") this.hear(event);
  }

  private hear(event: WorkerEvent | MovesEvent): void {
    if (endsTask(event)) {
      this.task = undefined;
      this.updates.clear();
      this.dropLocal();
    }
    this.onEvent(event);
  }

  private lose(reason: string): void {
    const { task, loaded, retried } = this;
    this.dropRemote();
    this.retried = true;
    this.warn(`A worker thread ${loaded ? "was lost" : "could not start"}, which slowed the run: ${reason}`);
    if (!loaded || retried) this.spawn = undefined;
    // What has brought down two workers could bring down the process, unless it is the search of a small ring.
    if (loaded && retried && task && !(task.type === "search" && hasShortSteps(task.task.ring))) {
      this.giveUp(reason);
      return;
    }
    const respawns = this.spawn !== undefined;
    this.startRemote();
    // A failure to spawn has begun the task already.
    if (!respawns || this.remote) this.begin();
  }

  private giveUp(reason: string): void {
    const searching = this.task?.type === "search";
    if (searching) this.warn(`A search ended early, so the plan may be worse than it could be: ${reason}`);
    this.endTask(searching ? { type: "searched", exhausted: true } : { type: "failed", message: reason });
  }

  /** Reports the task's end as a worker would: later, and not once the thread has been terminated. */
  private endTask(event: WorkerEvent): void {
    const { task } = this;
    queueMicrotask(() => task === this.task && this.hear(event));
  }

  private dropRemote(): void {
    clearTimeout(this.timer);
    this.remote?.terminate();
    this.remote = undefined;
  }

  private dropLocal(): void {
    this.local?.terminate();
    this.local = undefined;
  }
}

function isTimedSearch(task: TaskRequest): task is SearchRequest {
  return task.type === "search" && task.iterations === Infinity;
}
