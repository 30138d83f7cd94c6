// Makes calls at once, and then again. It reports when nothing keeps the process alive any more.
import { AsyncLocalStorage } from "node:async_hooks";
import { planRing } from "@ring/groom/node";
import { generateTraffic } from "@ring/model";

const workers = { started: 0, ended: 0 };
process.on("worker", (worker) => {
  workers.started++;
  worker.on("exit", () => workers.ended++);
});

const problem = { ring: "bidirectional", slots: 8, ...generateTraffic({ pattern: "random", nodes: 8 }) };
const storage = new AsyncLocalStorage();
let inOtherContext = 0;
function plan() {
  const own = {};
  const onProgress = () => storage.getStore() === own || inOtherContext++;
  return storage.run(own, () => planRing(problem, { iterations: 3, threads: 1, solver: false, onProgress }));
}
const results = [...(await Promise.all(Array.from({ length: 20 }, plan))), await plan()];
const plans = new Set(results.map((result) => JSON.stringify(result.plan))).size;
process.once("beforeExit", () => console.log(JSON.stringify({ ...workers, plans, inOtherContext })));
