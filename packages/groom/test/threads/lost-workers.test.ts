import { expect, it, vi } from "vitest";
import { consolidate, planRing } from "../../src/index.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";
import { fakeWorker } from "./fake-worker.ts";

const problem = denseProblem(KINDS[2], 8, 8);
const options = { iterations: 6, threads: 2, seed: 5, solver: false };
const { plan } = await planRing(problem, options);
const silent = () => ({ postMessage() {}, addEventListener() {}, terminate: vi.fn() });

const FAILURES = {
  "cannot be spawned": () => {
    throw new Error("the cause");
  },
  "fails to load": () => {
    const worker = fakeWorker(() => true);
    queueMicrotask(() => worker.crash("the cause"));
    return worker;
  },
  "crashes in every search": () => fakeWorker(({ steps }, worker) => steps > 0 && !worker.crash("the cause")),
  "cannot allocate": () =>
    fakeWorker(
      ({ steps }, worker) => steps > 0 && !worker.emit({ type: "failed", message: "the cause", outOfMemory: true }),
    ),
};

it.each(Object.keys(FAILURES))("gives the same plan, and a warning, if each worker %s", async (name) => {
  const result = await planRing(problem, { ...options, spawn: FAILURES[name] });
  expect(result.plan).toEqual(plan);
  expect(result.warnings).toEqual([expect.stringMatching(/^A worker thread .*: the cause$/)]);
});

it("consolidates as well with no worker to be had", async () => {
  const { plan: live } = await planRing(denseProblem(KINDS[0], 4, 4), { method: "paper" });
  const result = await consolidate(live, { iterations: 10, spawn: FAILURES["cannot be spawned"] });
  expect(result.points).toEqual((await consolidate(live, { iterations: 10 })).points);
  expect(result.warnings).toEqual([expect.stringContaining("could not start")]);
});

it("keeps a proof that has brought down two workers off the calling thread", async () => {
  const proves = (worker) => worker.received.some(({ type }) => type === "prove");
  const spawn = vi.fn(() => fakeWorker((_, worker) => proves(worker) && queueMicrotask(() => worker.crash("heap"))));
  const { warnings } = await planRing(problem, { iterations: 12, spawn });
  expect(spawn.mock.results.filter(({ value }) => proves(value))).toHaveLength(2);
  expect(warnings.at(-1)).toMatch(/^The solver failed.*heap$/);
});

it("still fails for an error in a search", async () => {
  const spawn = () => fakeWorker((_, worker) => !worker.emit({ type: "failed", message: "a bug" }));
  await expect(planRing(problem, { ...options, spawn })).rejects.toThrow("A search thread failed: a bug");
});

it("searches on the calling thread while a worker loads, and leaves the rest to that worker", async () => {
  const stop = new AbortController();
  const requests = [];
  let answer = () => {};
  const spawn = () => ({
    ...silent(),
    postMessage: (request) => requests.push(request),
    addEventListener(type, listener) {
      if (type === "message") answer = listener;
    },
  });
  const seen = [];
  const onProgress = ({ adms }) => seen.push(adms);
  const run = planRing(problem, { time: 3600, solver: false, spawn, onProgress, signal: stop.signal });
  await vi.waitFor(() => expect(seen.at(-1)).toBeLessThan(seen[0]), { timeout: 60_000 });
  expect(requests.findLast(({ type }) => type === "best").solution.adms).toBe(seen.at(-1));
  answer({ data: { type: "searched", exhausted: true } });
  expect((await run).stopped).toBe("finished");
});

it("says so if a run had almost no search", async () => {
  let now = Date.now();
  const clock = vi.spyOn(Date, "now").mockImplementation(() => now);
  const runFor = (steps) => {
    function* search() {
      for (let step = 1; ; step++, yield) now += step === steps ? 10_000 : 20;
    }
    return planRing(problem, { time: 5, solver: false, strategies: [{ name: "slow", share: () => 1, search }] });
  };
  const [starved, fed] = [await runFor(3), await runFor(30)];
  clock.mockRestore();
  expect(starved.warnings).toEqual([expect.stringContaining("almost no search")]);
  expect(fed).toMatchObject({ stopped: "time", warnings: [] });
});
