import { generateTraffic, parseProblem, toArcRing } from "@ring/model";
import { describe, expect, it } from "vitest";
import { admSaving, bestCircleSplit, loadWavelengthBound, uniformWavelengthBound } from "../src/index.ts";

/** The paper's d(m): the fewest nodes among which there are so many circles. */
function admsFor(circles, bidirectional) {
  for (let n = 2; ; n++) {
    const most = !bidirectional ? (n * (n - 1)) / 2 : n % 2 ? (n * n - 1) / 8 : Math.ceil((n * n) / 8);
    if (most >= circles) return n;
  }
}

/** Algorithm II as the paper gives it: a recursion through every ordered split. */
function recursiveTwin(circles, slots, bidirectional) {
  let least = Infinity;
  function choose(wavelength, chosen) {
    const left = circles - chosen.reduce((sum, count) => sum + count, 0);
    if (wavelength === 1) {
      least = Math.min(
        least,
        [...chosen, left].reduce((sum, count) => sum + admsFor(count, bidirectional), 0),
      );
      return;
    }
    const most = Math.min(chosen.at(-1) ?? slots, left - wavelength + 1);
    for (let count = Math.ceil(left / wavelength); count <= most; count++) choose(wavelength - 1, [...chosen, count]);
  }
  choose(Math.ceil(circles / slots), []);
  return least;
}

describe("Algorithm II", () => {
  it.each([false, true])("agrees with the paper's recursion (bidirectional: %s)", (bidirectional) => {
    for (let slots = 1; slots <= 24; slots++) {
      for (let circles = 1; circles <= 100; circles++) {
        const { adms, circlesPerWavelength: split } = bestCircleSplit({ circles, slots, bidirectional });
        expect({
          adms,
          recount: split.reduce((sum, count) => sum + admsFor(count, bidirectional), 0),
          circles: split.reduce((sum, count) => sum + count, 0),
          wavelengths: split.length,
          ordered: split.every((count, k) => count >= 1 && count <= (split[k - 1] ?? slots)),
        }).toEqual({
          adms: recursiveTwin(circles, slots, bidirectional),
          recount: adms,
          circles,
          wavelengths: Math.ceil(circles / slots),
          ordered: true,
        });
      }
    }
  });

  it("gives 54 for 13 nodes and 7 slots, although one more wavelength allows 52", () => {
    expect(bestCircleSplit({ circles: 78, slots: 7, bidirectional: false }).adms).toBe(54);
  });

  it("takes sizes that the recursion cannot, and no circles at all", () => {
    const split = bestCircleSplit({ circles: 32_640, slots: 191, bidirectional: false });
    // 21 slots stay empty, and each saves an ADM, since 20 nodes have 190 pairs.
    expect(split.adms).toBe(171 * 21 - 21);
    expect(bestCircleSplit({ circles: 0, slots: 4, bidirectional: true })).toEqual({
      circlesPerWavelength: [],
      adms: 0,
    });
  });

  it("names a bad argument", () => {
    expect(() => bestCircleSplit({ circles: 5, slots: 0, bidirectional: true })).toThrow(/slots: found 0/);
  });
});

describe("the paper's wavelength bounds", () => {
  it("follow its formulas, rounded up", () => {
    const bound = (nodes, slots, bidirectional, count) =>
      uniformWavelengthBound({ nodes, slots, bidirectional, count });
    expect([bound(20, 1, false), bound(20, 16, false), bound(5, 4, false, 3)]).toEqual([190, 12, 8]);
    expect([bound(7, 1, true), bound(8, 1, true), bound(6, 1, true), bound(6, 1, true, 2)]).toEqual([6, 8, 5, 9]);
  });

  it("agree with each other on uniform traffic", () => {
    for (const bidirectional of [false, true]) {
      for (let nodes = 2; nodes <= 14; nodes++) {
        const traffic = generateTraffic({ pattern: "uniform", nodes, count: 3, duplex: false });
        const ring = bidirectional ? "bidirectional" : "unidirectional";
        const problem = parseProblem({ ring, duplex: false, slots: 4, ...traffic });
        expect(loadWavelengthBound(toArcRing(problem))).toBe(
          uniformWavelengthBound({ nodes, slots: 4, bidirectional, count: 3 }),
        );
      }
    }
  });
});

it("measures the saving against an ADM at every node on every wavelength", () => {
  expect(admSaving({ nodes: 20, wavelengths: 190, adms: 380 })).toBeCloseTo(0.9);
  expect(admSaving({ nodes: 20, wavelengths: 0, adms: 0 })).toBe(0);
});
