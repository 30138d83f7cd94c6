import { expect, test } from "vitest";
import {
  checkPlan,
  countUsage,
  parseProblem,
  Random,
  toArcRing,
  toCircuits,
  toInService,
  toPlacements,
  workOrder,
} from "../src/index.ts";
import { listOf, placeAtRandom, planOf, randomPlan, randomRing, randomWishes } from "./random-plan.ts";

const seeds = Array.from({ length: 300 }, (_, seed) => seed);
const sorted = (placements) => placements.map((placement) => JSON.stringify(placement)).sort();

test("circuits become placements and come back, in any order, with the checker's counts", () => {
  for (const seed of seeds) {
    const random = new Random(seed);
    const { problem, circuits } = randomPlan(random);
    const placements = random.shuffle(toPlacements(problem, circuits));
    const back = toCircuits(problem, placements);
    const { adms, wavelengths } = countUsage(toArcRing(problem), placements);
    expect(checkPlan({ problem, circuits: back })).toEqual({ valid: true, adms, wavelengths, violations: [] });
    expect(sorted(toPlacements(problem, back))).toEqual(sorted(placements));
  }
});

test("ids go to the first circuits of their demand", () => {
  const problem = parseProblem({
    ring: "unidirectional",
    slots: 3,
    nodes: ["A", "B"],
    demands: [{ from: "B", to: "A", count: 3, ids: ["x", "y"] }],
  });
  const placements = [2, 0, 1].map((slot) => ({ group: 0, route: 0, wavelength: 0, slots: [slot] }));
  expect(toCircuits(problem, placements).map(({ id, slots }) => [id, ...slots])).toEqual([
    ["x", 0],
    ["y", 1],
    [undefined, 2],
  ]);
});

test("moves and new ADMs are counted as a work order counts them", () => {
  let moves = 0;
  for (const seed of seeds) {
    const random = new Random(seed);
    const ring = randomRing(random);
    const wishes = randomWishes(random, ring, 10);
    const before = placeAtRandom(random, ring, wishes);
    const after = placeAtRandom(random, ring, wishes.slice(4), listOf(before).slice(0, 3));
    const placements = toPlacements(after.problem, after.circuits);
    const order = workOrder(before, after);
    expect(countUsage(toArcRing(after.problem), placements, toInService(after.problem, before))).toMatchObject({
      moves: order.circuits.moved,
      newAdms: order.adms.flatMap(({ install }) => install).length,
    });
    moves += order.circuits.moved;
  }
  expect(moves).toBeGreaterThan(300);
});

test("a live circuit whose place the problem no longer allows is displaced", () => {
  const ring = parseProblem({ ring: "unidirectional", slots: 2, nodes: ["A", "B"], demands: [] });
  const live = planOf(
    ring,
    [0, 1].map((wavelength) => ({ from: "A", to: "B", wavelength, slots: [0] })),
  );
  expect(toInService({ ...live.problem, limits: { wavelengths: 1 } }, live, 3)).toMatchObject({
    placements: [{ wavelength: 0 }],
    displaced: [1],
    maxMoves: 3,
  });
});
