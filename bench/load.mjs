// Makes many calls of planRing at once, as a server would, with threads and without. Each row is a process of its own.
// Usage: node bench/load.mjs [calls] [seconds]
import { execFileSync } from "node:child_process";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { fileURLToPath } from "node:url";
import { generateTraffic } from "@ring/model";

const ROWS = {
  "No threads": { entry: "@ring/groom", warm: false },
  "No threads, second time": { entry: "@ring/groom", warm: true },
  "Pool, cold": { entry: "@ring/groom/node", warm: false },
  "Pool, second time": { entry: "@ring/groom/node", warm: true },
};
const [calls = "20", seconds = "1", row] = process.argv.slice(2);

if (row) console.log(`| ${[row, ...(await measure(ROWS[row]))].join(" | ")} |`);
else {
  console.log(
    "| Calls | ADMs | Sum of bounds | Seconds | Peak MB | Event loop busy | Longest pause, ms | Calls that warn |",
  );
  console.log(`${"|---".repeat(8)}|`);
  for (const name of Object.keys(ROWS))
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), calls, seconds, name], { stdio: "inherit" });
}

async function measure({ entry, warm }) {
  const { planRing } = await import(entry);
  const problems = Array.from({ length: Number(calls) }, (_, k) => ({
    ring: "bidirectional",
    slots: 8,
    ...generateTraffic({ pattern: "random", nodes: 12, seed: k + 1 }),
  }));
  const planAll = () => Promise.all(problems.map((problem) => planRing(problem, { time: Number(seconds) })));
  if (warm) await planAll();
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const [began, before] = [performance.now(), performance.eventLoopUtilization()];
  const results = await planAll();
  const sum = (key) => results.reduce((total, { plan }) => total + plan.summary[key], 0);
  return [
    sum("adms"),
    sum("admsLowerBound"),
    ((performance.now() - began) / 1000).toFixed(2),
    Math.round(process.resourceUsage().maxRSS / 1024),
    `${Math.round(100 * performance.eventLoopUtilization(before).utilization)}%`,
    Math.round(delay.max / 1e6),
    results.filter(({ warnings }) => warnings.length > 0).length,
  ];
}
