import { Random } from "@ring/model";
import { expect, test } from "vitest";
import { NodeProfiles, suitsProfiles } from "../src/lp/patterns/node-profiles.ts";
import { relax } from "../src/lp/relaxation.ts";
import { patternBound } from "../src/lp.ts";
import { allToAll } from "./rings.ts";

/** Set RING_TWIN_SCALE to try more seeds. */
const scale = Number(process.env.RING_TWIN_SCALE ?? 1);

/** How far some layers are above the profiles' inequality, for traffic between the nodes that share one. */
function slack(size, layers, prices) {
  const groups = layers.flatMap((nodes) => nodes.flatMap((a) => nodes.filter((b) => a < b).map((b) => ({ a, b }))));
  const minAdms = Array.from({ length: size }, (_, node) => layers.filter((nodes) => nodes.includes(node)).length);
  const profiles = new NodeProfiles({ ring: { size, groups }, minAdms, maxSize: size });
  const { weights, lower } = profiles.inequality(prices, profiles.cheapest(prices));
  return layers.reduce((sum, nodes) => sum + weights[nodes.length], 0) - lower;
}

/** Prices that allow only the sizes of these layers. */
function pricesFor(size, layers, priceOfSize) {
  const prices = new Float64Array(size + 1).fill(100);
  for (const { length } of layers) prices[length] = priceOfSize(length);
  prices[0] = 1;
  return prices;
}

test("any layers meet the inequality, and many come close", () => {
  let close = 0;
  for (let seed = 0; seed < 1000 * scale; seed++) {
    const random = new Random(seed);
    const all = [...Array(3 + random.below(10)).keys()];
    const usual = 2 + random.below(all.length - 2);
    const layers = [];
    for (let left = 1 + random.below(6); left > 0 || new Set(layers.flat()).size < all.length; left--) {
      layers.push(random.shuffle([...all]).slice(0, usual + random.below(2)));
    }
    const slope = random.below(20) / 100;
    const found = slack(
      all.length,
      layers,
      pricesFor(all.length, layers, (size) => slope * size),
    );
    expect(found, `seed ${seed}`).toBeGreaterThan(-1e-9);
    if (found < 1) close++;
  }
  expect(close).toBeGreaterThan(10 * scale);
});

test.each([1, 2, 3])("the Fano plane with %i nodes for each point meets it exactly", (copies) => {
  const layers = [...Array(7).keys()].map((line) =>
    [0, 1, 3].flatMap((step) => [...Array(copies).keys()].map((copy) => ((line + step) % 7) + 7 * copy)),
  );
  expect(
    slack(
      7 * copies,
      layers,
      pricesFor(7 * copies, layers, () => 1),
    ),
  ).toBeCloseTo(0, 9);
});

test("profiles are not used with a hub", () => {
  const ring = allToAll(8, 16);
  expect(suitsProfiles(relax(ring))).toBe(true);
  expect(suitsProfiles(relax({ ...ring, hubs: [0] }))).toBe(false);
});

test("with few large wavelengths, the bound gets to two ADMs a node", async () => {
  const ring = allToAll(12, 7, { ring: "bidirectional" });
  expect((await patternBound(ring, { steps: 300, goal: 24 })).value).toBe(24);
});
