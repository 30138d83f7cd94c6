import { expect, test } from "vitest";
import { toMoney, toUnits, usefulLines, wholePrices } from "../src/counting/whole-prices.ts";
import { bestBound, countingBounds, findObstacle, lowerBoundsOf, withBounds } from "../src/index.ts";
import { patternBound } from "../src/lp.ts";
import { allToAll, boundNamed, randomPricedRing, ringOf } from "./rings.ts";

const line = (slots, admPrice) => ({ name: `L${slots}`, slots, admPrice });

test("prices become whole numbers of their greatest common divisor, and are never rounded up", () => {
  const pricesOf = (prices) => wholePrices(ringOf(3, [["AB"]], { prices, hubs: ["C"] }));
  expect(pricesOf({ adm: 1000, wavelength: 400 })).toEqual({ unit: 200, adm: [5], wavelength: 2, switching: 0 });
  const decimal = pricesOf({ adm: 1.15, wavelength: 0.29, switching: 0.07 });
  expect(decimal).toEqual({ unit: 0.01, adm: [115], wavelength: 29, switching: 7 });
  expect([toMoney(decimal, 57), toUnits(decimal, 0.57), toUnits(decimal, 0.571)]).toEqual([0.57, 57, 58]);
  const thirds = pricesOf({ adm: 2 / 3, wavelength: 1 / 3, switching: 1e-12 });
  expect([toMoney(thirds, thirds.adm[0]), thirds.switching]).toEqual([0.66666666, 0]);
});

test("a line is of no use if it holds no circuit, or a larger one is as cheap", () => {
  const ring = ringOf(2, [["AB", 1, 2]], { slots: 8, lines: [line(8, 5), line(1, 1), line(4, 5), line(2, 2)] });
  expect(usefulLines(ring, wholePrices(ring)).map(({ slots }) => slots)).toEqual([2, 8]);
});

test("line-mix gives each node the cheapest ADMs for its load", () => {
  const priced = { slots: 16, lines: [line(4, 400), line(16, 1000)], prices: { wavelength: 200 } };
  const bounds = countingBounds(ringOf(2, [["AB", 19]], priced));
  expect(boundNamed(bounds, "line-mix", "cost")).toBe(2 * (1000 + 400) + 2 * 200);
});

test("line-mix stays true on a load that is too large for its table", () => {
  const ring = ringOf(2, [["AB", 16 * 2000 + 4]], { slots: 16, lines: [line(4, 400), line(16, 1000)] });
  const bound = boundNamed(countingBounds(ring), "line-mix", "cost");
  expect(bound).toBeGreaterThan(2 * 2000 * 1000);
  expect(bound).toBeLessThanOrEqual(2 * (2000 * 1000 + 400));
});

test("all-to-all traffic on 17 nodes and 16 slots needs 32 ADMs with one hub or with all, and more with none", () => {
  const ring = allToAll(17, 16);
  const bound = (hubs) => bestBound(countingBounds({ ...ring, hubs }), "adms");
  expect([bound([0]), bound([...Array(17).keys()])]).toEqual([32, 32]);
  expect(bound(undefined)).toBeGreaterThan(50);
});

test("a hub lets circuits avoid their shortest route, and reach many nodes from one ADM", () => {
  const detour = { ring: "bidirectional", slots: 1, limits: { wavelengths: 1 } };
  const star = [["AB"], ["AC"], ["AD"]];
  for (const [hubs, obstacle, adms] of [
    [undefined, expect.stringContaining("needs 2 wavelengths"), 6],
    [["D"], undefined, 4],
  ]) {
    expect(findObstacle(ringOf(5, [["AB", 2]], { ...detour, hubs }), [])).toEqual(obstacle);
    const bounds = countingBounds(ringOf(4, star, { hubs, limits: { admsPerWavelength: 2 } }));
    expect(boundNamed(bounds, "node")).toBe(adms);
  }
});

test("what is installed lowers the bound on new cost by its price, and no further", () => {
  const ring = ringOf(2, [["AB", 9]], { prices: { adm: 10, wavelength: 3 } });
  const adms = [0, 1].map((node) => ({ wavelength: 0, fibre: 0, node }));
  const inService = { adms, placements: [], displaced: [0], maxMoves: 0, lines: { 0: 0 } };
  expect(lowerBoundsOf(countingBounds(ring))).toMatchObject({ cost: 69, newCost: 69 });
  expect(lowerBoundsOf(countingBounds(ring, inService), inService)).toMatchObject({ cost: 69, newCost: 46 });
});

test("a summary's costs are raised to the bounds, and keep what they state beyond them", () => {
  const cost = (total, lowerBound) => ({ total, lowerBound, optimal: total === lowerBound });
  const kept = { installedAdms: 0, newAdms: 2, newAdmsLowerBound: 0, cost: cost(5, 4) };
  const summary = { adms: 2, admsLowerBound: 0, wavelengthsLowerBound: 0, cost: cost(7.5, 1), kept };
  const { plan, bounds } = withBounds({ summary }, [{ name: "line-mix", counts: "cost", value: 7.5 }]);
  expect([plan.summary.cost, plan.summary.kept.cost]).toEqual([cost(7.5, 7.5), cost(5, 4)]);
  expect(boundNamed(bounds, "saved", "newCost")).toBe(4);
});

test.each([0, 1, 2, 3])("the solver's bound on cost beats counting on kind %i", async (seed) => {
  const ring = randomPricedRing(seed, 7);
  const { counts, value } = await patternBound(ring, { counts: "cost", steps: 60 });
  expect(counts).toBe("cost");
  expect(value).toBeGreaterThan(bestBound(countingBounds(ring), "cost"));
});

test("a ring without prices has no cost to bound", async () => {
  await expect(patternBound(allToAll(4, 3), { counts: "cost" })).rejects.toMatchObject({ code: "invalid-option" });
});
