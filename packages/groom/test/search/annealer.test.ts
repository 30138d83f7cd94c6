import { parseProblem, Random, toArcRing } from "@ring/model";
import { expect, it } from "vitest";
import { createKernel } from "../../src/search/adm-sets/kernel.ts";
import { loadRound } from "../../src/search/adm-sets/load-round.ts";
import { unrestricted } from "../../src/search/adm-sets/restricted-problem.ts";
import { readSnapshot } from "../../src/search/adm-sets/snapshot.ts";
import { LegGroups } from "../../src/search/leg-groups.ts";
import { searchPrices } from "../../src/search/search-prices.ts";

it("places a light pair that is not worth its ADMs at first, once its weight has grown", () => {
  const demands = [
    { from: "A", to: "B", count: 31 },
    { from: "C", to: "D", count: 1 },
  ];
  const ring = toArcRing(parseProblem({ ring: "unidirectional", slots: 32, nodes: [..."ABCD"], demands }));
  const random = new Random(1);
  const problem = {
    ...unrestricted(ring, [], random),
    legGroups: new LegGroups(ring),
    wavelengths: 2,
    prices: searchPrices({ ring, objective: "adms" }),
    circuits: 32,
  };
  const kernel = createKernel();
  loadRound(kernel, problem, random);
  kernel.startAnnealing(ring.size, 0, true, 0);
  // With no temperature and a fixed penalty, which starts at a quarter of an ADM here, nothing but the weights changes.
  const anneal = (moves) => kernel.anneal(0, 0, 0.25, 0, 0, 1e9, moves);
  anneal(400);
  expect(kernel.countedAdms()).toBe(2);
  expect(readSnapshot(kernel, problem)).toBeUndefined();
  anneal(10_000);
  expect(readSnapshot(kernel, problem).counted).toBe(4);
});
