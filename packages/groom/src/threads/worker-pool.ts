import type { PlannerWorker } from "../planner/options.ts";
import {
  type Envelope,
  endsTask,
  hasShortSteps,
  isTask,
  type MovesEvent,
  messageOf,
  READY,
  type TaskRequest,
  type WorkerEvent,
  type WorkerRequest,
} from "./messages.ts";

/** A worker with no task for this long is terminated, which frees its memory. */
export const IDLE_MS = 30_000;
const MIN_LONG_WORKERS = 4;
/** How long bounds wait on an overloaded pool. A search gains most in its first steps, so those come first. */
export const BOUNDS_DELAY_MS = 1000;

/**
 * Only tasks of one kind share a worker. A `search` yields every few milliseconds, and `bounds` after short runs of HiGHS.
 * A `long` task may not yield for seconds, or may fill the heap, so it shares only when the pool is full.
 */
type Kind = "search" | "bounds" | "long";

type Listeners = Record<"message" | "error", (event: { data?: unknown; message?: string }) => void>;

interface PooledWorker {
  worker: PlannerWorker;
  /** Of its tasks, or of its last one. */
  kind?: Kind;
  /** By channel. */
  tasks: Map<number, Listeners>;
  /** A task has failed here, or may still be running unwanted. So the worker ends with its last task. */
  suspect: boolean;
  loaded: boolean;
  idleTimer?: ReturnType<typeof setTimeout>;
}

/** A bounded set of warm workers that all runs share. Each task has a channel, and a request handler, of its own. */
export class WorkerPool {
  private readonly workers = new Set<PooledWorker>();
  private readonly spawn: () => PlannerWorker;
  private readonly cores: number;
  private readonly overloaded: () => boolean;
  /** The leases that have yet to send their first task. */
  private readonly expected = new Set<Listeners>();
  private channels = 0;

  /** `overloaded` says whether there are several runs for each core. */
  constructor(spawn: () => PlannerWorker, cores: number, overloaded = () => false) {
    this.overloaded = overloaded;
    this.spawn = spawn;
    this.cores = cores;
  }

  /** Starts a worker if there is none, and says whether one has loaded. */
  warmUp(): boolean {
    if (this.workers.size === 0) this.startIdle();
    return [...this.workers].some(({ loaded }) => loaded);
  }

  /** What a run takes for a worker of its own. Each task that it is sent goes to one of the pool's workers. */
  lease(): PlannerWorker {
    const listeners: Listeners = { message() {}, error() {} };
    let place: { host: PooledWorker; channel: number } | undefined;
    let early: WorkerRequest[] = [];
    let ended = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const flush = () => {
      if (!place?.host.tasks.has(place.channel)) return;
      for (const body of early) place.host.worker.postMessage({ channel: place.channel, body } satisfies Envelope);
      early = [];
    };
    const begin = (task: TaskRequest) => {
      if (ended) return;
      try {
        place = this.open(task, listeners);
        flush();
      } catch (error) {
        listeners.error({ message: messageOf(error) });
        return;
      }
      if (place.host.loaded) listeners.message({ data: READY });
    };
    this.expect(listeners);
    return {
      addEventListener(type, listener) {
        listeners[type] = listener;
      },
      postMessage: (message) => {
        const request = message as WorkerRequest;
        early.push(request);
        if (!isTask(request)) flush();
        else if (!runsBesideSearch(request)) begin(request);
        else {
          // By the end of this turn, the rest of a burst of calls has been made.
          queueMicrotask(() => {
            if (this.overloaded() && !ended) timer = setTimeout(begin, BOUNDS_DELAY_MS, request);
            else begin(request);
          });
        }
      },
      terminate: () => {
        ended = true;
        clearTimeout(timer);
        this.expected.delete(listeners);
        if (place?.host.tasks.has(place.channel)) this.close(place.host, place.channel, place.host.kind === "long");
      },
    };
  }

  /** Starts a worker ahead of a lease's first task, so that it loads while the run makes its first plan. */
  private expect(listeners: Listeners): void {
    this.expected.add(listeners);
    if (this.idle().length < this.expected.size && this.workers.size < this.cores) this.startIdle();
  }

