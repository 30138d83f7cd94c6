import { expect, it, vi } from "vitest";
// A worker thread cannot run TypeScript, so these tests use the build.
import { planRing as planInThreads } from "../../dist/node.js";
import { planRing } from "../../src/index.ts";
import { localWorker } from "../../src/threads/local-worker.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";

const problem = denseProblem(KINDS[2], 10, 8);

it("gives the same plan in worker threads as on the calling thread", async () => {
  const options = { iterations: 40, threads: 2, seed: 5 };
  const threaded = await planInThreads(problem, options);
  expect(threaded.warnings).toEqual([]);
  expect(threaded.plan).toEqual((await planRing(problem, options)).plan);
});

it("gives the same plan with the calling thread as one of the threads, and spawns one fewer", async () => {
  const spawn = vi.fn(localWorker);
  const plans = [];
  const spawned = [];
  for (const useCallingThread of [false, true]) {
    plans.push((await planRing(problem, { iterations: 10, threads: 2, spawn, useCallingThread })).plan);
    spawned.push(spawn.mock.calls.length);
    spawn.mockClear();
  }
  expect(plans[1]).toEqual(plans[0]);
  expect(spawned[1]).toBe(spawned[0] - 1);
});

it.each([
  { type: "proved", outcome: { status: "open" } },
  { type: "failed", message: "no HiGHS" },
])("turns the prover's thread into a search when the prover has $type", async (data) => {
  const stop = new AbortController();
  const requests = [];
  const spawn = () => {
    const own = [];
    let listener = () => {};
    requests.push(own);
    return {
      terminate() {},
      addEventListener(type, added) {
        if (type === "message") listener = added;
      },
      postMessage({ type, index }) {
        if (type === "prove" || type === "search") own.push(index ?? type);
        if (type === "prove") setTimeout(() => listener({ data }));
        if (index === 1) setTimeout(() => stop.abort());
      },
    };
  };
  await planRing(problem, { time: 3600, threads: 2, spawn, signal: stop.signal });
  expect(requests).toEqual([["prove", 1], [0]]);
});
