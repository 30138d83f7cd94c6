import { BOUND_RULES, countingBounds, findObstacle } from "@ring/bounds";
import { toArcRing, unsupportedFeatures } from "@ring/model";
import { describe, expect, test } from "vitest";
import { planRing } from "../src/index.ts";
import { bruteForce } from "./brute-force.ts";
import { proveAlone } from "./prover-harness.ts";
import { tinyBlockProblem, tinyGrowth, tinyPricedProblem, tinyProblem } from "./tiny-problems.ts";

/** Set RING_TWIN_SCALE to try more seeds. */
const scale = Number(process.env.RING_TWIN_SCALE ?? 1);
const seeds = (count) => Array.from({ length: count * scale }, (_, seed) => seed);

function solved({ problem, inService, ...rest }, seed) {
  const ring = toArcRing(problem);
  const objectives = ["adms", "wavelengths", ...(ring.prices ? ["cost"] : [])];
  const optima = (live) => Object.fromEntries(objectives.map((goal) => [goal, bruteForce(ring, goal, live)]));
  const best = optima(inService);
  const free = inService ? optima() : best;
  const least = {
    adms: free.adms?.adms ?? Infinity,
    wavelengths: free.wavelengths?.wavelengths ?? Infinity,
    newAdms: best.adms?.newAdms ?? Infinity,
    cost: free.cost?.cost ?? Infinity,
    newCost: best.cost?.newCost ?? Infinity,
  };
  return { seed, problem, ring, inService, best, least, ...rest };
}

const fresh = seeds(1000).map((seed) => solved({ problem: tinyProblem(seed) }, seed));
const grown = seeds(400).map((seed) => solved(tinyGrowth(seed), seed));
const freshBlocks = seeds(160).map((seed) => solved({ problem: tinyBlockProblem(seed) }, seed));
const grownBlocks = seeds(120).map((seed) => solved(tinyGrowth(seed, tinyBlockProblem), seed));
const freshPriced = seeds(240).map((seed) => solved({ problem: tinyPricedProblem(seed) }, seed));
const grownPriced = seeds(120).map((seed) =>
  solved(
    tinyGrowth(seed, (seed) => tinyPricedProblem(seed, 3)),
    seed,
  ),
);
const priced = [...freshPriced, ...grownPriced];
const all = [...fresh, ...grown, ...freshBlocks, ...grownBlocks, ...priced];
const falseBounds = (bounds, { least }) => bounds.filter(({ counts, value }) => value > least[counts]);

describe.each(BOUND_RULES.map((rule) => [rule.name, rule]))("the %s rule", (_, rule) => {
  test("never exceeds brute force, and often meets it", () => {
    let met = 0;
    for (const item of all.filter(({ ring }) => unsupportedFeatures(rule, ring).length === 0)) {
      const bounds = rule.bound(item.ring, item.inService);
      expect(falseBounds(bounds, item), `seed ${item.seed}`).toEqual([]);
      if (bounds.some(({ counts, value }) => value > 0 && value === item.least[counts])) met++;
    }
    expect(met).toBeGreaterThan(50);
  });
});

test("the bounds that follow from prices and from what is installed never exceed brute force", () => {
  for (const item of [...grown, ...grownBlocks, ...priced])
    expect(falseBounds(countingBounds(item.ring, item.inService), item), `seed ${item.seed}`).toEqual([]);
});

test("brute force adds up the same cost as the model, and often switches or mixes lines", () => {
  const cheapest = priced.filter(({ best }) => best.cost);
  for (const { best, seed } of cheapest) expect(best.cost.newCost, `seed ${seed}`).toBeCloseTo(best.cost.score, 9);
  const helps = (change) =>
    freshPriced.filter(({ ring, least }) => (bruteForce(change(ring), "cost")?.cost ?? Infinity) > least.cost).length;
  expect(helps((ring) => ({ ...ring, hubs: undefined }))).toBeGreaterThan(5);
  expect(helps((ring) => ({ ...ring, lines: ring.lines.filter(({ slots }) => slots === ring.slots) }))).toBeGreaterThan(
    5,
  );
});

test("an obstacle is found only where brute force finds no plan", () => {
  const blocked = all.filter(({ ring, problem, inService }) => findObstacle(ring, problem.nodes, inService));
  expect(blocked.filter(({ best }) => best.adms).map(({ seed }) => seed)).toEqual([]);
  expect(blocked.length).toBeGreaterThan(100);
});

describe.each([
  ["a new ring", "adms", fresh.slice(-600 * scale)],
  ["a new ring", "wavelengths", fresh.slice(0, 400 * scale)],
  ["a ring in service", "adms", grown.slice(0, 300 * scale)],
  ["a ring in service", "wavelengths", grown.slice(-120 * scale)],
  ["a new ring with blocks", "adms", freshBlocks],
  ["a new ring with blocks", "wavelengths", freshBlocks.slice(0, 80 * scale)],
  ["a ring in service with blocks", "adms", grownBlocks.slice(0, 80 * scale)],
  ["a ring in service with blocks", "wavelengths", grownBlocks.slice(-40 * scale)],
  ["a new ring with prices", "cost", freshPriced.slice(0, 96 * scale)],
  ["a new ring with prices", "adms", freshPriced.slice(-48 * scale)],
  ["a new ring with prices", "wavelengths", freshPriced.slice(-80 * scale, -48 * scale)],
  ["a ring in service with prices", "cost", grownPriced.slice(0, 48 * scale)],
  ["a ring in service with prices", "adms", grownPriced.slice(-24 * scale)],
  ["a ring in service with prices", "wavelengths", grownPriced.slice(-48 * scale, -24 * scale)],
])("on %s, for the objective %s", (_, objective, items) => {
  const score = (usage) =>
    usage &&
    { adms: usage.newAdms, wavelengths: 1000 * usage.wavelengths + usage.newAdms, cost: usage.newCost }[objective];

  test("the prover alone equals brute force", { timeout: 600_000 * scale }, async () => {
    for (const item of items) {
      const { status, best, bounds } = await proveAlone(item.problem, { objective, inService: item.inService });
      const truth = item.best[objective];
      expect([status, score(best)], `seed ${item.seed}`).toEqual([truth ? "optimal" : "infeasible", score(truth)]);
      expect(falseBounds(bounds, item), `seed ${item.seed}`).toEqual([]);
    }
  });

  test("the search is never below brute force, and the exact method equals it", async () => {
    for (const item of items.slice(0, items.length / 8)) {
      const truth = item.best[objective];
      for (const method of ["search", "exact"]) {
        const live = item.keep && { keep: item.keep, maxMoves: item.maxMoves };
        const run = planRing(item.problem, { method, objective, iterations: 2, threads: 1, ...live });
        if (!truth) {
          await expect(run, `seed ${item.seed}`).rejects.toMatchObject({
            code: "no-plan",
            ...(method === "exact" && { proved: true }),
          });
          continue;
        }
        const result = await run.catch((error) => {
          if (method === "exact" || error.proved !== false) throw error;
        });
        if (!result) continue;
        const { adms, wavelengths, cost, kept } = result.plan.summary;
        const found = score({ wavelengths, newAdms: kept?.newAdms ?? adms, newCost: (kept?.cost ?? cost)?.total });
        expect(falseBounds(result.bounds, item), `seed ${item.seed}`).toEqual([]);
        expect(found, `seed ${item.seed}`).toBeGreaterThanOrEqual(score(truth));
        if (method === "exact") expect([result.stopped, found], `seed ${item.seed}`).toEqual(["optimal", score(truth)]);
      }
    }
  });
});
