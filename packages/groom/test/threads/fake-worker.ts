import { serve } from "../../src/worker.ts";

/** A worker on this thread. `intercept` sees each of its events, and drops it by returning true. */
export function fakeWorker(intercept = (_event, _worker) => false) {
  const listeners = {};
  let deliver = () => {};
  const worker = {
    ended: false,
    received: [],
    postMessage(data) {
      worker.received.push(data);
      queueMicrotask(() => deliver({ data }));
    },
    addEventListener(type, listener) {
      listeners[type] = listener;
    },
    emit: (data) => listeners.message({ data }),
    crash(message) {
      worker.terminate();
      listeners.error({ message });
    },
    terminate() {
      if (worker.ended) return;
      worker.ended = true;
      for (const { channel } of worker.received)
        deliver({ data: channel === undefined ? { type: "stop", afterStep: 0 } : { channel } });
    },
  };
  serve({
    postMessage: (data) =>
      queueMicrotask(() => worker.ended || intercept(data.body ?? data, worker) || worker.emit(data)),
    addEventListener(_, listener) {
      deliver = listener;
    },
  });
  return worker;
}
