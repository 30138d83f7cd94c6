import { type Envelope, READY, type WorkerRequest } from "./threads/messages.ts";
import { requestHandler } from "./threads/request-handler.ts";

/** A worker's end of its connection to the page. In a Web Worker, `self` has this shape. */
export interface WorkerScope {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
}

/** Makes this worker do the planner's work. Call it once, in the script that `PlanOptions.spawn` starts. */
export function serve(scope: WorkerScope): void {
  const handle = requestHandler((event) => scope.postMessage(event));
  const channels = new Map<number, typeof handle>();
  const handleShared = ({ channel, body }: Envelope) => {
    const own = channels.get(channel) ?? requestHandler((event) => scope.postMessage({ channel, body: event }));
    if (body) channels.set(channel, own);
    else channels.delete(channel);
    own(body ?? { type: "stop", afterStep: 0 });
  };
  scope.addEventListener("message", ({ data }) => {
    const message = data as WorkerRequest | Envelope;
    if ("channel" in message) handleShared(message);
    else handle(message);
  });
  scope.postMessage(READY);
}
