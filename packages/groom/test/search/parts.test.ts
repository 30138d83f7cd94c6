import { checkPlan, parseProblem, Random, toArcRing, toCircuits } from "@ring/model";
import { expect, it, onTestFinished, vi } from "vitest";
import { toSolution, withinLimits } from "../../src/core/evaluator.ts";
import { createKernel } from "../../src/search/adm-sets/kernel.ts";
import { PartScheduler } from "../../src/search/adm-sets/part-scheduler.ts";
import { annealInParts } from "../../src/search/adm-sets/parts.ts";
import { placementsOf, WavelengthSet } from "../../src/search/adm-sets/wavelength-set.ts";
import { construct } from "../../src/search/construct/construct.ts";
import { firstFit } from "../../src/search/rebuild/first-fit.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";

function start(kind, nodes, slots, countOf) {
  const dense = denseProblem(kind, nodes, slots);
  const demands = dense.demands.map((demand, k) => ({ ...demand, count: countOf(k) }));
  const problem = parseProblem({ ...dense, demands });
  const task = { ring: toArcRing(problem), objective: "adms" };
  const violations = (placements) => checkPlan({ problem, circuits: toCircuits(problem, placements) }).violations;
  return { task, violations, first: toSolution(task, firstFit(task)) };
}

/** Runs three threads in turn. `copies` says how many times each message arrives. */
function runThreads({ task, first }, steps, copies) {
  const queues = [[], [], []];
  const offers = [];
  const returns = new Map();
  let step = 0;
  const searches = queues.map((queue, thread) => {
    let best = first;
    const send = (to, message) => {
      for (let left = copies(); left > 0; left--) {
        queues[to].push({ from: thread, message: structuredClone(message) });
        if (to === 0) returns.set(message.id, message.gain);
      }
    };
    const offer = (placements) => {
      best = toSolution(task, placements);
      offers.push({ thread, solution: best });
    };
    const mailbox = { thread, send, receive: () => queue.shift(), wait() {} };
    const context = { ...task, random: new Random(1, thread), best: () => best, spent: () => step / steps, offer };
    return annealInParts(createKernel(), { ...context, mailbox }, first);
  });
  for (; step < steps; step++) for (const search of searches) search.next();
  return { offers, returned: [...returns.values()].reduce((sum, gain) => sum + gain, 0) };
}

/** A scheduler on thread 0. `ask` sends it a request from thread 1, and returns its answer. */
function scheduling({ task, first }, seed) {
  const offers = [];
  const offer = (placements) => offers.push(placements);
  const context = { ...task, random: new Random(seed), best: () => first, spent: () => 0, offer };
  const scheduler = new PartScheduler(context, first);
  const ask = (message) => {
    const [unread, send] = [[{ from: 1, message }], vi.fn()];
    scheduler.step({ thread: 0, send, receive: () => unread.shift() });
    return send.mock.lastCall[1];
  };
  return { ask, offers, context, scheduler };
}

it.each([
  ["arrives once", () => 1],
  [
    "may be lost or come twice",
    (
      (random) => () =>
        random.below(3)
    )(new Random(1)),
  ],
])("adds up the gains of threads within the limit on wavelengths, when mail %s", (_, copies) => {
  const ring = start(KINDS[2], 20, 4, () => 3);
  ring.task.ring.maxWavelengths = ring.first.wavelengths + 2;
  const { offers, returned } = runThreads(ring, 120, copies);
  expect(returned).toBeGreaterThan(0);
  expect(ring.first.adms - offers.at(-1).solution.adms).toBeGreaterThanOrEqual(returned);
  for (const { thread, solution } of offers) {
    expect(thread).toBe(0);
    expect(ring.violations(solution.placements)).toEqual([]);
    expect(withinLimits(ring.task, solution)).toBe(true);
  }
});

it("ignores the result of a job that an earlier search on thread 0 assigned in the same millisecond", () => {
  const clock = vi.spyOn(Date, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const ring = start(KINDS[2], 12, 4, () => 3);
  const [earlier, later] = [1, 2].map((seed) => scheduling(ring, seed));
  const stale = earlier.ask({ gain: 0 });
  const open = later.ask({ gain: 0 });
  expect(later.ask({ id: stale.id, circuits: stale.circuits, gain: 1 })).toBe(open);
  expect(later.offers).toEqual([]);
});

it("drops the result of a part of a solution that a better one has replaced", () => {
  const ring = start(KINDS[2], 12, 4, () => 3);
  const { ask, offers, context, scheduler } = scheduling(ring, 1);
  const late = ask({ gain: 0 });
  const better = toSolution(ring.task, construct(ring.task.ring));
  expect(better.adms).toBeLessThan(ring.first.adms);
  context.best = () => better;
  scheduler.merge(scheduler.nextPart(), { gain: 0 });
  const part = scheduler.nextPart();
  expect(ask({ id: late.id, circuits: late.circuits, gain: 1 }).id).not.toBe(late.id);
  expect(offers).toEqual([]);
  scheduler.merge(part, { placements: placementsOf(part), gain: 1 });
  expect(ring.violations(offers[0])).toEqual([]);
  expect(toSolution(ring.task, offers[0]).adms).toBe(better.adms);
});

it("keeps the parts in progress when another strategy has gained less than they do", () => {
  const ring = start(KINDS[2], 12, 4, () => 3);
  const { ask, offers, context, scheduler } = scheduling(ring, 1);
  const own = scheduler.nextPart();
  context.best = () => ({ ...ring.first, adms: ring.first.adms - 1 });
  ask({ gain: 0 });
  scheduler.merge(own, { placements: placementsOf(own), gain: 2 });
  expect(offers).toHaveLength(1);
});

it("searches alone when thread 0 does not answer", () => {
  const ring = start(KINDS[2], 12, 4, () => 3);
  const { offers } = runThreads(ring, 230, () => 0);
  expect(new Set(offers.map(({ thread }) => thread))).toEqual(new Set([0, 1, 2]));
});

it("reserves disjoint parts, and no more empty wavelengths than the limit leaves", () => {
  const { task, first, violations } = start(KINDS[0], 10, 4, () => 3);
  const ring = { ...task.ring, maxWavelengths: first.wavelengths + 3 };
  const set = new WavelengthSet(ring, first.placements, first.adms);
  const random = new Random(1);
  const parts = [10, 10, 1000].map((size) => set.reserve(size, 2, random));
  expect(set.reserve(10, 2, random)).toBeUndefined();
  expect(parts.map(({ available, members }) => available - members.length)).toEqual([2, 1, 0]);
  expect(new Set(parts.flatMap(({ members }) => members)).size).toBe(first.wavelengths);
  for (const part of parts) set.release(part, placementsOf(part));
  expect(violations(set.placements())).toEqual([]);
});

it.each(["heaviest", "lightest"])(
  "constructs a valid plan of many heavy pairs, with the %s remainders first",
  (order) => {
    const { task, first, violations } = start(KINDS[0], 34, 6, (k) => 3 + ((k * k) % 11));
    const built = toSolution(task, construct(task.ring, order));
    expect(violations(built.placements)).toEqual([]);
    expect(built.adms).toBeLessThan(first.adms);
  },
);
