import { type Remote, wrap } from "comlink";
import type { engine } from "./engine.ts";
import engineUrl from "./engine.worker.ts?worker&url";
import { startWorker } from "./start-worker.ts";
import { trouble } from "./trouble.ts";

type Task<Result> = (remote: Remote<typeof engine>) => Promise<Result>;

/** The page's line to one worker. */
export class Connection {
  open = true;
  private readonly worker = startWorker(engineUrl);
  private readonly remote = wrap<typeof engine>(this.worker);
  private readonly waiting = new Set<(reason: unknown) => void>();

  constructor() {
    const reason = "The background worker could not run. Check your connection to this site, and try again.";
    this.worker.addEventListener("error", () => this.close(reason));
  }

  /** Rejects with a `Trouble` if the task fails or the worker ends first. */
  ask<Result>(task: Task<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      task(this.remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Ends the worker, and the workers that it started. */
  close(reason = "The work was cancelled."): void {
    this.open = false;
    this.worker.terminate();
    for (const reject of this.waiting) reject(trouble(reason));
  }
}

let shared: Connection | undefined;

/** Runs a short task on the worker that stays, and keeps the plan on show in its memory. */
export function ask<Result>(task: Task<Result>): Promise<Result> {
  if (!shared?.open) shared = new Connection();
  return shared.ask(task);
}

/** Runs a task that may be long on a worker of its own, so that nothing waits behind it. */
export function askAlone<Result>(task: Task<Result>): Promise<Result> {
  const connection = new Connection();
  return connection.ask(task).finally(() => connection.close());
}
