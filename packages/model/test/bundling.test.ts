import { describe, expect, it } from "vitest";
import { bundleCounts, bundleRing, checkPlan, parseProblem, toArcRing, toCircuits } from "../src/index.ts";

const problemOf = (slots, demands) => parseProblem({ ring: "unidirectional", slots, nodes: ["A", "B", "C"], demands });

describe("bundleCounts", () => {
  it.each([
    [7, 1, 16, 7],
    [4, 4, 4, 1],
    [10, 2, 8, 5],
    [64, 16, 1, 4],
  ])("bundles %i circuits a pair on 16 slots as the paper does", (count, size, slots, bundles) => {
    expect(bundleCounts(16, [count])).toEqual({ size, slots, counts: [bundles] });
  });

  it("divides by what the slots and all counts but zero have in common", () => {
    expect(bundleCounts(16, [12, 0, 6, 18])).toEqual({ size: 2, slots: 8, counts: [6, 0, 3, 9] });
    expect(bundleCounts(16, [0])).toEqual({ size: 1, slots: 16, counts: [0] });
  });

  it("refuses what is not a count", () => {
    expect(() => bundleCounts(0, [1])).toThrow(/0 slots/);
    expect(() => bundleCounts(4, [2, 1.5])).toThrow(/1\.5 circuits/);
  });
});

describe("bundleRing", () => {
  it("turns a bundle's slot back into aligned slots for each of its circuits", () => {
    const problem = problemOf(13, [
      { from: "A", to: "B", count: 2, width: 3 },
      { from: "B", to: "C", count: 2, width: 3 },
    ]);
    const { ring, size, unbundle } = bundleRing(toArcRing(problem));
    expect([size, ring.slots, ring.groups[0].count, ring.groups[0].width]).toEqual([2, 2, 1, 1]);
    const placements = unbundle([0, 1].map((group) => ({ group, route: 0, wavelength: 0, slots: [group] })));
    expect(placements.map(({ slots }) => slots.join())).toEqual(["0,1,2", "3,4,5", "6,7,8", "9,10,11"]);
    expect(checkPlan({ problem, circuits: toCircuits(problem, placements) }).valid).toBe(true);
  });

  it("refuses mixed widths", () => {
    const demands = [1, 3].map((width) => ({ from: "A", to: "B", count: 1, width }));
    expect(() => bundleRing(toArcRing(problemOf(12, demands)))).toThrow(/found 1 and 3/);
  });
});
