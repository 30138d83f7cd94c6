import { parentPort } from "node:worker_threads";
import { serve } from "./worker.ts";

/** Makes this worker thread do the planner's work. A bundle may export it again from an entry named `node-worker.js`. */
export function serveParent(): void {
  const port = parentPort;
  if (!port) return;
  serve({
    postMessage: (message) => port.postMessage(message),
    addEventListener: (type, listener) => port.on(type, (data) => listener({ data })),
  });
}
