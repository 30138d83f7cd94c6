import { parentPort } from "node:worker_threads";
import { serve, type WorkerScope } from "@ring/groom/worker";

const scope: WorkerScope = {
  postMessage: (message) => parentPort?.postMessage(message),
  addEventListener: (type, listener) => parentPort?.on(type, (data) => listener({ data })),
};
serve(scope);
