import { deepEqual, equal, match, ok, rejects } from "node:assert/strict";
import { Worker } from "node:worker_threads";
import * as bounds from "@ring/bounds";
import { type PatternBoundOptions, patternBound } from "@ring/bounds/lp";
import * as circles from "@ring/circles";
import * as groom from "@ring/groom";
import * as node from "@ring/groom/node";
import { serveParent } from "@ring/groom/node-worker";
import { type Bound, generateTraffic, type ProblemInput, parseProblem, toArcRing } from "@ring/model";
import { grown, keptAfterGrowth, plan } from "./ring.mjs";

// The Fano plane covers the 21 pairs of 7 nodes with 7 triangles.
const fano: ProblemInput = { ring: "unidirectional", slots: 3, ...generateTraffic({ pattern: "uniform", nodes: 7 }) };
const ring = toArcRing(parseProblem(fano));
const pairs: ProblemInput = {
  ring: "unidirectional",
  slots: 3,
  nodes: [..."ABCDEF"],
  demands: ["AB", "CD", "EF"].map(([from, to]) => ({ from, to, count: 2 })),
};

const everyNode: bounds.BoundRule = {
  name: "every-node",
  bound: ({ size }): Bound[] => [{ name: "every-node", counts: "adms", value: size, assumes: "", reason: "" }],
};
equal(bounds.bestBound(bounds.countingBounds(ring), "adms"), 21);
equal(bounds.bestBound(bounds.countingBounds(ring, undefined, [everyNode]), "adms"), 7);
match(bounds.findObstacle({ ...ring, maxWavelengths: 6 }, fano.nodes) ?? "", /7 wavelengths/);
const uniform: bounds.UniformTraffic = { nodes: 7, slots: 3, bidirectional: false, count: 1 };
deepEqual([bounds.loadWavelengthBound(ring), bounds.uniformWavelengthBound(uniform)], [7, 7]);
const split: bounds.CircleSplit = bounds.bestCircleSplit({ circles: 21, slots: 3, bidirectional: false });
deepEqual([split.adms, bounds.admSaving({ nodes: 4, wavelengths: 2, adms: 6 })], [21, 0.25]);
const { signal } = new AbortController();
const effort: PatternBoundOptions = {
  seconds: 600,
  steps: 5,
  goal: 21,
  signal,
  onBound: ({ value }) => ok(value <= 21),
};
equal((await patternBound(ring, effort)).value, 21);

const connection: circles.Connection = { start: 0, end: 2 };
const circle: circles.Circle = { fibre: 0, connections: [connection] };
deepEqual(circles.endNodes(circle), [0, 2]);
deepEqual([circles.oddRingCircles(5, 1, 0).length, circles.unidirectionalCircles(4, 1).length], [3, 6]);
equal(circles.evenRingCircles(4, 1, 0).length, 2);
const circleBuilder: circles.CircleBuilder = {
  name: "own",
  applies: ({ bidirectional }) => !bidirectional,
  build: (given, objective: circles.CircleObjective) => circles.nonUniformCircles(given, objective),
};
ok(circles.CIRCLE_BUILDERS.some((builder) => builder.applies(ring)));

const groomer: groom.Groomer = {
  name: "one-each",
  groom: (list, _: groom.GroomedRing) => list.map((_, index) => [index]),
};
const objective: groom.Objective = "adms";
const paper: groom.PaperOptions = { objective, circleBuilder, groomer };
const steps: groom.PaperSteps = groom.paperSteps(fano, paper);
deepEqual([steps.adms, steps.circles.length, steps.wavelengths.length, steps.connections.length], [42, 21, 21, 42]);
ok(groom.GROOMERS.includes(groom.methodA) && groom.GROOMERS.includes(groom.methodB));
const sweep: groom.SweepOptions = { figures: ["6a"], maxNodes: 5, samples: 1, seed: 1, groomer: "method-a" };
const [chart]: groom.SweepChart[] = groom.paperSweep(sweep);
equal(chart.series[0].points.at(-1)?.[0], 5);

/** Puts three circuits on each wavelength. */
const strategy: groom.Strategy = {
  name: "fill",
  share: (task: groom.Task) => Number(!task.inService),
  *search({ ring, random, best, lowerBounds, spent, offer }: groom.SearchContext) {
    const first: groom.Solution | undefined = best();
    ok(first && first.adms > lowerBounds.adms && spent() <= 1);
    const shuffled = random.shuffle([...first.placements]);
    offer(shuffled.map((old, k) => ({ ...old, wavelength: Math.floor(k / ring.slots), slots: [k % ring.slots] })));
    yield;
  },
};
const reports: groom.Progress[] = [];
const options: groom.PlanOptions = {
  ...paper,
  method: "search",
  time: 600,
  iterations: 1,
  seed: 3,
  threads: 1,
  signal,
  onProgress: (progress) => reports.push(progress),
  strategies: [strategy],
  boundRules: [...bounds.BOUND_RULES, everyNode],
};
const result: groom.PlanResult = await groom.planRing(fano, options);
deepEqual([result.paper?.adms, result.plan.summary.wavelengths, result.warnings], [42, 7, []]);
ok(result.bounds.some(({ name }) => name === "every-node") && result.gap < 0.5 && result.seconds >= 0);
equal(reports.at(-1)?.adms, result.plan.summary.adms);
for (const name of ["adm-sets", "rebuild", "symmetry"])
  ok(
    groom.STRATEGIES.some((known) => known.name === name),
    name,
  );

deepEqual((await groom.planRing(grown, { keep: plan, maxMoves: 0, iterations: 2 })).plan.summary.kept, keptAfterGrowth);
equal((await groom.planRing(plan.problem, { start: plan, method: "exact" })).stopped, "optimal");
await rejects(
  groom.planRing({ ...fano, limits: { wavelengths: 6 } }),
  (error) => error instanceof groom.NoPlanError && error.proved && error.code === "no-plan",
);

const prices: groom.Prices = { adm: 1, wavelength: 5 };
const seen: groom.TradeoffPoint[] = [];
const curveOptions: groom.TradeoffOptions = { prices, iterations: 5, threads: 1, onPoint: (point) => seen.push(point) };
const curve: groom.Tradeoff = await node.tradeoff(pairs, curveOptions);
deepEqual([curve.points.map(({ adms }) => adms), curve.cheapest?.cost, curve.aborted], [[8, 6], 18, false]);
ok(seen.length >= 2);
equal((await groom.tradeoff(plan.problem, { iterations: 1 })).points[0].status, "optimal");

function spawnOwn(): groom.PlannerWorker {
  const worker = new Worker(new URL("./worker.mjs", import.meta.url));
  return {
    postMessage: (message) => worker.postMessage(message),
    addEventListener: (type, listener) => worker.on(type, (data) => listener(type === "message" ? { data } : data)),
    terminate: () => worker.terminate(),
  };
}
for (const spawn of [spawnOwn, node.spawnWorker]) {
  equal((await groom.planRing(fano, { groomer, spawn, iterations: 20, threads: 1 })).plan.summary.adms, 21);
}
equal((await node.planRing(fano, { method: "paper", groomer })).plan.summary.adms, 42);
equal(typeof (serveParent satisfies () => void), "function");
