import { Job } from "./threads/job.ts";
import type { Order } from "./threads/messages.ts";

/** A worker's end of its connection to the page. In a Web Worker, `self` has this shape. */
export interface WorkerScope {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
}

/** Makes this worker do the planner's work. Call it once, in the script that `PlanOptions.spawn` starts. */
export function serve(scope: WorkerScope): void {
  const job = new Job((news) => scope.postMessage(news));
  scope.addEventListener("message", ({ data }) => job.receive(data as Order));
}
