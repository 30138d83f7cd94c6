import { checkPlan, generateTraffic, parseProblem, workOrder } from "@ring/model";
import { expect, test } from "vitest";
import { planRing, tradeoff } from "../src/index.ts";

const allToAll = (nodes, slots) => ({
  ring: "unidirectional",
  slots,
  ...generateTraffic({ pattern: "uniform", nodes }),
});
const figures = ({ points }) => points.map(({ wavelengths, adms }) => [wavelengths, adms]);

/** Three separate pairs with 2 circuits each, on 3 slots: two wavelengths must split a pair. */
const threePairs = {
  ring: "unidirectional",
  slots: 3,
  nodes: [..."ABCDEF"],
  demands: ["AB", "CD", "EF"].map(([from, to]) => ({ from, to, count: 2 })),
};

test("one more wavelength saves ADMs", async () => {
  const curve = await tradeoff(threePairs, { iterations: 10 });
  expect(figures(curve)).toEqual([
    [2, 8],
    [3, 6],
  ]);
  expect(curve).toMatchObject({ aborted: false, points: [{}, { status: "optimal" }] });
  expect(curve.cheapest).toBeUndefined();
});

test("all-to-all on 13 nodes with 7 slots: 13 wavelengths allow 52 ADMs, and 12 need at least 54", async () => {
  const { points } = await tradeoff(allToAll(13, 7), { iterations: 100 });
  expect(points).toMatchObject([{ wavelengths: 12 }, { wavelengths: 13, adms: 52, status: "optimal" }]);
  expect(points[0].admsLowerBound).toBeGreaterThanOrEqual(54);
  expect(points[0].plan.summary).toMatchObject({ admsLowerBound: 52, optimal: false });
});

test.each([
  [{ adm: 1, wavelength: 1 }, "adms", 3, 9],
  [{ adm: 1, wavelength: 3 }, "adms", 2, 14],
  [{ adm: 0.1, wavelength: 0.2 }, "adms", 3, 1.2],
  [{ adm: 0.1, wavelength: 0.2 }, "wavelengths", 2, 1.2],
])("at %j, with %s first, the cheapest point has %i wavelengths", async (prices, objective, wavelengths, cost) => {
  const { cheapest, points } = await tradeoff(threePairs, { iterations: 10, prices, objective });
  expect(cheapest).toMatchObject({ wavelengths, cost });
  expect(points).toContain(cheapest);
});

test.each([
  ["unidirectional", true],
  ["unidirectional", false],
  ["bidirectional", true],
  ["bidirectional", false],
])("on a %s ring, duplex %s, the curve is monotone, valid and repeatable", async (ring, duplex) => {
  const problem = parseProblem({
    ring,
    duplex,
    slots: 5,
    ...generateTraffic({ pattern: "random", nodes: 7, seed: 3, duplex }),
  });
  const heard = new Map();
  const { points } = await tradeoff(problem, {
    iterations: 5,
    onPoint: (point) => heard.set(point.wavelengths, point),
  });
  points.forEach((point, k) => {
    expect(heard.get(point.wavelengths)).toMatchObject({ status: point.status, admsLowerBound: point.admsLowerBound });
    expect(point.admsLowerBound).toBeLessThanOrEqual(points[k - 1]?.admsLowerBound ?? Infinity);
    expect(point.adms ?? Infinity).toBeLessThanOrEqual(points[k - 1]?.adms ?? Infinity);
    if (!point.plan) return;
    expect(point.plan.problem).toEqual(problem);
    expect(checkPlan(point.plan)).toMatchObject({ valid: true, adms: point.adms });
    expect(point.plan.summary.wavelengths).toBeLessThanOrEqual(point.wavelengths);
    expect(point.admsLowerBound).toBeLessThanOrEqual(point.adms);
  });
  expect(points.at(-1).plan.summary.wavelengths).toBe(points.at(-1).wavelengths);
  expect((await tradeoff(problem, { iterations: 5 })).points).toEqual(points);
});

test("a count without a plan is shown as such", async () => {
  // With no rule to say that one wavelength is too few, the curve has to start there.
  const boundRules = [
    { name: "one", bound: () => [{ name: "one", counts: "wavelengths", value: 1, assumes: "", reason: "" }] },
  ];
  const { points } = await tradeoff({ ...threePairs, slots: 1 }, { iterations: 2, boundRules, time: 0 });
  expect(points.map(({ status }) => status).slice(0, 5)).toEqual(Array(5).fill("not-found"));
  expect(points.map(({ adms }) => adms)).toEqual([...Array(5), 12]);
});

test("the problem's own limit ends the curve, or rules it out", async () => {
  const within = (wavelengths) => tradeoff({ ...threePairs, limits: { wavelengths } }, { iterations: 10 });
  expect(figures(await within(2))).toEqual([[2, 8]]);
  await expect(within(1)).rejects.toMatchObject({ code: "no-plan", proved: true });
});

test("live circuits stay on their own wavelength numbers, and only new ADMs are paid for", async () => {
  const [ab, cd, ef] = threePairs.demands;
  const { plan } = await planRing({ ...threePairs, demands: [ab, cd] }, { iterations: 10 });
  const keep = {
    ...plan,
    circuits: plan.circuits.map((circuit) => ({ ...circuit, wavelength: [30, 7][circuit.demand] })),
  };
  const prices = { adm: 10, wavelength: 1 };
  const { points } = await tradeoff({ ...threePairs, demands: [ef, cd, ab] }, { iterations: 10, keep, prices });
  expect(points).toMatchObject([
    { wavelengths: 2, newAdms: 4, cost: 42 },
    { wavelengths: 3, newAdms: 2, newAdmsLowerBound: 2, cost: 23, status: "optimal" },
  ]);
  for (const point of points)
    expect(workOrder(keep, point.plan).circuits).toEqual({ unchanged: 4, moved: 0, removed: 0, added: 2 });
});

test("moves can give a live wavelength back", async () => {
  const problem = { ...threePairs, slots: 4, demands: [{ from: "A", to: "B", count: 4 }] };
  const { plan } = await planRing(problem, { iterations: 1 });
  const keep = { ...plan, circuits: plan.circuits.map((circuit, k) => ({ ...circuit, wavelength: k === 0 ? 2 : 5 })) };
  expect(figures(await tradeoff(problem, { iterations: 10, keep }))).toEqual([[2, 4]]);
  const { points } = await tradeoff(problem, { iterations: 10, keep, maxMoves: 1 });
  expect(points.map(({ plan }) => plan.circuits.map(({ wavelength }) => wavelength))).toEqual([[5, 5, 5, 5]]);
});

test("an abort ends the curve with what it has", async () => {
  const stop = new AbortController();
  const curve = await tradeoff(allToAll(20, 5), { time: 1000, signal: stop.signal, onProgress: () => stop.abort() });
  expect(curve.aborted).toBe(true);
  expect(checkPlan(curve.points.at(-1).plan).valid).toBe(true);
});

test("a ring without traffic has one point", async () => {
  expect(figures(await tradeoff({ ...threePairs, demands: [] }, { iterations: 1 }))).toEqual([[0, 0]]);
});

test.each([
  [{ prices: { adm: 1 } }],
  [{ prices: { adm: -1, wavelength: 1 } }],
  [{ time: -1 }],
  [{ price: 1 }],
  [{ maxMoves: 1 }],
])("refuses %j", (options) => expect(tradeoff(threePairs, options)).rejects.toMatchObject({ code: "invalid-option" }));
