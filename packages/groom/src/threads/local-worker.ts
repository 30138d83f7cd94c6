import type { PlannerWorker } from "../planner/options.ts";
import { Job } from "./job.ts";
import type { Order } from "./messages.ts";

/** A stand-in for a worker that runs its job on the calling thread, in slices. */
export function localWorker(): PlannerWorker {
  let listener: ((event: { data: unknown }) => void) | undefined;
  const job = new Job((news) => queueMicrotask(() => listener?.({ data: news })));
  return {
    postMessage: (order) => job.receive(order as Order),
    addEventListener(type, added) {
      if (type === "message") listener = added;
    },
    terminate() {
      listener = undefined;
      job.receive({ type: "stop", afterStep: 0 });
    },
  };
}
