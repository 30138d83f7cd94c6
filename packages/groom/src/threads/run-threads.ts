import type { PlannerWorker } from "../planner/options.ts";
import type { WorkerEvent, WorkerRequest } from "./messages.ts";
import { Thread } from "./thread.ts";

/** The threads of one run that are still at work, by number. */
export class RunThreads {
  private readonly threads = new Map<number, Thread>();
  private readonly onEvent: (thread: number, event: WorkerEvent) => void;
  private readonly warn: (message: string) => void;

  constructor(onEvent: RunThreads["onEvent"], warn: RunThreads["warn"]) {
    this.onEvent = onEvent;
    this.warn = warn;
  }

  get size(): number {
    return this.threads.size;
  }

  numbers(): Iterable<number> {
    return this.threads.keys();
  }

  has(number: number): boolean {
    return this.threads.has(number);
  }

  /** Without `spawn`, the thread takes turns on the calling one. */
  add(number: number, spawn: (() => PlannerWorker) | undefined): void {
    const thread: Thread = new Thread(
      spawn,
      (event) => {
        const [current] = [...this.threads].find(([, other]) => other === thread) ?? [];
        if (current !== undefined) this.onEvent(current, event as WorkerEvent);
      },
      this.warn,
    );
    this.threads.set(number, thread);
  }

  /** Gives a thread a number that is not in use. */
  renumber(from: number, to: number): void {
    const thread = this.threads.get(from);
    this.threads.delete(from);
    if (thread) this.threads.set(to, thread);
  }

  send(number: number, request: WorkerRequest): void {
    this.threads.get(number)?.send(request);
  }

  broadcast(request: WorkerRequest, except?: number): void {
    for (const [number, thread] of this.threads) if (number !== except) thread.send(request);
  }

  terminate(number: number): void {
    this.threads.get(number)?.terminate();
    this.threads.delete(number);
  }

  terminateAll(): void {
    for (const number of this.numbers()) this.terminate(number);
  }
}
