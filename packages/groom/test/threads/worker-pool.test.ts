import { toArcRing } from "@ring/model";
import { expect, it, vi } from "vitest";
import { planRing } from "../../src/index.ts";
import { BOUNDS_DELAY_MS, IDLE_MS, WorkerPool } from "../../src/threads/worker-pool.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";
import { fakeWorker } from "./fake-worker.ts";

const problems = [1, 2, 3].map((seed) => denseProblem(KINDS[2], 8, 8, seed));
const ring = toArcRing(problems[0]);
const search = { type: "search", task: { ring }, searches: 1 };
const bounds = { type: "prove", task: { ring, steps: Infinity } };
const exact = { type: "prove", task: { ring, exact: true } };

/** A pool for two cores, whose workers never answer. `start` gives a task's lease, and the worker that got it. */
function stuckPool(overloaded = () => false) {
  const workers = [];
  const spawn = () => {
    workers.push({ postMessage: vi.fn(), addEventListener() {}, terminate: vi.fn() });
    return workers.at(-1);
  };
  const pool = new WorkerPool(spawn, 2, overloaded);
  const start = async (request) => {
    const [lease, task] = [pool.lease(), { ...request }];
    lease.postMessage(task);
    await Promise.resolve();
    return {
      lease,
      get worker() {
        return workers.find(({ postMessage }) => postMessage.mock.calls.some(([{ body }]) => body === task));
      },
    };
  };
  const startAll = (count, request) => Promise.all(Array.from({ length: count }, () => start(request)));
  const hosts = async (count, request) => new Set((await startAll(count, request)).map(({ worker }) => worker));
  return { workers, start, startAll, hosts };
}

it("bounds the workers of each kind, and never lets two kinds share one", async () => {
  const { workers, hosts } = stuckPool();
  const sizes = [];
  for (const request of [search, bounds, exact]) sizes.push((await hosts(20, request)).size);
  expect(sizes).toEqual([2, 1, 4]);
  expect(workers).toHaveLength(7);
});

it("keeps searches off the cores that bounds are using, unless it is overloaded", async () => {
  let overloaded = false;
  const { start, hosts } = stuckPool(() => overloaded);
  await start(bounds);
  expect((await hosts(4, search)).size).toBe(1);
  overloaded = true;
  expect((await hosts(20, search)).size).toBe(2);
});

it("lets bounds wait when it is overloaded, and drops those whose run has ended", async () => {
  vi.useFakeTimers();
  const [kept, dropped] = await stuckPool(() => true).startAll(2, bounds);
  const before = kept.worker;
  dropped.lease.terminate();
  vi.advanceTimersByTime(BOUNDS_DELAY_MS);
  vi.useRealTimers();
  expect([before, kept.worker, dropped.worker].map(Boolean)).toEqual([false, true, false]);
});

it("starts the bounds of a run with iterations at once, since its search has ended", async () => {
  const { worker } = await stuckPool(() => true).start({ type: "prove", task: { ring, steps: 10 } });
  expect(worker).toBeDefined();
});

it("gives no task to a worker that may be stuck in an abandoned solve, while there are others", async () => {
  const { startAll, hosts } = stuckPool();
  const [first, , , , sharing] = await startAll(5, exact);
  expect(sharing.worker).toBe(first.worker);
  first.lease.terminate();
  expect(await hosts(8, exact)).not.toContain(first.worker);
  sharing.lease.terminate();
  expect(first.worker.terminate).toHaveBeenCalledOnce();
});

it("gives a run as many workers as it has searches", async () => {
  expect((await stuckPool().hosts(5, { ...search, searches: 5 })).size).toBe(5);
});

it("ends an abandoned long task with its worker, and no other", async () => {
  const tasks = await Promise.all([exact, exact, search].map(stuckPool().start));
  tasks[0].lease.terminate();
  tasks[2].lease.terminate();
  expect(tasks.map(({ worker }) => worker.terminate.mock.calls.length)).toEqual([1, 0, 0]);
});

it("uses a worker again, until it has been idle for a time", async () => {
  vi.useFakeTimers();
  const { start } = stuckPool();
  const first = await start(search);
  first.lease.terminate();
  const second = await start(search);
  vi.advanceTimersByTime(2 * IDLE_MS);
  expect(second.worker).toBe(first.worker);
  expect(first.worker.terminate).not.toHaveBeenCalled();
  second.lease.terminate();
  vi.advanceTimersByTime(IDLE_MS);
  vi.useRealTimers();
  expect(first.worker.terminate).toHaveBeenCalledOnce();
});

it("repeats runs that share workers, through an abort and a crash", async () => {
  const options = { iterations: 6, threads: 2, solver: false };
  const alone = [];
  for (const problem of problems) alone.push((await planRing(problem, options)).plan);

  const stop = new AbortController();
  let reports = 0;
  const intercept = ({ steps }, worker) => {
    if (steps > 0 && ++reports === 2) stop.abort();
    if (steps > 0 && reports === 4) worker.crash("out of memory");
    return false;
  };
  const pool = new WorkerPool(() => fakeWorker(intercept), 2);
  const spawn = () => pool.lease();
  const aborted = planRing(problems[0], { ...options, iterations: 1e9, spawn, signal: stop.signal });
  const together = await Promise.all(problems.map((problem) => planRing(problem, { ...options, spawn })));
  expect((await aborted).stopped).toBe("aborted");
  expect(together.map(({ plan }) => plan)).toEqual(alone);
  expect(together.flatMap(({ warnings }) => warnings).join()).toContain("out of memory");
});
