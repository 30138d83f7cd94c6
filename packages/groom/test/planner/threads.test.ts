import { expect, it } from "vitest";
// A worker thread cannot run TypeScript, so these tests use the build.
import { planRing as planInThreads } from "../../dist/node.js";
import { planRing } from "../../src/index.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";

const problem = denseProblem(KINDS[2], 10, 8);

it("gives the same plan in worker threads as on the calling thread", async () => {
  const options = { iterations: 40, threads: 2, seed: 5 };
  const threaded = await planInThreads(problem, options);
  expect(threaded.warnings).toEqual([]);
  expect(threaded.plan).toEqual((await planRing(problem, options)).plan);
});

it("fails clearly when a worker cannot start", async () => {
  const spawn = () => ({
    postMessage() {},
    terminate() {},
    addEventListener: (type, listener) => type === "error" && setTimeout(() => listener({ message: "no script" })),
  });
  await expect(planRing(problem, { spawn, time: 3600 })).rejects.toThrow("no script");
});
