// The process of the load benchmark. It takes a job as JSON, makes its calls twice, and prints both batches as JSON.
import { monitorEventLoopDelay, performance } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
import { generateTraffic, type ProblemInput } from "@ring/model";
import type { Batch, LoadJob } from "./load/load.ts";

const { calls, time, pool }: LoadJob = JSON.parse(process.argv[2]);
const { planRing } = await (pool ? import("@ring/groom/node") : import("@ring/groom"));
const problems = Array.from(
  { length: calls },
  (_, k): ProblemInput => ({
    ring: "bidirectional",
    slots: 8,
    ...generateTraffic({ pattern: "random", nodes: 12, seed: k + 1 }),
  }),
);

async function measureBatch(): Promise<Batch> {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  // The monitor records nothing before its first tick.
  await setTimeout(5);
  const [began, before] = [performance.now(), performance.eventLoopUtilization()];
  const results = await Promise.all(problems.map((problem) => planRing(problem, { time })));
  delay.disable();
  return {
    adms: results.reduce((sum, { plan }) => sum + plan.summary.adms, 0),
    lowerBounds: results.reduce((sum, { plan }) => sum + plan.summary.admsLowerBound, 0),
    milliseconds: performance.now() - began,
    slowestCallMs: 1000 * Math.max(...results.map(({ seconds }) => seconds)),
    busyPercent: 100 * performance.eventLoopUtilization(before).utilization,
    longestPauseMs: delay.max / 1e6,
    megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
    warned: results.filter(({ warnings }) => warnings.length > 0).length,
  };
}

console.log(JSON.stringify([await measureBatch(), await measureBatch()]));
