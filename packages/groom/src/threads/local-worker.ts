import type { PlannerWorker } from "../planner/options.ts";
import type { WorkerRequest } from "./messages.ts";
import { requestHandler } from "./request-handler.ts";

/** A stand-in for a worker that does its work on the calling thread, in slices. */
export function localWorker(): PlannerWorker {
  let listener: ((event: { data: unknown }) => void) | undefined;
  const handle = requestHandler((event) => queueMicrotask(() => listener?.({ data: event })), true);
  return {
    postMessage: (request) => handle(request as WorkerRequest),
    addEventListener(type, added) {
      if (type === "message") listener = added;
    },
    terminate() {
      listener = undefined;
      handle({ type: "stop", afterStep: 0 });
    },
  };
}
