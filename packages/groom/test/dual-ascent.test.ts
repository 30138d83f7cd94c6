import { parseProblem, Random, toArcRing } from "@ring/model";
import { expect, test } from "vitest";
import { pricesFor, toUnits } from "../../bounds/src/counting/whole-prices.ts";
import { findObstacle } from "../../bounds/src/index.ts";
import { ascentBound } from "../../bounds/src/lp/ascent/ascent-bound.ts";
import { linearPrograms } from "../../bounds/src/lp/linear-programs.ts";
import { branchAndPrice } from "../../bounds/src/lp/patterns/branch-and-price.ts";
import { boundCases, splitOnFullLayer } from "../../bounds/src/lp/patterns/cases.ts";
import { suitsProfiles } from "../../bounds/src/lp/patterns/node-profiles.ts";
import { relax } from "../../bounds/src/lp/relaxation.ts";
import { loadHighs } from "../../bounds/src/lp/solver/load-highs.ts";
import { bruteForce } from "./brute-force.ts";
import { tinyBlockProblem, tinyPricedProblem, tinyProblem } from "./tiny-problems.ts";

/** Set RING_TWIN_SCALE to try more seeds. */
const scale = Number(process.env.RING_TWIN_SCALE ?? 1);

/** What dual ascent proves from nothing, with no plan to cap it. */
function ascend(ring, prices) {
  const context = {
    ring,
    prices,
    lowerBound: 0,
    upperBound: Infinity,
    raise({ value }) {
      context.lowerBound = Math.max(context.lowerBound, value);
    },
  };
  if (!linearPrograms.applies(context) || findObstacle(ring, [])) return undefined;
  Array.from(ascentBound(context, relax(ring, prices), [], 20));
  return context.lowerBound;
}

test.each([
  ["adms", "plain", tinyProblem],
  ["adms", "block", tinyBlockProblem],
  ["adms", "priced", tinyPricedProblem],
  ["cost", "priced", tinyPricedProblem],
])("dual ascent alone never exceeds the least %s of %s problems, and comes close", (measure, _, problemOf) => {
  const shares = [];
  for (let seed = 0; seed < 40 * scale; seed++) {
    const ring = toArcRing(problemOf(seed));
    const prices = pricesFor(ring, measure);
    const bound = ascend(ring, prices);
    const best = bruteForce(ring, measure);
    if (bound === undefined || !best) continue;
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(toUnits(prices, best[measure]));
    shares.push(bound / toUnits(prices, best[measure]));
  }
  expect(shares.filter((share) => share > 0.9).length).toBeGreaterThan(15 * scale);
});

/** A tiny problem with traffic between nearly all nodes, and few wavelengths. Every third has prices. */
function denseProblem(seed) {
  const random = new Random(seed, 4);
  const nodes = [..."ABCDE"].slice(0, 4 + random.below(2));
  const pairs = nodes.flatMap((a) => nodes.filter((b) => a < b).map((b) => random.shuffle([a, b])));
  const slots = (seed % 4 === 0 ? 3 : 1) + random.below(3);
  const demands = random.shuffle(pairs).slice(0, nodes.length === 4 ? 6 : 8);
  return parseProblem({
    ring: seed % 2 ? "bidirectional" : "unidirectional",
    duplex: seed % 4 < 2,
    routing: random.below(2) ? "any" : "shortest",
    slots,
    nodes,
    demands: demands.map(([from, to]) => ({ from, to, count: 1 })),
    ...(seed % 3 === 0 && { prices: { adm: 3, wavelength: random.below(4) } }),
  });
}

test("profiles and the split on a full wavelength never exceed the optimum of dense problems, and mostly meet it", async () => {
  const highs = await loadHighs();
  let met = 0;
  for (let seed = 0; seed < 12 * scale; seed++) {
    const ring = toArcRing(denseProblem(seed));
    const measure = ring.prices ? "cost" : "adms";
    const prices = pricesFor(ring, measure);
    const relaxation = relax(ring, prices);
    if (!suitsProfiles(relaxation)) continue;
    const best = toUnits(prices, bruteForce(ring, measure)[measure]);
    const context = {
      ring,
      prices,
      lowerBound: 1,
      upperBound: 2 * best,
      raise({ value }) {
        context.lowerBound = Math.max(context.lowerBound, value);
      },
    };
    const coroutine = boundCases(context, splitOnFullLayer(relaxation), function* (own, part) {
      yield* branchAndPrice(own, highs, part, yield* ascentBound(own, part, [], 20));
    });
    Array.from(coroutine);
    expect(context.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(best);
    if (context.lowerBound === best) met++;
  }
  expect(met).toBeGreaterThan(3 * scale);
});