  private startIdle(): void {
    try {
      this.rest(this.start());
    } catch {
      // A task will try again, and report the error.
    }
  }

  /** @throws if the task needs a new worker, and none can start. */
  private open(task: TaskRequest, listeners: Listeners) {
    this.expected.delete(listeners);
    const kind = kindOf(task);
    const host = this.choose(kind, Math.max(this.limitOf(kind), task.type === "search" ? task.searches : 0));
    const channel = this.channels++;
    clearTimeout(host.idleTimer);
    host.kind = kind;
    host.tasks.set(channel, listeners);
    return { host, channel };
  }

  private limitOf(kind: Kind): number {
    if (kind === "long") return Math.max(MIN_LONG_WORKERS, 2 * this.cores);
    if (kind === "bounds") return Math.ceil(this.cores / 2);
    // More workers than cores would take time from the bounds, so searches get them only once they are short of time too.
    return this.cores - (this.overloaded() ? 0 : this.busyWith("bounds").length);
  }

  /** From the best choice for another task. A suspect worker comes last, so that its tasks can run out. */
  private busyWith(kind: Kind): PooledWorker[] {
    const busy = [...this.workers].filter((host) => host.kind === kind && host.tasks.size > 0);
    return busy.sort((x, y) => Number(x.suspect) - Number(y.suspect) || x.tasks.size - y.tasks.size);
  }

  private idle(): PooledWorker[] {
    return [...this.workers].filter(({ tasks }) => tasks.size === 0);
  }

  /** A worker with no task while fewer than `limit` work on this kind, and otherwise the least loaded of those. */
  private choose(kind: Kind, limit: number): PooledWorker {
    const busy = this.busyWith(kind);
    if (busy.length >= limit) return busy[0];
    const idle = this.idle();
    const warm = idle.find((host) => host.kind === kind) ?? idle.find((host) => !host.kind) ?? idle[0];
    try {
      return warm ?? this.start();
    } catch (error) {
      if (busy.length === 0) throw error;
      return busy[0];
    }
  }

  private start(): PooledWorker {
    const host: PooledWorker = { worker: this.spawn(), tasks: new Map(), suspect: false, loaded: false };
    this.workers.add(host);
    host.worker.addEventListener("message", ({ data }) => {
      if (!host.loaded) {
        host.loaded = true;
        for (const listeners of host.tasks.values()) listeners.message({ data: READY });
      }
      const { channel, body } = data as Required<Envelope<WorkerEvent | MovesEvent>>;
      const listeners = host.tasks.get(channel);
      if (listeners && endsTask(body)) this.close(host, channel, body.type === "failed");
      listeners?.message({ data: body });
    });
    host.worker.addEventListener("error", ({ message }) => {
      const lost = [...host.tasks.values()];
      this.remove(host);
      for (const listeners of lost) listeners.error({ message });
    });
    return host;
  }

  private close(host: PooledWorker, channel: number, suspect: boolean): void {
    host.tasks.delete(channel);
    host.worker.postMessage({ channel } satisfies Envelope);
    host.suspect ||= suspect;
    if (host.tasks.size > 0) return;
    if (host.suspect) this.remove(host);
    else this.rest(host);
  }

  private rest(host: PooledWorker): void {
    host.idleTimer = setTimeout(() => this.remove(host), IDLE_MS).unref();
  }

  private remove(host: PooledWorker): void {
    clearTimeout(host.idleTimer);
    host.tasks.clear();
    if (this.workers.delete(host)) host.worker.terminate();
  }
}

function kindOf(request: TaskRequest): Kind {
  if (request.type === "moves" || !hasShortSteps(request.task.ring)) return "long";
  if (request.type === "search") return "search";
  return request.task.exact || request.task.inService ? "long" : "bounds";
}

/** Whether a task is the bounds of a run against the clock. With `iterations` they start once the search has ended. */
function runsBesideSearch(request: TaskRequest): boolean {
  return request.type === "prove" && kindOf(request) === "bounds" && request.task.steps === Infinity;
}
